package v2x.input.trace;

import static v2x.input.trace.TraceAssert.assertRead;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        time_gap,time,v_mps~1.5,0,1~1.6,1,1~1.7,2,1 !! duration_s 2
        lap_time,time_s,v_mps~1.5,0,1~1.6,1,1~1.7,2,1 !! duration_s 2, notes --time-column
        cpu_time_ms,gps_time,v_mps~3,0,1~2,1,1~4,2,1 !! duration_s 2
        start_time,log_time,v_mps~7,0,1~7,1,1~7,2,1 !! duration_s 2
        lap_time,log_time,v_mps~1.5,0,1~1.6,1,1~1.7,2,1 !! refused: disagree; --time-column
        ecu_time_ms,time_s,v_mps~0,0,1~1001,1,1~2002,2,1 !! duration_s 2.002
        time_headway,czas,v_mps~1.5,0,1~1.6,1,1~1.7,2,1 !! refused: --time-column; --step
        time_headway,czas,v_mps~1.5,0,1~1.6,10,1~1.7,20,1 ! --time-column czas --time-unit ms ! duration_s 0.02
        time,v_mps~5,1~5,2~5,3 !! refused: never advances
        time,v_mps~12:00,1~12:01,1 ! --time-unit min ! duration_s 60
        time_s|mps~0|1,500~1|1,500 ! --decimal-mark comma ! distance_m 1.5
        speed_kmh~3,6~0~7,2 !! refused: --step
        speed_kmh~3,6~0~7,2 ! --step 500ms ! rows 3, distance_m 0.75
        1~2~3 ! --step 1 --unit m/s ! distance_m 4
        speed_mps,grade~1,0~2,0~3,0 ! --step 2s ! distance_m 8
        speed~km/h~36~36 ! --step 1s ! distance_m 10
        speed_mps~1~2 ! --step 0 ! refused: --step
        frame,v_mps~1,2~2,2~3,2~6,2 ! --step 1s ! refused: --time-column frame
        frame,v_mps~1,2~2,2~3,2~6,2 ! --step 1s --time-column frame ! distance_m 10
        rtt_ms~lost~10~20 ! --step 1s ! rows 3, received 2
        seq,rtt_ms~1,10~2,10~4,10 ! --step 100ms ! rows 4, duration_s 0.3
        """)
    void theTimeIsAClockOrAStep(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        time_s,wind speed (m/s),GPS speed (km/h)~0,3,36~1,3,36 !! distance_m 10, notes wind
        time_s,leader_speed_mps,speed_mps~0,3,5~1,3,5 !! distance_m 5
        time_s,speed_mps,speed2_mps~0,3,5~1,3,5 !! refused: --column
        time_s,speed limit (km/h),hastighed~0,50,36~1,50,36 !! refused: --column
        time_s,speed (knots)~0,3600~1,3600 !! distance_m 1852
        time_s,v_ft_s~0,10~1,10 !! distance_m 3.048
        time_s,gps speed (m/s),force (kN)~0,1,3~1,1,3 !! distance_m 1
        time_s,speed,unit~0,36,km/h~1,20,m/s !! distance_m 15
        time_s,vx,vy,vz~0,-2,3,6~1,2,-3,6 ! --unit m/s ! distance_m 7
        time_s,vx,vy~0,3,4~1,3,4 !! refused: --unit
        time_s,vel_north (m/s),vel_east (m/s)~0,3,4~1,3,-4 !! distance_m 5
        time_s,xVelocity,yVelocity,precedingXVelocity~0,-3,4,9~1,-3,4,9 ! --unit m/s ! distance_m 5
        time_s,vx_mps,vy_mps,speed_mps~0,3,4,6~1,3,4,6 !! distance_m 6
        time_s,a,b~0,3,4~1,3,4 ! --components a,b --unit m/s ! distance_m 5
        time_s,vx_mps,vy_mps~0,3,4~1,3,4 ! --column vx ! distance_m 3
        time_s,delay_ms,max_delay_ms~0,3,9~1,5,9 !! mean_delay_ms 4
        time(s) delay(ms) x(m)~0 4 7 8 9~1 6 7 8 9 !! mean_delay_ms 5, notes 3 of 5
        time_s,speed_mps~0,1.5,7~2,1.5,8 !! distance_m 3
        time_s,speed_mps~0,1,5~2,1,5 !! refused: decimal commas
        time_s;speed_mps~1;0;5~2;1;5 !! refused: 3 cells
        "Test Time, secs Target Speed, km/h";~0;36~1;36 !! distance_m 10
        """)
    void theValuesAreTheVehiclesOrThePackets(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        send_time_ms,recv_time_ms~0,20~50,~100,-1~150,0~200,240 !! rows 5, received 2, mean_delay_ms 30, duration_s 0.2
        rx_time_us,tx_time_ms~1020000,1000~1140000,1100 !! mean_delay_ms 30
        t_send,t_recv~1750000000.0,1750000000.02~1750000001.0,1750000001.04 !! mean_delay_ms 30
        sent_at,received_at~2025-01-01 10:00:00.000,2025-01-01 10:00:00.020~2025-01-01 10:00:01.000,2025-01-01 10:00:01.040 !! mean_delay_ms 30
        rx_time_ms,tx_time_ms~,0~120,100~NaN,200~340,300 !! rows 4, received 2, mean_delay_ms 30
        tx_time_ms,rx_time_ms~1750000000.0,1750000000.02~1750000001.0,1750000001.04 !! refused: Unix time in s; --unit
        rxtime txtime~1.02 1~2.04 2 !! refused: --unit
        rxtime txtime~1.02 1~2.04 2 ! --unit s ! mean_delay_ms 30, duration_s 1
        ab,an~0,20~50,90 ! --time-column ab --receive-column an --time-unit ms ! mean_delay_ms 30
        time_s,arrival_time_s~0,0.02~1,1.04 ! --receive-column 2 ! mean_delay_ms 30
        tx_time_ms,rx_time_ms~100,90~200,210 !! refused: f.txt:2:; not in step
        seq,tx_time_ms,rx_time_ms~0,0,10~2,200,210~1,100,220~4,400,420 !! rows 5, received 4, mean_delay_ms 40
        """)
    void aDelayIsTheArrivalLessTheSending(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        time_s,Sequenznummer,delay_ms~0,1,5~1,2,5~3,4,5 !! loss 0.25, notes Sequenznummer
        time_s,msgCnt,delay_ms~0,124,5~1,125,5~2,126,5~5,1,5~6,2,5 !! rows 7, received 5
        time_s,seq,delay_ms~0,1.0E+01,5~1,1.1E+01,5~3,1.3E+01,5 !! loss 0.25
        time_s,seq,delay_ms~0,0x09,5~1,0x0A,5~3,0x0C,5 !! loss 0.25
        time_s;seq;delay_ms~0;999;5,5~1;1.000;5~3;1.002;5 !! loss 0.25
        time_s,sent,received,rtt_ms~0,10,10,5~1,10,8,5 !! refused: f.txt:3:; fewer packets; --loss-column none
        time_s,delay_ms,丢包率 (%)~0,5,10~1,5,30 !! notes --loss-column
        time_s,delay_ms,丢包率 (%)~0,5,10~1,5,30 ! --loss-column 3 ! loss 0.2
        time_s,pkt_id,delay_ms~0,0,5~2,2,5~5,5,5~9,9,5 !! loss 0.6
        time_s,sn,delay_ms~0,0,5~1,1,5~2,2,5~3,3,5~4,4,5~5,5,5~9,0,5~10,1,5~12,3,5 !! rows 10, received 9
        time_s,序号,delay_ms~0,1,5~1,2,5~2,3,5~4,5,5 !! refused: f.txt:5:; --sequence-column 序号; none
        time_s,序号,delay_ms~0,1,5~1,2,5~2,3,5~4,5,5 ! --sequence-column 序号 ! loss 0.2
        time_s,序号,delay_ms~0,1,5~1,2,5~2,3,5~4,5,5 ! --sequence-column none ! loss 0
        time_s,row,delay_ms~0,1,5~1,2,5~2,3,5~4,4,5 !! loss 0
        time_s,rx_seq,tx_seq,delay_ms~0,1,1,5~1,2,2,5~3,3,4,5 !! loss 0.25
        time_s,rx_seq,tx_seq,delay_ms~0,1,1,5~1,3,2,5~3,4,4,5 !! refused: gaps differ
        time_s,seq,delay_ms~0,10,5~1,20,5~3,40,5 !! refused: steps by 10
        time_s,delay_ms,packet_loss (%)~0,5,0~1,5,30~2,,100~3,5,10 !! loss 0.35
        time_s,delay_ms,loss~0,5,10%~1,5,30% !! loss 0.2
        time_s,delay_ms,loss_rate~0,5,0.1~1,5,0.3 !! loss 0.2, notes --loss-unit
        time_s,delay_ms,loss_rate~0,5,0.1~1,5,0.3 ! --loss-unit percent ! loss 0.002
        time_s,delay_ms,loss_rate~0,5,0.1~1,5,0.3 ! --loss-column none ! loss 0
        time_s,delay_ms,PDR~0,5,90~1,5,70 !! loss 0.2
        time_s,delay_ms,lost~0,5,3~1,5,0 !! refused: count packets; --loss-unit
        time_s,delay_ms,loss_pct~0,5,130~1,5,0 !! refused: more than all
        time_s,delay_ms,path_loss~0,5,80~1,5,90 !! loss 0
        time_s,seq,delay_ms,loss %~0,1,5,0~1,2,5,0~3,4,5,25 !! loss 0.25, notes left out
        time_s,delay_ms,loss %~0,5,0~1,,50~2,5,33~3,5,25 !! loss 0.25, notes left out
        time_s,delay_ms,angekommen~0,5,1~1,0,0 !! refused: --delivery-column
        time_s,delay_ms,angekommen~0,5,1~1,0,0 ! --delivery-column angekommen ! loss 0.5, mean_delay_ms 5
        """)
    void lossComesFromNumbersFlagsOrRates(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }
}
