package v2x.control.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.control.chain.OptimalVelocityModel;
import v2x.control.chain.RangePolicy;
import v2x.control.chain.TrafficControlVariants;

/**
 * The tables hold the values of an independent implementation, but for one: at 0, 0.5, 0.2, 4 that missed a real root
 * beside the humans' pole, and gives the second root, -0.13885 + 0.01827i.
 */
class MixedStringModelTest {
    private static final RangePolicy RANGE = new RangePolicy(5, 55, 30);
    private static final OptimalVelocityModel HUMAN = new OptimalVelocityModel(0.1, 0.6, 0.8, RANGE);
    /** Where the human's slope is the paper's 0.7. */
    private static final double CHART_MPS = 30 * (1 - 0.7 * 0.7 / 1.44);

    private static MixedStringModel atc(
            double alpha, double beta, double betaB, MixedStringModel.MixedConditions setting) {
        return MixedStringModel.of(new TrafficControlVariants.Atc(alpha, beta, betaB, 0.6, RANGE, false), setting);
    }

    private static MixedStringModel.MixedConditions setting(int behind, double speedMps, int automated) {
        return new MixedStringModel.MixedConditions(behind, List.of(3), speedMps, 0, 0, 0, 0, 24, automated, HUMAN);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        0.4, 0.5, 0, 0, 0, true, 1.0, 0.001, 0.92139, -0.41729, 0.0
        0.4, 0.3, 0, 0, 0, false, 1.04764, 0.375, 1.02498, -0.49027, 0.49265
        0.4, 1.0, 0, 0, 0, false, 1.36544, 1.823, 0.8858, -0.19577, 0.0
        0.4, 2.2, 0, 0, 2, false, 60.22778, 2.571, 0.91824, 0.02005, 2.5712
        -0.1, 0.5, 0, 0, 1, false, 1.0, 0.001, 0.79264, 0.11474, 0.0
        0.4, -0.4, 0, 0, 2, false, 4.52591, 0.474, 4.22808, 0.06818, 0.47511
        0.4, 0.7, 0, 1, 0, true, 1.0, 0.001, 0.91775, -0.27742, 0.0
        0.4, 0.5, 0, 4, 0, false, 1.03738, 0.43, 1.03559, -0.41729, 0.0
        0.4, 0.5, 0, 10, 0, false, 1.23713, 0.539, 1.23397, -0.41729, 0.0
        0.4, 0.5, 0.2, 1, 0, false, 1.02139, 0.202, 0.86946, -0.38645, 0.27016
        0.4, 0.9, 0.05, 2, 0, true, 1.0, 0.001, 0.89794, -0.22958, 0.0
        0.4, 0.5, 0.2, 10, 0, false, 1.31008, 0.415, 0.91741, -0.05975, 0.73501
        0.4, 0.5, 1.2, 1, 2, false, 3.83721, 2.423, 0.51056, 0.02031, 2.42328
        0.4, 0.5, 1.7, 2, 0, false, 1.38195, 0.152, 0.23948, -0.02476, 2.63834
        0, 0.5, 0.2, 4, 0, true, 0.99999, 0.001, 0.61911, -0.11743, 0
        0, 0.2, 0.1, 10, 0, true, 0.99989, 0.001, 0.42329, -0.06412, 0.33962
        0, 0.2, 0.2, 10, 0, false, 1.11807, 0.351, 0.33728, -0.03482, 0.35145
        0, 0.5, 0, 10, 0, false, 1.14408, 0.394, 1.12826, -0.81567, 0.0
        """)
    void aPointOfTheChartHasItsRootsAndItsPeak(
            double alpha,
            double beta,
            double betaB,
            int behind,
            int unstable,
            boolean stringStable,
            double peak,
            double peakRadPerS,
            double atHalfRadPerS,
            double re,
            double im) {
        MixedStringModel string = atc(alpha, beta, betaB, setting(behind, CHART_MPS, 1));

        assertThat(string.unstableRoots()).isEqualTo(unstable);
        assertThat(string.stringStable()).isEqualTo(stringStable);
        assertThat(string.peak().gain()).isCloseTo(peak, withinPercentage(0.2));
        assertThat(string.peak().omegaRadPerS()).isCloseTo(peakRadPerS, within(0.001));
        assertThat(string.gain(0.5)).isCloseTo(atHalfRadPerS, within(0.001));
        assertThat(string.roots().get(0).minus(new Complex(re, im)).abs()).isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        25.0, ovm, 1, -0.01177, 0.65479
        25.0, range-acc, 1, -0.01399, 0.65622
        25.0, atc, 1, -0.02144, 0.66453
        25.0, range-acc, 6, -0.01891, 0.16088
        22.0, ovm, 1, 0.00559, 0.64796
        22.0, range-acc, 1, 0.00312, 0.49714
        22.0, atc, 1, -0.0029, 0.49107
        22.0, range-acc, 6, -0.00466, 0.16632
        20.0, ovm, 1, 0.01599, 0.49454
        20.0, range-acc, 1, 0.01344, 0.4954
        20.0, atc, 1, 0.00762, 0.48951
        20.0, range-acc, 6, 0.00209, 0.16978
        """)
    void aRingIsStableWhereItsRightmostRootIsNegative(
            double speedMps, String law, int automated, double re, double im) {
        MixedStringModel string = switch (law) {
            case "ovm" -> MixedStringModel.of(HUMAN, setting(0, speedMps, 1));
            case "atc" -> atc(0.4, 0.5, 0.2, setting(10, speedMps, automated));
            default -> atc(0.4, 0.5, 0, setting(0, speedMps, automated));
        };

        assertThat(string.ringRoots().get(0).minus(new Complex(re, im)).abs()).isLessThan(0.0005);
        assertThat(string.unstableRingRoots() == 0).isEqualTo(re < 0);
    }

    @Test
    void aHumanAloneAmplifiesByThreePercent() {
        LinearisedString.Peak peak =
                MixedStringModel.of(HUMAN, setting(0, CHART_MPS, 1)).peak();

        assertThat(peak.gain()).isCloseTo(1.031, within(0.001));
        assertThat(peak.omegaRadPerS()).isCloseTo(0.581, within(0.001));
    }

    @Test
    void humansWhoCannotFollowMakeTheStringUnstableWhateverTheController() {
        var slow = new MixedStringModel.MixedConditions(
                3, List.of(3), 22, 0, 0, 0, 0, 24, 1, new OptimalVelocityModel(0.1, 0.6, 3, RANGE));

        assertThat(atc(0.4, 0.5, 0, slow).unstableRoots()).isEqualTo(3 * 2);
    }

    @Test
    void countingTheUnstableRootsAgreesWithFindingThem() {
        var random = new Random(1);
        for (int i = 0; i < 15; i++) {
            double alpha = random.nextDouble(-0.2, 1.5);
            double beta = random.nextDouble(-0.5, 2.5);
            double betaB = random.nextDouble(-0.5, 1.5);
            MixedStringModel string =
                    atc(alpha, beta, betaB, setting(random.nextInt(12), random.nextDouble(15, 28), 1));

            assertThat(string.unstableRoots())
                    .as("open road %d", i)
                    .isEqualTo(MltStringModelTest.unstable(string.roots()));
            assertThat(string.unstableRingRoots())
                    .as("ring %d", i)
                    .isEqualTo(MltStringModelTest.unstable(string.ringRoots()));
        }
    }
}
