package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import v2x.testing.Results;

class TraceCommandTest extends CommandTest {
    @Test
    void aPingLogWithOneReplyInTenMissingHasTenPercentLoss() {
        String log = file(
                "ping.txt",
                IntStream.rangeClosed(1, 10)
                        .filter(n -> n != 4)
                        .mapToObj(n -> "64 bytes from 192.0.2.1: icmp_seq=" + n + " ttl=57 time=40.0 ms\n")
                        .collect(Collectors.joining()));

        assertThat(Results.json(v2x("trace", log).out()).get("loss").asDouble()).isCloseTo(0.1, within(1e-9));
    }
}
