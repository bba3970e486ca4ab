package v2x.input.trace;

import static v2x.input.trace.TraceAssert.assertRead;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that look like plain ones, and would give wrong figures if they were read as such. */
class LoggerHabitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        time_s,speed (0.01 m/s)~0,1000~1,1000 !! distance_m 10, notes steps of 0.01 m/s
        time_s,speed [1/10 km/h]~0,360~1,360 !! distance_m 10
        time_s,speed (0.01 m/s)~0,10~1,10 ! --unit m/s ! distance_m 10, notes factor
        time_s,delay (100 us)~0,10~1,30 !! refused: steps of 100 us; --unit us
        time_s,delay (0.1 ms)~0,10~1,30 !! mean_delay_ms 2
        time (10 ms),v_mps~0,1~100,1 !! refused: --step 10ms; --time-unit ms
        time (10 ms),v_mps~0,1~100,1 ! --step 10ms --time-column 1 ! duration_s 1
        time (10 ms),v_mps~0,1~100,1 ! --time-unit ms ! duration_s 0.1
        """)
    void aNumberBeforeTheUnitIsNeverPassedOver(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        utc,v_mps~115958,1~115959,1~120000,1 !! duration_s 2, notes --time-unit
        utc,v_mps~115958,1~115959,1~120000,1 ! --time-unit s ! duration_s 4042
        time,v_mps~93059.0,1~93059.5,1~93100.0,1 !! duration_s 1
        time (hhmmss),v_mps~235958,1~235959,1~000001,1 !! duration_s 3
        timestamp,v_mps~20240229235959,1~20240301000001,1 !! duration_s 2
        time,v_mps~1000,1~1050,1~1100,1 !! duration_s 100
        time,v_mps~1000,1~1001,1~1200,1 !! duration_s 200
        stamp.sec,stamp.nanosec,v_mps~7,500000000,2~8,0,2~8,250000000,2 !! duration_s 0.75, distance_m 1.5
        secs,nsecs,v_mps~7,0,2~7,250000000,2~7,500000000,2 !! duration_s 0.5
        nanosec,v_mps,sec~5e8,2,7~0,2,8~2.5e8,2,8 !! duration_s 0.75
        time_s,time_ms~0,20~0,30~1,40 ! --column time_ms ! duration_s 1, mean_delay_ms 30
        utc,v_mps~1.15958E+05,1~1.15959E+05,1~1.2E+05,1 !! duration_s 2
        time_s,time_ms,v_mps~0,0,2~1,1000,2 !! duration_s 1
        Czas [s];Prędkość [km/h]~0;36~1;36~2;36~3;36~4;36 !! distance_m 40
        Opóźnienie [ms];rssi~9;3~7;3~8;3~9;3~7;3 !! refused: --step
        """)
    void aClockMayLackColonsOrFillTwoColumns(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        time_s,Packet (#),delay_ms~0,1,5~1,2,5~2,3,5~4,5,5 !! refused: --sequence-column
        time_s,counter [-],delay_ms~0,1,5~1,2,5~2,3,5~4,5,5 ! --sequence-column 2 ! loss 0.2
        time_s,delay_ms,Verloren~0,10,nein~1,0,ja~2,30,nein !! refused: Verloren; --loss-column
        time_s,delay_ms,Verloren~0,10,nein~1,0,ja~2,30,nein ! --loss-column Verloren ! received 2, mean_delay_ms 20
        time_s,delay_ms,status~0,10,OK~1,0,perdu~2,30,OK !! refused: write lost; --loss-column none
        time_s,delay_ms,status~0,10,OK~1,0,perdu~2,30,OK ! --loss-column none ! received 3
        time_s,rtt_ms,expired~0,10,0~1,900,1~2,900,1~3,30,0 !! refused: delay is 900; --loss-column
        time_s,rtt_ms,expired~0,10,0~1,900,1~2,900,1~3,30,0 ! --loss-column expired ! loss 0.5, mean_delay_ms 20
        seq=0 rtt=10.0 ms~seq=2 rtt=20.0 ms~3 packets sent, 2 packets back ! --unit ms ! refused: neither a table
        time_s,rtt_ms,timed_out~0,10,False~1,900,True !! loss 0.5
        time_s,delay_ms,valid~0,10,true~1,20,false~2,30,true !! received 3, notes 'valid'
        """)
    void signsOfLossAreNotPassedOver(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        "Test Time, secs Speed, m/s";;~0;4;7~1;6;3 !! distance_m 5, notes 2 of 3
        "Test Time, secs Speed, m/s";;Gear~0;4;1~1;6;2 !! distance_m 5
        Gear;"Test Time, secs Speed, m/s";~1;0;4~1;1;6 !! distance_m 5
        ;"Test Time, secs Speed, m/s"~4;0~6;1 !! distance_m 5
        "Test Time, secs Grade, % Speed, m/s";;~0;1;4~1;2;6 !! distance_m 5
        """)
    void aHeaderInOneCellMayHaveOtherColumnsBesideIt(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        time_s,vertical_speed_mps,altitude~0,1,5~1,1,6 !! refused: --column
        time_s,speed_kmh~0,36~1,65535~2,36 !! notes above 200 m/s
        """)
    void whatCannotBeTheVehiclesSpeedIsPointedOut(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }
}
