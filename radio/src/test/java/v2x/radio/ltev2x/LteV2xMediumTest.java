package v2x.radio.ltev2x;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static v2x.radio.checks.MediumDriver.scenario;
import static v2x.radio.checks.MediumDriver.vehicle;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.channel.LossCause;
import v2x.core.channel.NodePosition;
import v2x.radio.checks.MediumDriver;
import v2x.radio.checks.MediumDriver.Heard;

class LteV2xMediumTest {
    private static final NodePosition A = vehicle("a", 0);
    private static final NodePosition B = vehicle("b", 25);

    private static MediumDriver driver(String keys) {
        var driver = new MediumDriver(keys);
        driver.stations = List.of(A, B);
        return driver;
    }

    private static double changesOfSubframe(String kind) {
        MediumDriver driver = driver("network: {radio: lte-v2x}");
        for (int round = 0; round < 1000; round++) {
            driver.send(A, kind, List.of(B));
            driver.runRound();
        }
        List<Long> delays = driver.verdicts.stream().map(Heard::delayMicros).toList();
        assertThat(delays).hasSize(1000).allMatch(micros -> micros % 1000 == 0 && micros >= 1000 && micros <= 100_000);
        return (double) IntStream.range(1, 1000)
                .filter(i -> !delays.get(i).equals(delays.get(i - 1)))
                .count();
    }

    @Test
    void statesKeepTheirSubframeForTenPeriodsOnAverageAndOtherKindsChooseEachTime() {
        // The number of counts from 5 to 15 in 1,000 periods has a deviation of 3.2.
        assertThat(changesOfSubframe("state")).isCloseTo(100, within(12.0));
        assertThat(changesOfSubframe("unicast")).isEqualTo(999);
    }

    @Test
    void aStationSendsOneFrameInASubframeAndDropsWhatFindsNoneButNotItsState() {
        MediumDriver driver = driver("sensors: {period: 20ms}\nnetwork: {beacon: 20ms, radio: lte-v2x}");
        for (int i = 0; i < 22; i++) {
            driver.send(A, "unicast", List.of(B));
        }
        driver.send(A, "state", List.of(B));
        driver.runRound();

        assertThat(driver.verdicts)
                .filteredOn(each -> each.cause() == LossCause.QUEUE)
                .extracting(Heard::seq)
                .containsExactly(19L, 20L, 21L);
        assertThat(driver.verdicts)
                .filteredOn(each -> each.cause() != LossCause.QUEUE)
                .extracting(Heard::delayMicros)
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, 20).mapToObj(ms -> 1000 * ms).toList());
    }

    @Test
    void aStationThatSendsHearsNoSubchannelOfThatSubframe() {
        MediumDriver driver = driver("sensors: {period: 20ms}\nnetwork: {beacon: 20ms, radio: lte-v2x}");
        for (int i = 0; i < 20; i++) {
            driver.send(A, "unicast", List.of(B));
            driver.send(B, "unicast", List.of());
        }
        driver.runRound();

        assertThat(driver.verdicts).hasSize(20).allMatch(each -> each.cause() == LossCause.HALF_DUPLEX);
    }

    @Test
    void aSecondStateBeforeTheTurnReplacesTheFirst() {
        MediumDriver driver = driver("network: {radio: lte-v2x}");
        driver.send(A, "state", List.of(B));
        driver.send(A, "state", List.of(B));
        driver.runRound();

        assertThat(driver.verdicts)
                .extracting(Heard::seq, Heard::cause)
                .containsExactly(tuple(0L, LossCause.QUEUE), tuple(1L, null));
    }

    @ParameterizedTest
    @CsvSource({"4, -102.0", "2, -101.2"})
    void theNoiseIsThatOfTheResourceBlocksUsed(int subchannels, double noiseDbm) {
        var radio = (LteV2xRadio) scenario("network: {radio: {type: lte-v2x, subchannels: " + subchannels + "}}")
                .network()
                .radio();

        assertThat(10 * Math.log10((double) radio.frameNoise() / 1e18)).isCloseTo(noiseDbm, within(0.05));
    }
}
