package v2x.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static v2x.radio.ModelBench.message;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.InputException;
import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.input.scenario.Netem;

class DelayModelsTest {
    private static final int DRAWS = 40_000;
    /** The Kolmogorov-Smirnov bound that a right distribution exceeds once in a thousand seeds. */
    private static final double TOLERANCE = 1.95 / Math.sqrt(DRAWS);

    @Test
    void uniformDelaysFillTheirInterval() {
        assertDistribution("{type: uniform, mean: 50ms, spread: 10ms}", ms -> (ms - 40) / 20);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.0228", "40, 0.1587", "50, 0.5", "55, 0.6915", "60, 0.8413", "70, 0.9772"})
    void normalDelaysFollowTheBellCurve(double ms, double shareBelow) {
        double[] delaysMs = sortedMs(model("{type: normal, mean: 50ms, deviation: 10ms}"));
        assertThat((double) Arrays.stream(delaysMs).filter(each -> each < ms).count() / DRAWS)
                .isCloseTo(shareBelow, within(TOLERANCE));
    }

    @Test
    void gammaDelaysOfWholeShapeAreSumsOfExponentialWaits() {
        assertDistribution("{type: gamma, mean: 20ms, shape: 1}", ms -> 1 - Math.exp(-ms / 20));
        assertDistribution(
                "{type: gamma, mean: 50ms, min: 10ms}", ms -> 1 - Math.exp(-(ms - 10) / 20) * (1 + (ms - 10) / 20));
    }

    @Test
    void paretoDelaysHaveAPowerLawTail() {
        assertDistribution("{type: pareto, mean: 30ms}", ms -> 1 - Math.pow(20 / ms, 3));
        assertDistribution("{type: pareto, mean: 30ms, min: 10ms, shape: 1.5}", ms -> 1 - Math.pow(10 / ms, 1.5));
    }

    @Test
    void theParetoOfANetemLineSpansNetemsTable() {
        double[] delaysMs = sortedMs(ModelBench.network(Netem.keys("delay 50ms 9ms distribution pareto"))
                .delay());
        assertThat(delaysMs[0]).isCloseTo(44, within(0.01));
        assertThat(delaysMs[DRAWS / 2]).isCloseTo(50 + 9 * (Math.cbrt(2) - 1.5) * 4 / 3, within(0.1));
        assertThat(delaysMs[DRAWS - 1]).isCloseTo(86, within(1e-9));
    }

    @Test
    void aDelayByDistanceGrowsInAStraightLine() {
        DelayModel model = model("{type: distance, base: 2ms, per_km: 40ms}");
        assertThat(model.needsPositions()).isTrue();
        assertThat(model.open(Dice.of(1)).delayS(message(0, 250))).isCloseTo(0.012, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform, spread: 5ms", "normal, deviation: 5ms", "gamma, shape: 0.5", "gamma", "pareto"})
    void aDelayKeepsItsMeanAndDependsOnNoEarlierMessage(String type) {
        DelayModel model = model("{mean: 20ms, type: " + type + "}");
        // Four standard errors of the widest, whose deviation is 28 ms.
        assertThat(Arrays.stream(sortedMs(model)).average().orElseThrow()).isCloseTo(20, within(0.57));

        DelayModel.Link used = model.open(Dice.of(1));
        double firstS = used.delayS(message(0, 0));
        assertThat(used.delayS(message(7, 0)))
                .isEqualTo(model.open(Dice.of(1)).delayS(message(7, 0)))
                .isNotEqualTo(firstS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: uniform, mean: 1ms, spread: 5ms}|Lower spread", "{type: gamma, mean: 1ms, min: 5ms}|lower min",
                "{type: pareto, mean: 1ms, min: 5ms}|lower min", "{type: pareto, mean: 9ms, max: 5ms}|raise max",
                "{type: pareto, mean: 9ms, shape: 1}|no finite mean",
                        "{type: normal, mean: 50, deviation: 1ms}|Write 50ms"
            })
    void impossibleParametersAreRefusedWithTheFix(String keys, String fix) {
        assertThatThrownBy(() -> model(keys)).isInstanceOf(InputException.class).hasMessageContaining(fix);
    }

    private static void assertDistribution(String keys, DoubleUnaryOperator shareBelow) {
        double[] delaysMs = sortedMs(model(keys));
        double worst = IntStream.range(0, DRAWS)
                .mapToDouble(i -> Math.abs(shareBelow.applyAsDouble(delaysMs[i]) - (i + 0.5) / DRAWS))
                .max()
                .orElseThrow();
        assertThat(worst).as(keys).isLessThan(TOLERANCE);
    }

    private static DelayModel model(String keys) {
        return ModelBench.network("delay: " + keys).delay();
    }

    private static double[] sortedMs(DelayModel model) {
        DelayModel.Link link = model.open(Dice.of(1));
        return IntStream.range(0, DRAWS)
                .mapToDouble(i -> 1000 * link.delayS(message(i, 0)))
                .sorted()
                .toArray();
    }
}
