package v2x.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static v2x.radio.ModelBench.message;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.InputException;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.channel.Transmission;
import v2x.input.scenario.Netem;

class LossModelsTest {
    private static final int DRAWS = 40_000;
    /** Four standard errors of a share near one half, over that many independent draws. */
    private static final double TOLERANCE = 0.01;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: burst, mean: 20%, length: 5}|0.2|5",
                "{type: burst, mean: 10%, length: 1}|0.1|1",
                "{type: burst, mean: 80%, length: 4}|0.8|4",
                "{type: gilbert-elliott, p: 5%, r: 25%}|0.1666667|4",
                // Bad a fifth of the time: L = 0.2 * 0.7 + 0.8 * 0.05. Two in a row: 0.14 * 0.57 + 0.04 * 0.0825 =
                // 0.0831.
                "{type: gilbert-elliott, p: 5%, r: 20%, loss_bad: 70%, loss_good: 5%}|0.18|1.8576",
                "{type: gilbert-elliott, p: 1%, mean: 18%, r: 20%, loss_bad: 70%, loss_good: 5%}|0.18|1.8576"
            })
    void aChainLosesItsMeanInBurstsOfItsLength(String keys, double mean, double length) {
        LossModel model = model(keys);
        LossModel.Link link = model.open(Dice.of(1, keys));
        int messages = 10 * DRAWS; // Memory leaves fewer independent draws.
        int lost = 0;
        int bursts = 0;
        boolean previous = false;
        for (int i = 0; i < messages; i++) {
            boolean loses = link.loses(message(i, 0));
            lost += loses ? 1 : 0;
            bursts += loses && !previous ? 1 : 0;
            previous = loses;
        }
        assertThat(model.expectedLoss().orElseThrow()).isCloseTo(mean, within(1e-6));
        assertThat((double) lost / messages).isCloseTo(mean, within(TOLERANCE));
        assertThat((double) lost / bursts).isCloseTo(length, within(0.03 * length));
    }

    @Test
    void theFirstMessageOfALinkIsAsLikelyLostAsAnyOther() {
        LossModel model = model("{type: burst, mean: 30%, length: 50}");
        long lost = IntStream.range(0, DRAWS)
                .filter(seed -> model.open(Dice.of(seed)).loses(message(0, 0)))
                .count();
        assertThat((double) lost / DRAWS).isCloseTo(0.3, within(TOLERANCE));
    }

    @Test
    void theChainOfANetemLineLosesWhatItDoesInNetem() {
        LossModel model =
                ModelBench.network(Netem.keys("loss gemodel 2.222% 20%")).loss();
        assertThat(model.expectedLoss().orElseThrow()).isCloseTo(0.1, within(1e-4));
    }

    /** With x = m (d/range)^n: exp(-x) times the first m terms of exp(x), and erfc(sqrt x) for m = 0.5. */
    @ParameterizedTest
    @CsvSource({
        "1, 2, 25, 0.939",
        "1, 2, 50, 0.779",
        "1, 2, 100, 0.368",
        "1, 2, 150, 0.105",
        "3, 2, 25, 0.999",
        "3, 2, 50, 0.959",
        "3, 2, 100, 0.423",
        "3, 2, 150, 0.036",
        "0.5, 2, 100, 0.317",
        "0.5, 2, 200, 0.046",
        "1, 3, 50, 0.882",
        "1, 2, 0, 1"
    })
    void receptionFallsWithDistanceAsNakagamiFadingSays(double m, double exponent, double distanceM, double received) {
        String keys = "{type: distance, range: 100m, m: %s, exponent: %s}".formatted(m, exponent);
        assertThat(received(keys, i -> message(i, distanceM))).isCloseTo(received, within(TOLERANCE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"distance|720", "{type: distance, threshold_dbm: -94}|2030", "{type: distance, exponent: 2.5}|193"
            })
    void theLinkBudgetSetsTheRange(String keys, double rangeM) {
        assertThat(received(keys, i -> message(i, rangeM))).isCloseTo(Math.exp(-1), within(TOLERANCE));
    }

    @ParameterizedTest
    @CsvSource({"0.45, 1, 1", "0.45, 2, 0", "0.45, 5, 0", "0.045, 3, 1", "0.045, 4, 0.461", "0.045, 5, 0"})
    void nearerVehiclesDrownFartherOnes(double threshold, int place, double received) {
        Double[] othersM = IntStream.rangeClosed(1, 5)
                .filter(k -> k != place)
                .mapToObj(k -> 25.0 * k)
                .toArray(Double[]::new);
        assertThat(received("{type: sinr, threshold: " + threshold + "}", i -> message(i, 25.0 * place, othersM)))
                .isCloseTo(received, within(TOLERANCE));
    }

    @Test
    void vehiclesAlongsideCountAsOneMetreAway() {
        assertThat(received("sinr", i -> message(i, 0.5, 0.0))).isEqualTo(1);
    }

    @Test
    void aRoadsideUnitHasAChannelOfItsOwn() {
        IntFunction<Transmission> far = i -> new ModelBench.Message(i, 600, false, List.of(25.0));
        assertThat(received("sinr", far)).isEqualTo(1);
        assertThat(received("{type: sinr, rsu_loss: 25%}", far)).isCloseTo(0.75, within(TOLERANCE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: burst, mean: 90%, length: 5}|Lower mean to 83.3%, or raise length to 9.",
                "{type: burst, mean: 100%}|write loss: 100%",
                "{type: fading, mean: 100%}|write loss: 100%",
                "{type: fading, mean: 10%, length: 5}|5ms",
                "{type: gilbert-elliott, r: 20%}|needs p or mean",
                "{type: gilbert-elliott, p: 0, r: 0}|Raise r",
                "{type: gilbert-elliott, mean: 50%, r: 25%, loss_bad: 50%}|between 0% and 40%"
            })
    void impossibleParametersAreRefusedWithTheFix(String keys, String fix) {
        assertThatThrownBy(() -> model(keys)).isInstanceOf(InputException.class).hasMessageContaining(fix);
    }

    private static LossModel model(String keys) {
        return ModelBench.network("loss: " + keys).loss();
    }

    private static double received(String keys, IntFunction<Transmission> messages) {
        LossModel.Link link = model(keys).open(Dice.of(1, keys));
        return (double) IntStream.range(0, DRAWS)
                        .filter(i -> !link.loses(messages.apply(i)))
                        .count()
                / DRAWS;
    }
}
