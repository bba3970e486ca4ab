package v2x.radio.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static v2x.radio.checks.MediumDriver.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.channel.LossCause;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioSums;
import v2x.core.channel.RadioSums.BusyWindow;
import v2x.core.channel.RadioSums.DistanceBin;
import v2x.radio.checks.MediumDriver;
import v2x.radio.checks.MediumDriver.Heard;

/** What holds under either radio. */
class RadioChannelTest {
    private static final NodePosition A = vehicle("a", 0);
    private static final NodePosition B = vehicle("b", 25);
    private static final NodePosition FAR = vehicle("far", 5000);

    private static MediumDriver driver(String radio, String more) {
        var driver = new MediumDriver(more + "\nnetwork: {radio: {type: " + radio + "}}");
        driver.stations = List.of(A, B, FAR);
        return driver;
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void aSubscriberBeyondTheCutOffLosesToRangeAndOneThatLeftToItsLinkEachWithTheFramesDelay(String radio) {
        MediumDriver driver = driver(radio, "tick: 1ms\nsensors: {period: 1ms}");
        var leaver = vehicle("leaver", 10);
        driver.stations = List.of(A, B, FAR, leaver);
        driver.send(A, "state", List.of(B, FAR, leaver));
        driver.runRound();
        driver.stations = List.of(A, B, FAR);
        driver.runRounds(100);

        long delayMicros = driver.verdicts.get(0).delayMicros();
        assertThat(delayMicros).isPositive();
        assertThat(driver.verdicts)
                .extracting(Heard::receiver, Heard::cause, Heard::delayMicros)
                .containsExactly(
                        tuple("b", null, delayMicros),
                        tuple("far", LossCause.RANGE, delayMicros),
                        tuple("leaver", LossCause.LINK, delayMicros));
        assertThat(driver.totals.inBin(0, DistanceBin::offered)).isZero();
        assertThat(driver.totals.lateShare()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "its-g5, dcc: reactive", "lte-v2x"})
    void everySubscriberGetsOneVerdictWhileStationsComeAndGoUnderLoad(String radio) {
        MediumDriver driver = driver(radio + ", background: {per_km: 300, length: 500m}", "sensors: {period: 10ms}");
        List<NodePosition> all =
                IntStream.range(0, 12).mapToObj(i -> vehicle("v" + i, 60.0 * i)).toList();
        var random = new SplittableRandom(1);
        int offers = 0;
        for (int round = 0; round < 100; round++) {
            driver.stations =
                    all.stream().filter(each -> random.nextInt(20) > 0).toList();
            for (NodePosition sender : driver.stations) {
                List<NodePosition> others = driver.stations.stream()
                        .filter(each -> !each.equals(sender))
                        .toList();
                driver.send(sender, random.nextInt(4) > 0 ? "state" : "unicast", others);
                offers += others.size();
            }
            driver.runRound();
        }
        driver.stations = all;
        driver.runRounds(250);

        assertThat(driver.verdicts).hasSize(offers);
        assertThat(driver.verdicts.stream()
                        .map(each -> each.topic() + " " + each.seq() + " " + each.receiver())
                        .distinct()
                        .count())
                .isEqualTo(offers);
        assertThat(driver.verdicts.stream().map(Heard::cause).distinct())
                .contains(null, LossCause.QUEUE, LossCause.RANGE, LossCause.COLLISION, LossCause.LINK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void whoSubscribesChangesNothing(String radio) {
        var drivers = new ArrayList<MediumDriver>();
        var middle = vehicle("middle", 350);
        for (List<NodePosition> subscribers : List.of(List.of(middle), List.of(B, FAR, middle))) {
            MediumDriver driver = driver(radio + ", background: {per_km: 200, length: 500m}", "");
            driver.stations = List.of(A, B, middle);
            for (int round = 0; round < 20; round++) {
                driver.send(A, "state", subscribers);
                driver.runRound();
            }
            drivers.add(driver);
        }

        assertThat(drivers.get(1).totals).isEqualTo(drivers.get(0).totals);
        assertThat(drivers.get(1).verdicts)
                .filteredOn(each -> each.receiver().equals("middle"))
                .hasSize(20)
                .isEqualTo(drivers.get(0).verdicts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void aSenderThatLeavesDropsWhatItHasNotSent(String radio) {
        MediumDriver driver = driver(radio, "tick: 1ms\nsensors: {period: 1ms}");
        driver.send(A, "state", List.of(B));
        driver.runRound();
        driver.stations = List.of(B);
        driver.runRounds(100);

        assertThat(driver.verdicts).extracting(Heard::cause).containsExactly(LossCause.QUEUE);
        assertThat(driver.totals.inBin(1, DistanceBin::queue)).isOne();
        assertThat(driver.totals.sentShare()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"its-g5, 0.00312", "lte-v2x, 0.0025"}) // 312 µs of 100 ms, and one resource of 400
    void theBusyRatioIsThatOfTheLastWindowWhichAStationMeasuredWhole(String radio, double oneFrame) {
        MediumDriver driver = driver(radio, "sensors: {period: 50ms}");
        driver.send(A, "state", List.of());
        driver.runRound();
        assertThat(driver.medium.busyRatio("b")).isEmpty();

        driver.stations = List.of(A, B, vehicle("late", 30));
        driver.runRound();
        assertThat(driver.medium.busyRatio("b")).hasValue(oneFrame);
        assertThat(driver.medium.busyRatio("late")).isEmpty();
        assertThat(driver.medium.busyRatio("far")).isEmpty();

        driver.runRound();
        assertThat(driver.medium.busyRatio("b")).hasValue(oneFrame);
        driver.runRound();
        assertThat(driver.medium.busyRatio("b")).hasValue(0);
        assertThat(driver.medium.busyRatio("late")).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void theBackgroundComesAndGoesWithItsDensityAndTheWarmUpLeavesOutMessages(String radio) {
        MediumDriver driver = driver(radio + ", warm_up: 200ms", "");
        for (double perKm : new double[] {0, 5, 5, 2, 0}) {
            driver.backgroundPerKm = OptionalDouble.of(perKm);
            driver.runRound();
        }

        assertThat(driver.totals.rounds()).extracting(RadioSums::frames).containsExactly(0L, 0L, 20L, 8L, 0L);
        assertThat(driver.totals.rounds())
                .flatExtracting(RadioSums::busy)
                .extracting(BusyWindow::stations)
                .containsExactly(3, 23, 23, 11, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void pairsBeyondTheCutOffOfAWeakRadioStillCount(String radio) {
        MediumDriver driver = driver(radio + ", power_dbm: -30", "");
        driver.stations = List.of(A, vehicle("b", 400));
        driver.send(A, "state", List.of());
        driver.runRound();

        assertThat(driver.totals.inBin(RadioSums.binOf(400), DistanceBin::range))
                .isOne();
    }
}
