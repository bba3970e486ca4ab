package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.emulator.MergeReference.assertMatches;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.monitor.metrics.Summary;
import v2x.testing.Results;

/** The merge against an independent implementation of the same equations, over an ideal channel. */
class MergeTest extends RunTest {
    @ParameterizedTest
    @CsvSource({
        "mlt-merge, equal, '', 10.29",
        "mlt-merge, geometric, defaults.controller.weights=geometric, 5.21",
        "mlt-merge-extreme, extreme, '', 18.51"
    })
    void fasterBeaconsComeCloserToTheIdealChannel(String scenario, String reference, String overrides, double settlingS)
            throws IOException {
        Results usual = local(scenario, overrides);
        Results everyTick = local(scenario, overrides, "network.beacon=10ms");

        assertMatches(usual, reference, 0.5, 0.2);
        assertMatches(everyTick, reference, 0.1, 0.05);
        assertThat(usual.figure("/settling_time_s")).isCloseTo(settlingS, within(0.3));
        assertThat(everyTick.figure("/settling_time_s")).isCloseTo(settlingS, within(0.1));
        assertThat(usual.figure("/collisions")).isZero();
    }

    /**
     * At 8 s one swing of r2 just leaves the band of 3 m. Older states shrink that swing, so with the usual beacons it stays
     * inside, and the platoon has settled from when it first enters the band. That time is ours, and not the reference's.
     */
    @Test
    void aNegativeSpeedGainMatchesItsOwnReference() throws IOException {
        Results usual = local("mlt-merge", "defaults.controller.wv=-0.3");
        Results everyTick = local("mlt-merge", "defaults.controller.wv=-0.3", "network.beacon=10ms");

        assertMatches(usual, "damped", 0.5, 0.2);
        assertMatches(everyTick, "damped", 0.1, 0.05);
        assertThat(everyTick.figure("/settling_time_s")).isCloseTo(8.16, within(0.1));
        assertThat(usual.figure("/settling_time_s")).isCloseTo(3.26, within(0.3));
        Results.Line r2 = usual.at("r2", 8);
        double spacingM = usual.at("m5", 8).number("position_m") - r2.number("position_m");
        assertThat(Math.abs(spacingM - 5 - r2.number("speed_mps"))).isBetween(2.9, 3.0);
    }

    @Test
    void theLeadersSwayDiesAwayDownTheString() {
        Results run = local("mlt-merge", "network.beacon=10ms");

        assertThat(Stream.of("m1 r1 m2 m3 m4 m5 r2 r3 r4 m6 m7 r5".split(" "))
                        .map(id -> run.figure("/vehicles/" + id + "/speed_squared_integral_m2ps")))
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(run.figure("/vehicles/m1/speed_squared_integral_m2ps")).isCloseTo(32764, within(2.0));
        assertThat(run.figure("/vehicles/m1/speed_amplitude_mps")).isCloseTo(3, within(0.001));
        assertThat(run.figure("/vehicles/r5/speed_amplitude_mps")).isCloseTo(0.341, within(0.001));
        assertThat(run.figure("/vehicles/r1/merge_time_s")).isCloseTo(30.78, within(0.02));
        assertThat(run.figure("/settling_distance_m")).isCloseTo(150.8, within(1.7)); // 0.1 s at 17 m/s
        assertThat(run.figure("/rms_accel_mps2")).isCloseTo(0.76, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"50%, 0ms", "90%, 0ms", "90%, 500ms", "97%, 100ms", "100%, 0ms"})
    void theGuardPreventsEveryCollision(String loss, String delay) {
        for (String scenario : List.of("mlt-merge", "mlt-merge-extreme")) {
            for (String policy : List.of("hold", "extrapolate")) {
                Summary run = inMemory(
                        scenario,
                        "network.loss=" + loss + "; network.delay=" + delay
                                + "; defaults.guard=true; defaults.stale.policy=" + policy);

                assertThat(run.collisions()).isZero();
                assertThat(run.minGapM()).isGreaterThan(0.499);
            }
        }
    }
}
