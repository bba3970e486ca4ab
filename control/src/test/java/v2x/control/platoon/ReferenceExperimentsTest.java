package v2x.control.platoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plexe's two experiments on eight cars. The expected values were measured with the CC model of SUMO 1.15.0. */
class ReferenceExperimentsTest {
    private static final double GAP_TOLERANCE_M = 0.2;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "acc|500|10|2.11 2.17 2.23 2.31 2.40 2.51 2.64",
                "path-cacc|500|10|3.56 4.03 4.37 4.60 4.75 4.85 4.91",
                "path-cacc|505|10|4.33 4.15 4.44 4.64 4.78 4.87 4.92",
                "path-cacc|500|1|4.92 4.95 4.97 4.98 4.99 4.99 4.99",
                "path-cacc, stale: {policy: hold}|500|10|2.97 3.45 4.05 4.43 4.67 4.81 4.89",
                "ploeg|500|10|2.00 2.00 2.00 2.00 2.00 2.00 2.00",
                "{type: acc, time_gap: 0.3s}|500|10|1.46 0.85 -0.58 -1.17 -1.16 -1.14 -1.11",
                "{type: path-cacc, feed_forward: actual}|500|10|-3.01 -0.92 1.54 3.11 4.02 4.53 4.78",
                "{type: ploeg, feed_forward: actual}|500|10|-1.76 -3.90 -3.89 -3.86 -3.79 -3.72 -3.65"
            })
    void hardBrakingLeavesTheReferenceGaps(String law, int brakeTick, int beaconTicks, String gapsM) {
        Platoon platoon = braking(law);
        platoon.brakeTick = brakeTick;
        platoon.beaconTicks = beaconTicks;
        assertThat(platoon.runUntil(30).minGapsM()).containsExactly(numbers(gapsM), within(GAP_TOLERANCE_M));
    }

    @ParameterizedTest
    @ValueSource(strings = {"consensus", "flatbed", "flatbed, lag: 0s", "bidirectional-linear"})
    void theOtherLawsStopWithoutACrash(String law) {
        assertThat(Arrays.stream(braking(law).runUntil(30).minGapsM()).min().orElseThrow())
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: acc, time_gap: 0.3s}|1.290 1.497 2.025 2.065",
                "acc|1.290 0.859 0.294 0.100",
                "path-cacc|1.290 1.333 1.322 1.304",
                "ploeg|1.290 1.130 0.769 0.532"
            })
    void aSwingingLeaderGivesTheReferenceAmplitudes(String law, String amplitudesMps) {
        String leader = "{type: cruise, swing: 10km/h, omega: 0.2Hz, from: 5s, update: 100ms}";
        Platoon platoon = new Platoon(8, leader, "controller: " + law, i -> 0)
                .runUntil(50)
                .forgetExtremes()
                .runUntil(60);
        int[] cars = {0, 1, 4, 7};
        for (int i = 0; i < cars.length; i++) {
            assertThat(platoon.amplitudeMps(cars[i])).isCloseTo(numbers(amplitudesMps)[i], withinPercentage(3));
        }
    }

    private static Platoon braking(String law) {
        var platoon = new Platoon(8, "cruise", "controller: " + law, i -> 0);
        platoon.brakeTick = 500;
        return platoon;
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
