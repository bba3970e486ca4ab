package v2x.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.InputException;

class NetemTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "netem ",
                "tc qdisc add dev eth0 root netem ",
                "tc qdisc del dev netem root netem; tc qdisc add dev netem root netem ",
                "sudo tc qdisc change dev lo parent 1:1 handle 10: netem \\\n  "
            })
    void aLineMeansTheSameWithOrWithoutItsCommand(String command) {
        assertThat(Netem.keys(command + "delay 50ms 10ms loss gemodel 2.222% 20%"))
                .isEqualTo(Map.of(
                        "delay",
                        "50ms",
                        "jitter",
                        "10ms",
                        "loss",
                        Map.of(
                                "type",
                                "gilbert-elliott",
                                "p",
                                "2.222%",
                                "r",
                                "20%",
                                "loss_bad",
                                "100%",
                                "loss_good",
                                "0%")));
    }

    @ParameterizedTest
    @CsvSource({
        "loss 10, loss, 10%",
        "loss 0.5, loss, 0.5%",
        "drop random 1% 0%, loss, 1%",
        "dup 1%, duplicate, 1%",
        "latency 1.5sec, delay, 1500ms",
        "delay 250us, delay, 0.25ms",
        "DELAY 20MSEC, delay, 20ms",
        "delay 0, delay, 0ms",
        "delay 5ms 1ms distribution uniform, jitter, 1ms",
        "rate 6mbit, rate, 6000000bit/s",
        "rate 1Mbps, rate, 8000000bit/s",
        "rate 2kibit, rate, 2048bit/s",
        "rate 9600, rate, 9600bit/s",
        "rate 1kbit, queue, 1000",
        "delay 20s, limit, 1000",
        "limit 3, limit, 3",
        "delay 1e+03ms corrupt 0% reorder 0% 25% # as in the lab, delay, 1000ms",
        "limit 20 rate 1kbit 0, queue, 20"
    })
    void numbersAreReadInTheUnitsOfTc(String line, String key, String value) {
        assertThat(Netem.keys(line)).containsEntry(key, value);
    }

    @ParameterizedTest
    @CsvSource({"gemodel 10%, 90%, 100%, 0%", "gemodel 10% 20% 70% 1%, 20%, 70%, 1%", "state 10% 30%, 30%, 100%, 0%"})
    void aChainTakesTheDefaultsOfNetem(String chain, String r, String bad, String good) {
        assertThat(Netem.keys("loss " + chain))
                .isEqualTo(Map.of(
                        "loss",
                        Map.of("type", "gilbert-elliott", "p", "10%", "r", r, "loss_bad", bad, "loss_good", good)));
    }

    @Test
    void aDistributionTakesThePlaceOfTheJitter() {
        assertThat(Netem.keys("distribution normal delay 50ms 9ms"))
                .isEqualTo(Map.of("delay", Map.of("type", "normal", "mean", "50ms", "deviation", "9ms")));
        assertThat(Netem.keys("delay 50ms 9ms distribution pareto"))
                .isEqualTo(Map.of(
                        "delay", Map.of("type", "pareto", "mean", "50ms", "shape", "3", "min", "44ms", "max", "86ms")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "loss 10% 25%|write loss gemodel",
                "delay 50ms 10ms 25%|narrows the jitter",
                "duplicate 1% 5%|copied independently",
                "delay 50|Write 50ms or 50us",
                "delay -5ms|a time such as",
                "delay|has no value",
                "delay 1ms 1ms 0 0|too many values",
                "loss 101%|from 0% to 100%",
                "loss bursty 1%|gemodel or state",
                "loss state 1% 2% 3%|four states",
                "loss 1% drop 2%|twice",
                "reorder 25% 50%|use a jitter",
                "corrupt 1%|Add its share to loss",
                "loss 1% ecn|congestion marks",
                "seed 4|--seed",
                "slot distribution normal 1ms 1ms packets 3|add the wait to delay",
                "rate 1mbit 20|count them in that size",
                "rate 50%|a rate such as",
                "limit 0|above zero",
                "dealy 5ms|Did you mean delay?",
                "delay 5ms distribution normal|needs a delay with a jitter",
                "delay 5ms 1ms distribution paretonormal|uniform, normal or pareto",
                "delay 1ms 5ms distribution pareto|negative delays",
                "tc qdisc add dev eth0 root tbf rate 1mbit|sets up no netem",
                "qdisc netem 1: root limit 9 rate 1Mbit packetoverhead 20|count them in that size",
                "qdisc netem 1: root limit 9 delay 9ms reorder 25% 50% gap 5|use a jitter",
                "loss state p13 1% p31 9% p32 0% p23 100% p14 2%|four states",
                "loss gemodel p 1% 1-h 50%|in that order",
                "qdisc netem 1: dev a root limit 9 qdisc netem 2: dev b root limit 8|netems that differ",
                "qdisc netem 1: root limit 9 qdisc tbf 2: parent 1:1 rate 1Mbit burst 4Kb|add the rate",
                "delay 5ms # slow loss 1%|# is no netem option",
                "[{\"kind\":\"netem\"}]|without -j",
                "netem|no netem option"
            })
    void aRefusalNamesTheFix(String line, String fix) {
        assertThatThrownBy(() -> Netem.keys(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(fix);
    }

    @Test
    void allRefusedOptionsAreExplainedTogether() {
        assertThatThrownBy(() -> Netem.keys("corrupt 1% delay 5ms reorder 5% slot 1ms 2ms"))
                .hasMessageContainingAll("corrupt has", "reorder has", "slot has");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        qdisc netem 800b: root refcnt 2 limit 50 delay 30.0ms  5.0ms loss 3%     | delay 30ms 5ms loss 3%
        qdisc netem a: dev delay parent 1:3 limit 50 duplicate 1% rate 6Mbit     | duplicate 1% rate 6mbit
        limit 50 loss gemodel p 1% r 25% 1-h 80% 1-k 0.1% seed 18446744073709551 | loss gemodel 1% 25% 80% 0.1%
        netem 1: root limit 50 loss state p13 1% p31 9% p32 0% p23 100% p14 0%   | loss state 1% 9%
        """)
    void whatTcPrintsMeansTheCommandThatSetItUp(String printed, String options) {
        assertThat(Netem.keys(printed)).isEqualTo(Netem.keys("limit 50 " + options));
    }

    @Test
    void promptsStatisticsAndOtherQdiscsArePassedOver() {
        String session = """
            lab@obu:~$ tc -s qdisc show
            qdisc noqueue 0: dev lo root refcnt 2
             Sent 0 bytes 0 pkt (dropped 0, overlimits 0 requeues 0)
             backlog 0b 0p requeues 0
            qdisc netem 8002: dev wlan0 parent :1 limit 1000 delay 40ms seed 17
             Sent 5120 bytes 31 pkt (dropped 2, overlimits 0 requeues 0)
             rate 96bit 0pps backlog 196b 2p requeues 0
            qdisc tbf 1: dev eth0 root refcnt 2 rate 1Mbit burst 4Kb lat 50ms
            qdisc netem 8003: dev wlan0 parent :2 limit 1000 delay 40ms seed 99
            lab@obu:~$
            """;

        assertThat(Netem.keys(session)).isEqualTo(Netem.keys("limit 1000 delay 40ms"));
        assertThat(Netem.keys(session.replace('\n', ' '))).isEqualTo(Netem.keys(session));
    }
}
