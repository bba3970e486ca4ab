package v2x.input.trace;

import static v2x.input.trace.TraceAssert.assertRead;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneSeriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        time_s,Fahrzeug,v_mps~0,7,20~0,9,10~1,7,21~1,9,10~2,7,22~2,9,8 !! refused: 'Fahrzeug' holds '7', '9'; --where 'Fahrzeug=7'
        time_s,Fahrzeug,v_mps~0,7,20~0,9,10~1,7,21~1,9,10~2,7,22~2,9,8 ! --vehicle 9 ! rows 3, distance_m 19
        time_s,车辆,v_mps~0,1,20~0.5,2,21~1,1,20~1.5,2,21~2,1,20~2.5,2,21 !! refused: 车辆; --where
        time_s,kto,v_mps~0,a,20~0.1,b,20~1,a,20~1.1,b,20~2,a,20~2.1,b,20 !! refused: 'a', 'b'
        time_s,kto,v_mps~0,a,1~1,a,2~2,a,3~0,b,4~1,b,4~2,b,4 !! refused: f.txt:5:; 'a', 'b'
        time_s,kto,v_mps~0,a,1~1,a,2~2,a,3~0,b,4~1,b,4~2,b,4 ! --where kto=b ! distance_m 8
        time_s,car,v_mps~0,a,1~1,a,1~5,b,3~6,b,3 !! refused: 'a', 'b'; --vehicle
        time_s,car,v_mps~0,a,1~1,a,1~5,b,3~6,b,3 ! --where car=* ! distance_m 12
        time_s,car,v_mps~0,a,1~1,a,1~5,b,3~6,b,3 ! --vehicle c ! refused: no row has 'c'; 'a', 'b'
        time_s,lane,vehicle_id,v_mps~0,2,1.0,5~0,1,2.0,7~1,2,1.0,5~1,1,2.0,7 ! --vehicle 2 ! distance_m 7
        time_s,v_mps~0,20~0,10~1,21~1,10~2,22~2,9 !! refused: to and fro; --time-column time_s
        time_s,v_mps~0,20~0,10~1,21~1,10~2,22~2,9 ! --time-column time_s ! rows 6
        time_s,delay_ms~0,10~0,40~1,11~1,41~2,10~2,42 !! refused: every time has 2 rows; --time-column
        0 1 20~0 2 10~1 1 20~1 2 10 ! --column 3 --unit m/s ! refused: column 2; --where '2=1'
        time_s,from,delay_ms~0,a,5~0.5,b,9~1,a,5~1.5,b,9 !! refused: 'a', 'b'; --sender
        time_s,tx_id,rx_id,delay_ms~0,1,2,5~0,1,3,7~0.5,2,1,9~1,1,2,5~1,1,3,7 ! --sender 1 ! refused: 'rx_id' holds '2', '3'
        time_s,tx_id,rx_id,delay_ms~0,1,2,5~0,1,3,7~0.5,2,1,9~1,1,2,5~1,1,3,7 ! --sender 1 --where rx_id=3 ! rows 2, mean_delay_ms 7
        time_s,Knoten,delay_ms~0,1,10~0.5,2,40~1,1,11~1.5,2,41~2,1,10~2.5,2,42 !! refused: Knoten
        time_s,Knoten,Nr,delay_ms~0,1,5,9~1,2,70,9~2,1,6,9~3,2,71,9~4,1,7,9~5,2,73,9 !! refused: 'Knoten' holds
        time_s,seq,delay_ms~0,5,9~1,70,9~2,6,9~3,71,9~4,7,9~5,73,9 !! refused: several senders; --sequence-column
        time_s,signal,value~0,speed_kmh,36~0,rpm,900~1,speed_kmh,72~1,rpm,950 !! distance_m 15, notes speed_kmh
        time_s,PID,wert,E~0,Скорость,36,km/h~0,Обороты,900,rpm~1,Скорость,72,km/h~1,Обороты,950,rpm !! distance_m 15
        time_s,PID,value,unit~0,Engine speed,900,rpm~0,Vehicle speed,10,mph~1,Engine speed,950,rpm~1,Vehicle speed,10,mph !! distance_m 4.4704
        time_s,PID,value,unit~0,GPS speed,35,km/h~0,OBD speed,36,km/h~1,GPS speed,35,km/h~1,OBD speed,36,km/h !! refused: 'GPS speed', 'OBD speed'; --where
        time_s,PID,value,unit~0,GPS speed,35,km/h~0,OBD speed,36,km/h~1,GPS speed,35,km/h~1,OBD speed,36,km/h ! --where PID=OBD speed ! distance_m 10
        time_s,PID,value~0,0D,36~0.1,0C,900~1,0D,36~1.1,0C,950~2,0D,36~2.1,0C,990 ! --unit km/h ! refused: '0D', '0C'
        """)
    void mixedRowsAreRefusedUntilOneSeriesIsChosen(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        time_s,vehicle_id,v_mps~0,a,1~1,a,1~2,a,1 !! distance_m 2
        id,time_s,v_mps~1,0,1~2,1,1~3,2,1 !! distance_m 2
        time_s,lane_id,link_id,v_mps~0,1,7,1~1,2,7,1~2,1,8,1~3,2,8,1~4,1,9,1~5,2,9,1 !! distance_m 5
        time_s,phase,v_mps~0,stop,0~10,go,20~20,stop,0~30,go,20~40,stop,0~50,go,20 !! distance_m 500
        time_s,phase,v_mps~0,a,10~5,a,10~5,b,20~10,b,20~10,a,10~15,a,10~15,b,20~20,b,20 !! distance_m 300
        time_s,x,phase~0,1,low speed~1,1,low speed~2,1,high speed~3,1,high speed ! --column x --unit m/s ! rows 4
        time_s,state,delay_ms~0,los,5~1,los,5~2,nlos,50~3,nlos,50~4,los,5~5,los,5~6,nlos,50~7,nlos,50~8,los,5~9,los,5~10,nlos,50~11,nlos,50 !! rows 12
        time_s,delay_ms~0,10~0,14~1,19~1,11~2,10~2,17 !! rows 6
        time_s,prio,alt,delay_ms~0,1,7,9~1,2,7,9~2,1,8,9~3,2,8,9~4,1,9,9~5,2,9,9 !! rows 6
        time_s,prio,delay_ms~0,1,10~1,2,11~2,1,12~3,2,10~4,1,11~5,2,12 !! rows 6
        """)
    void oneSeriesWithLabelsBesideItIsRead(String text, String flags, String outcome) {
        assertRead(text, flags, outcome);
    }

    @Test
    void aSecondVehicleIsFoundHoweverLateItComes() {
        String rows = IntStream.range(0, 5100)
                .mapToObj(i -> i + (i < 5050 ? ",a,1" : ",b,1"))
                .collect(Collectors.joining("~"));

        assertRead("time_s,vehicle,v_mps~" + rows, null, "refused: f.txt:5052:");
        assertRead("time_s,vehicle,v_mps~" + rows, "--vehicle b", "rows 50");
    }
}
