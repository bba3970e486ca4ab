package v2x.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.InputException;
import v2x.core.trace.NetworkTrace;

class NetworkTraceTest {
    private static NetworkTrace read(String text) {
        return read(text, null, null);
    }

    private static NetworkTrace read(String text, String column, String unit) {
        return NetworkTrace.read("f.txt", text.replace('~', '\n').getBytes(UTF_8), column, unit);
    }

    @Test
    void aRecordHoldsUntilTheNextAndTheLastGetsItsTurnBeforeTheTraceRepeats() {
        NetworkTrace trace = read("time_s,delay_ms~10,20~11,~14,40");

        assertThat(trace.delayS(0.99)).isEqualTo(0.02);
        assertThat(trace.delayS(1)).isNaN();
        assertThat(trace.delayS(3.99)).isNaN();
        assertThat(trace.delayS(5.99)).isEqualTo(0.04);
        assertThat(trace.delayS(6)).isEqualTo(0.02);
        assertThat(trace.delayS(-1)).isEqualTo(0.04);
        assertThat(trace.durationS()).isEqualTo(4);
    }

    @Test
    void aSingleRecordHoldsForEver() {
        assertThat(read("time_s,delay_ms~3,20").delayS(1e6)).isEqualTo(0.02);
    }

    /** Each file holds four packets a second apart: 20 ms, 30.5 ms, lost, 39.5 ms. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_s;RTT (ms)~0;20~1;30,5~2;timeout~3;39,5",
                "time_s,latency_us~0,20000~1,30500~2,-1~3,39500",
                "time_s,delay_s~0,0.02~1,0.0305~2,NaN~3,0.0395",
                "time_s,delay_ms,lost~0,20,0~1,30.5,0~2,0,1~3,39.5,0",
                "time_s,delay_ms,Received~0,20,TRUE~1,30.5,TRUE~2,0,FALSE~3,39.5,TRUE",
                "sent_s,outcome,delay_ms~0,delivered,20~1,delivered,30.5~2,lost,0~3,delivered,39.5",
                "seq,time_s,delay_ms~7,0,20~8,1,30.5~10,3,39.5",
                "sub_time(ms) pub_time(ms) delay(ms) velocity(m/s)~20 0 20 5 ~1030 1000 30.5 5 ~0 2000 NA 5 ~3039 3000 39.5 5 ",
                """
                PING example.org (192.0.2.1) 56(84) bytes of data.
                64 bytes from 192.0.2.1: icmp_seq=1 ttl=59 time=20.0 ms
                no answer yet for icmp_seq=2
                64 bytes from 192.0.2.1: icmp_seq=2 ttl=59 time=30.5 ms
                64 bytes from 192.0.2.1: icmp_seq=2 ttl=59 time=99.0 ms (DUP!)
                From 192.0.2.9 icmp_seq=3 Destination Host Unreachable
                64 bytes from 192.0.2.1: icmp_seq=4 ttl=59 time=39.5 ms

                --- example.org ping statistics ---
                4 packets transmitted, 3 received, +1 duplicates, 25% packet loss, time 3000ms
                """,
                """
                [1700000000.020000] 64 bytes from 192.0.2.1: icmp_seq=65534 ttl=59 time=20.0 ms
                [1700000001.030500] 64 bytes from 192.0.2.1: icmp_seq=65535 ttl=59 time=30.5 ms
                [1700000003.039500] 64 bytes from 192.0.2.1: icmp_seq=1 ttl=59 time=39.5 ms
                """,
                """
                PING example.org (192.0.2.1): 56 data bytes
                64 bytes from 192.0.2.1: icmp_seq=0 ttl=59 time=20.000 ms
                64 bytes from 192.0.2.1: icmp_seq=1 ttl=59 time=30.500 ms
                Request timeout for icmp_seq 2
                64 bytes from 192.0.2.1: icmp_seq=3 ttl=59 time=39.500 ms
                4 packets transmitted, 3 packets received, 25.0% packet loss
                """
            })
    void theSamePacketsAreReadHoweverTheyAreWritten(String text) {
        NetworkTrace trace = read(text);

        assertThat(trace.rows()).isEqualTo(4);
        assertThat(trace.durationS()).isEqualTo(3);
        assertThat(trace.delayS(1.5)).isEqualTo(0.0305);
        assertThat(trace.delayS(2.5)).isNaN();
        assertThat(trace.meanDelayMs()).isCloseTo(30, within(1e-9));
        assertThat(trace.loss()).isEqualTo(0.25);
    }

    @Test
    void requestsThatLinuxPassesOverInSilenceAreLostAtBothEnds() {
        NetworkTrace trace = read("""
                PING example.org (192.0.2.1) 56(84) bytes of data.
                64 bytes from 192.0.2.1: icmp_seq=2 ttl=59 time=20.0 ms
                5 packets transmitted, 1 received, 80% packet loss, time 800ms
                """);

        assertThat(trace.loss()).isEqualTo(0.8);
        assertThat(trace.durationS()).isEqualTo(0.8);
        assertThat(trace.delayS(0.1)).isNaN();
        assertThat(trace.delayS(0.3)).isEqualTo(0.02);
        assertThat(trace.notes()).isEmpty();
    }

    @Test
    void windowsCountsAnUnreachableHostAsReceivedButTheTraceDoesNot() {
        NetworkTrace trace = read("""
                Pinging example.org [192.0.2.1] with 32 bytes of data:
                Request timed out.
                Reply from 192.0.2.1: bytes=32 time=12ms TTL=57
                Reply from 192.0.2.9: Destination host unreachable.
                Reply from 192.0.2.1: bytes=32 time<1ms TTL=57

                Ping statistics for 192.0.2.1:
                    Packets: Sent = 4, Received = 3, Lost = 1 (25% loss),
                Approximate round trip times in milli-seconds:
                    Minimum = 0ms, Maximum = 12ms, Average = 6ms
                """);

        assertThat(trace.loss()).isEqualTo(0.5);
        assertThat(trace.delayS(1)).isEqualTo(0.012);
        assertThat(trace.delayS(3)).isEqualTo(0.0005);
        assertThat(trace.notes()).hasSize(2).anyMatch(note -> note.contains("once a second"));
    }

    @Test
    void aLossRateIsNotDroppedInSilence() {
        assertThat(read("time_s,delay_ms,loss~0,20,0.1~1,20,0").notes())
                .singleElement()
                .asString()
                .contains("'loss'");
    }

    @Test
    void aLogOfEveryTenthPacketHasLostNone() {
        assertThat(read("seq,time_s,delay_ms~10,0,5~20,1,5~30,2,5").loss()).isZero();
    }

    @Test
    void aPacketThatIsOvertakenIsNotLost() {
        NetworkTrace trace = read(numbered(IntStream.concat(IntStream.range(0, 20), IntStream.of(22, 20, 23))));

        assertThat(trace.received()).isEqualTo(23);
        assertThat(trace.rows()).as("only number 21 never arrives").isEqualTo(24);
    }

    @Test
    void lossIsStillFoundAfterTheCounterStartsAgain() {
        NetworkTrace trace = read(numbered(IntStream.concat(IntStream.range(80, 100), IntStream.of(0, 1, 3))));

        assertThat(trace.rows() - trace.received()).isEqualTo(1);
        assertThat(trace.notes()).anyMatch(note -> note.contains("start again"));
    }

    private static String numbered(IntStream sequence) {
        int[] numbers = sequence.toArray();
        var table = new StringBuilder("time_s,seq,delay_ms");
        for (int i = 0; i < numbers.length; i++) {
            table.append('~').append(i).append(',').append(numbers[i]).append(",5");
        }
        return table.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "time_s,delay_ms~0,5~1,5~2,5~60,5!pause for up to 58.000 s",
                "time_s,delay_ms~0,5~1,n/a!missing delay",
                "time_ms,delay_ms~1721811120.244,5!Unix time in s",
                "time_s;delay_us~0;20.250~1;950!decimal point"
            })
    void aDoubtfulReadingIsNoted(String text, String note) {
        assertThat(read(text).notes()).singleElement().asString().contains(note);
    }

    @Test
    void aRunningClockIsNeverADelay() {
        String log = "lat,long,timediff~408,-778,0:03:39.790000~408,-778,0:03:40";

        assertThatThrownBy(() -> read(log)).hasMessageContaining("--column");
        assertThatThrownBy(() -> read(log, "timediff", "s")).hasMessageContaining("running clock");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "time_s,delay~0,1~1,2!f.txt:!--unit",
                "time_s,rtt_min~0,1~1,2!f.txt:!--unit",
                "time_s,up_delay_ms,down_delay_ms~0,1,1!f.txt:!--column",
                "send_time,recv_time~0,20~50,75!f.txt:!--unit",
                "time_s,delay_ms~0,1~1,-3!f.txt:3:!negative",
                "time_s,delay_ms~0,1~1,slow!f.txt:3:!finite number",
                "time_s,delay_ms~1,1~0,1!f.txt:3:!backwards",
                "seq,time_s,delay_ms~1,0,1~2,1,1~99999999,2,1!f.txt:4:!10 million",
                "PING a 56 data bytes~a: icmp_seq=1 time=1 ms~PING b 56 data bytes!f.txt:3:!second run",
                "PING a 56 data bytes~99999999 packets transmitted!f.txt:2:!10 million",
                "PING a 56 data bytes!f.txt:!no request"
            })
    void aFaultIsRefusedWithItsPlaceAndCause(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }
}
