package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.testing.Results;

/** Rows of release/pinned.csv in processes, over MQTT. With -Dv2x.everything, all of them. */
class PinnedResultsIT extends ProcessTest {
    /** By default, few rows that between them have each kind of message, road, node, channel model and event. */
    static Stream<Arguments> runs() {
        if (Boolean.getBoolean("v2x.everything")) {
            return PinnedRun.selected().map(pinned -> Arguments.of(pinned, ""));
        }
        return Stream.of(
                Arguments.of(PinnedRun.named("lane-change-obstacle/noisy"), ""),
                Arguments.of(PinnedRun.named("every-model"), "--processes 3"),
                Arguments.of(PinnedRun.named("ring-calmed/ctc"), "--processes 3"),
                Arguments.of(PinnedRun.named("eco-ramp/short"), "--processes 2"),
                Arguments.of(PinnedRun.named("plugin"), "--processes 2"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void aRunGivesTheResultsOfTheRelease(PinnedRun pinned, String flags) {
        runAndCompare(pinned, flags);
    }

    @Test
    void vehiclesThatComeAndGoOnFourHostsGiveTheResultsOfTheRelease() {
        Results results = runAndCompare(PinnedRun.named("mixed-merge/humans"), "--processes 4");

        assertThat(results.figure("/traffic/counted")).isGreaterThan(5);
    }

    private Results runAndCompare(PinnedRun pinned, String flags) {
        var results = new Results(newFolder());
        pinned.assertMatches(new Launched(start(flags, pinned.command(results.folder())), results).finished());
        return results;
    }
}
