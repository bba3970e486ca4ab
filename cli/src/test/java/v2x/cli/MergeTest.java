package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.cli.MergeReference.assertMatches;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The merge against an independent implementation of the same equations, over an ideal channel. */
class MergeTest extends CommandTest {
    @ParameterizedTest
    @CsvSource({
        "mlt-merge, equal, '', 10.29",
        "mlt-merge, geometric, --set defaults.controller.weights=geometric, 5.21",
        "mlt-merge-extreme, extreme, '', 18.51"
    })
    void fasterBeaconsComeCloserToTheIdealChannel(String scenario, String reference, String flags, double settlingS)
            throws IOException {
        Results usual = local(scenario, flags);
        Results everyTick = local(scenario, flags + " --set network.beacon=10ms");

        assertMatches(usual, reference, 0.5, 0.2);
        assertMatches(everyTick, reference, 0.1, 0.05);
        assertThat(usual.figure("/settling_time_s")).isCloseTo(settlingS, within(0.3));
        assertThat(everyTick.figure("/settling_time_s")).isCloseTo(settlingS, within(0.1));
        assertThat(usual.figure("/collisions")).isZero();
    }

    /** Its settling time is left out: one swing comes within 8 cm of the band's edge, so that time jumps by 5 s. */
    @Test
    void aNegativeSpeedGainMatchesItsOwnReference() throws IOException {
        assertMatches(local("mlt-merge", "--set defaults.controller.wv=-0.3"), "damped", 0.5, 0.2);
    }

    @Test
    void theLeadersSwayDiesAwayDownTheString() {
        Results run = local("mlt-merge", "--set network.beacon=10ms");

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

    @Test
    void holdingCollidesAtNinetyPercentLoss() {
        Outcome outcome = v2x(words(
                "run mlt-merge --mode local --loss 90% --set defaults.stale.policy=hold --fail-on-collision --out "
                        + scratch));

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("ran into");
        assertThat(new Results(scratch).figure("/min_gap_m")).isNegative();
    }

    @ParameterizedTest
    @CsvSource({"50%, 0ms", "90%, 0ms", "90%, 500ms", "97%, 100ms", "100%, 0ms"})
    void theGuardPreventsEveryCollision(String loss, String delay) {
        for (String scenario : List.of("mlt-merge", "mlt-merge-extreme")) {
            for (String policy : List.of("hold", "extrapolate")) {
                Results run = local(
                        scenario,
                        "--loss " + loss + " --delay " + delay
                                + " --set defaults.guard=true --set defaults.stale.policy=" + policy);

                assertThat(run.figure("/collisions")).isZero();
                assertThat(run.figure("/min_gap_m")).isGreaterThan(0.499);
            }
        }
    }
}
