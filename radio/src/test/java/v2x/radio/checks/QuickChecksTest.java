package v2x.radio.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The cheapest of the cases that bench/radio-checks runs, with the same tolerances. */
class QuickChecksTest {
    private final CheckCases cases = new CheckCases();

    private RingCase ring(String name) {
        return cases.rings().stream()
                .filter(ring -> ring.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void assertWithinTolerance(List<Deviation> deviations) {
        assertThat(deviations).isNotEmpty().filteredOn(Deviation::misses).isEmpty();
    }

    @Test
    void itsG5AgreesWithThePublishedSimulation() {
        assertWithinTolerance(ring("its_g5 60/km 10Hz 500B 6Mbit/s 23dBm").check());
    }

    @Test
    void lteV2xAgreesWithThePublishedSimulation() {
        assertWithinTolerance(
                ring("lte_v2x 100/km 10Hz 4 subchannels 20dBm").with(1, 4).check());
    }

    @Test
    void adaptiveCongestionControlHoldsTheLoadOf200StationsAndDeliversMostFrames() {
        assertWithinTolerance(
                ring("dcc 200 stations within range, adaptive").with(1, 10).check());
    }

    @Test
    void bothCongestionControlsFollowVanetza() {
        assertWithinTolerance(cases.dccSeries());
    }

    @Test
    void fourTimesTheChannelsCapacityDeliversOneMessageInTwenty() {
        assertWithinTolerance(CheckCases.overload());
    }

    @Test
    void aLoneSenderLosesOnlyToRange() {
        assertWithinTolerance(CheckCases.oneSender());
    }
}
