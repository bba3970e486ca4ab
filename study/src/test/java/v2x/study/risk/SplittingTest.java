package v2x.study.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.network.transport.RunFailure;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.Requirements;

/** The method itself, on a model whose probabilities are known exactly. bench/risk-checks has the emulator's. */
class SplittingTest {
    private static final RiskSettings SMALL = new RiskSettings(2, 20, 1e-6, 1);

    @ParameterizedTest
    @CsvSource({
        "10, 0.2, 0, 2.386e-5",
        "16, 0.2, 0, 1.496e-9",
        "20, 0.5, 0, 1.345e-4",
        "40, 0.1, 3, 1.189e-6",
        "60, 0.2, 5, 1.877e-5",
        "100, 0.2, 5, 2.088e-9"
    })
    void anAnswerLiesWithinAFactorOfTwoOfTheExactValue(int streak, double loss, double burst, double exact) {
        var link = new StreakModel(streak, loss, burst);

        assertThat(link.exactProbability()).isCloseTo(exact, withinPercentage(0.05));
        assertThat(link.answer(1).probability().value()).isBetween(exact / 2, 2 * exact);
    }

    @Test
    void aScoreThatRisesForEverEndsAtTheFloor() {
        long[] runs = {0};
        SplittingEstimate estimate = Splitting.estimate(
                SMALL,
                0,
                true,
                (trials, levelNumber, level) -> trials.stream()
                        .map(seeds -> {
                            // Each run is the nearest so far, and passes every level where its ancestors did.
                            runs[0]++;
                            return new TrialScore(
                                    LongStream.rangeClosed(1, runs[0])
                                            .mapToObj(tick -> new TrialScore.ScoreHigh(tick, (double) tick / 1e6))
                                            .toList(),
                                    null,
                                    TrialScore.Exposure.NONE);
                        })
                        .toList());

        assertThat(estimate.reachedFloor()).isTrue();
        assertThat(estimate.levels()).as("halvings from 1 to below 1e-6").isEqualTo(20);
        assertThat(estimate.failure()).isNull();
    }

    @Test
    void aBranchThatDoesNotRepeatItsParentStopsTheEstimate() {
        var link = new StreakModel(10, 0.2, 0);
        Splitting.TrialSource forgetful = (trials, levelNumber, level) -> link.run(
                trials.stream()
                        .map(seeds -> new TrialSeeds(seeds.root() + levelNumber, List.of()))
                        .toList(),
                levelNumber,
                level);

        assertThatExceptionOfType(RunFailure.class)
                .isThrownBy(() -> Splitting.estimate(SMALL, 0, true, forgetful))
                .withMessageContaining("did not repeat");
    }

    private static RiskAnswer answerOf(double... values) {
        return new RiskAnswer(
                DoubleStream.of(values)
                        .mapToObj(value -> new SplittingEstimate(
                                value, 1000, 5, 1e-5, false, 0, TrialScore.Exposure.NONE, null, null))
                        .toList(),
                200);
    }

    @Test
    void theIntervalIsStudentsOnTheLogarithm() {
        IntervalEstimate probability = answerOf(1e-6, 3e-6, 1e-6, 3e-6, 1e-6, 3e-6, 1e-6, 3e-6, 1e-6, 3e-6)
                .probability();

        // The mean is 2e-6 and its standard error 1e-6 / 3.
        assertThat(probability.low()).isCloseTo(2e-6 * Math.exp(-2.262 / 6), withinPercentage(0.01));
        assertThat(probability.high()).isCloseTo(2e-6 * Math.exp(2.262 / 6), withinPercentage(0.01));
    }

    @Test
    void anAnswerThatRestsOnFewEstimatesSaysSo() {
        var usual = new Requirements(List.of());

        assertThat(RiskText.sentences(answerOf(1e-6, 1e-6, 1e-6, 0, 0), usual))
                .last()
                .asString()
                .contains("unreliable", "2 of 5 estimates found no failure", "--runs");
        assertThat(RiskText.sentences(answerOf(6e-6, 1e-6, 1e-6, 1e-6, 1e-6), usual))
                .last()
                .asString()
                .contains("unreliable", "60% of the mean");
        assertThat(answerOf(2e-6, 1e-6, 1e-6, 1e-6, 0).reliable()).isTrue();
    }
}
