package v2x.control.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.control.merge.MltLinear;
import v2x.control.merge.MltLinear.LeaderWeights;

class MltStringModelTest {
    /** A prime, so that no two waves share a root. */
    private static final int RING = 11;

    private static MltStringModel string(
            int leaders, LeaderWeights weights, double we, double wv, double tauS, double ageS) {
        return new MltStringModel(
                new MltLinear(weights, we, wv, tauS, 5, 3, null),
                new MltStringModel.MltConditions(leaders, ageS, MltStringModel.AgeHandling.EXTRAPOLATE, 0, 0, RING));
    }

    static int unstable(List<Complex> roots) {
        return roots.stream()
                .filter(root -> root.re() > 0)
                .mapToInt(root -> root.im() == 0 ? 1 : 2)
                .sum();
    }

    /** The values are those of an independent implementation. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        1, equal, 1.4, 0.3, 1, 0, 0.90978, 1.0
        2, equal, 1.4, 0.3, 1, 0, 0.79418, 1.0
        5, equal, 1.4, 0.3, 1, 0, 0.51229, 1.0
        5, geometric, 1.4, 0.3, 1, 0, 0.69587, 1.0
        1, equal, 1.4, -0.3, 1, 0, 0.81099, 1.0
        1, equal, 1.4, 0.8, 1, 0, 1.02448, 1.33333
        3, equal, 1.4, 0.8, 1, 0, 0.79895, 1.0
        1, equal, 1.4, 0.3, 0.4, 0, 1.00209, 1.15385
        1, equal, 1.4, 0.3, 1, 0.01, 0.90965, 1.0
        1, equal, 1.4, 0.3, 1, 0.1, 0.90881, 1.0
        1, equal, 1.4, 0.3, 1, 0.5, 0.91085, 1.02373
        1, equal, 1.4, 0.3, 1, 1.0, 0.92985, 1.40923
        """)
    void oldStatesRaiseThePeak(
            int leaders,
            String weights,
            double we,
            double wv,
            double tauS,
            double ageS,
            double atHalfRadPerS,
            double peak) {
        MltStringModel string =
                string(leaders, LeaderWeights.valueOf(weights.toUpperCase(Locale.ROOT)), we, wv, tauS, ageS);

        assertThat(string.gain(0.5)).isCloseTo(atHalfRadPerS, within(0.001));
        assertThat(string.peak().gain()).isCloseTo(peak, within(0.002));
        assertThat(string.stringStable()).isEqualTo(peak == 1);
    }

    @Test
    void theBordersAreWhereTheClosedFormsPutThem() {
        var random = new Random(1);
        for (int i = 0; i < 200; i++) {
            LeaderWeights weights = i % 2 == 0 ? LeaderWeights.EQUAL : LeaderWeights.GEOMETRIC;
            int leaders = random.nextInt(1, 8);
            double we = random.nextDouble(0.1, 3);
            double tauS = random.nextDouble(0.1, 2);
            double theta = 0;
            for (int k = 1; k <= leaders; k++) {
                theta += k * weights.of(k, leaders);
            }
            double border = we * tauS * theta / 2;

            assertThat(string(leaders, weights, we, border, tauS, 0).stringStable())
                    .isTrue();
            assertThat(string(leaders, weights, we, border * 1.0001, tauS, 0).stringStable())
                    .isFalse();
            assertThat(string(leaders, weights, we, border * 1.999, tauS, 0).unstableRoots())
                    .isZero();
            assertThat(string(leaders, weights, we, border * 2.001, tauS, 0).unstableRoots())
                    .isEqualTo(2);
        }
    }

    @Test
    void countingTheRingsUnstableRootsAgreesWithFindingThem() {
        var random = new Random(1);
        int unstable = 0;
        for (int i = 0; i < 20; i++) {
            MltStringModel string = string(
                    random.nextInt(1, 4),
                    LeaderWeights.EQUAL,
                    random.nextDouble(0.3, 2),
                    random.nextDouble(-0.5, 1.5),
                    random.nextDouble(0.3, 1.5),
                    i % 2 * random.nextDouble(1));

            assertThat(string.unstableRingRoots()).as("ring %d", i).isEqualTo(unstable(string.ringRoots()));
            unstable += Math.min(1, string.unstableRingRoots());
        }
        assertThat(unstable).as("both verdicts occur").isBetween(3, 17);
    }
}
