package v2x.study.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalEstimateTest {
    private static void assertIs(IntervalEstimate estimate, double value, double low, double high) {
        assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
                .containsExactly(new double[] {value, low, high}, within(1e-4));
    }

    @Test
    void aRateOfZeroStillHasAnUpperBound() {
        // With no hit, Wilson's upper end is z² / (n + z²).
        assertIs(IntervalEstimate.rate(0, 100), 0, 0, 3.8415 / 103.8415);
        // At a half, the half-width is z / (2 sqrt(n + z²)).
        assertIs(IntervalEstimate.rate(50, 100), 0.5, 0.4038, 0.5962);
    }

    @Test
    void aMeanOfFiveUsesStudentsFactorForFourDegreesOfFreedom() {
        double half = 2.77645 * Math.sqrt(2.5 / 5);

        assertIs(IntervalEstimate.mean(new double[] {1, 2, 3, 4, 5}), 3, 3 - half, 3 + half);
    }

    @Test
    void theMedianOfAHundredLiesBetweenThe40thAndThe61st() {
        double[] sample =
                IntStream.rangeClosed(1, 100).mapToDouble(n -> 101 - n).toArray();

        assertIs(IntervalEstimate.quantile(sample, 0.5), 50.5, 40, 61);
    }

    @Test
    void aSampleThatIsTooSmallGivesNoInterval() {
        // All of five lie on one side of the median once in 32 times, which is more than 2.5%.
        assertThat(IntervalEstimate.quantile(new double[] {1, 2, 3, 4, 5}, 0.5))
                .isEqualTo(new IntervalEstimate(3, Double.NaN, Double.NaN));
        assertThat(IntervalEstimate.mean(new double[] {7})).isEqualTo(new IntervalEstimate(7, Double.NaN, Double.NaN));
        assertThat(IntervalEstimate.mean(new double[0])).isEqualTo(IntervalEstimate.NONE);
    }

    @Test
    void fiftyNineCleanRunsAreTheFewestThatBoundTheFailureRateByFivePercent() {
        assertThat(IntervalEstimate.failureRateBound(59)).isLessThan(0.05);
        assertThat(IntervalEstimate.failureRateBound(58)).isGreaterThan(0.05);
    }
}
