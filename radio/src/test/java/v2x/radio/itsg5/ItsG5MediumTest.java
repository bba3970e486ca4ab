package v2x.radio.itsg5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static v2x.radio.checks.MediumDriver.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.channel.Dice;
import v2x.core.channel.LossCause;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioSums;
import v2x.radio.air.StationIdentity;
import v2x.radio.air.StationIdentity.StationRole;
import v2x.radio.checks.MediumDriver;
import v2x.radio.checks.MediumDriver.Heard;

class ItsG5MediumTest {
    private static final NodePosition A = vehicle("a", 0);
    private static final NodePosition B = vehicle("b", 25);

    private static MediumDriver driver(String keys) {
        var driver = new MediumDriver("network: {radio: {type: its-g5, send_jitter: 0ms, " + keys + "}}");
        driver.stations = List.of(A, B);
        return driver;
    }

    @ParameterizedTest
    @CsvSource({"200, 6, 312", "500, 6, 712", "190, 18, 128", "200, 4.5, 408", "2304, 3, 6192"})
    void aLoneMessageIsDelayedByItsAirtimeAlone(int bytes, String mbitPerS, long airtimeMicros) {
        MediumDriver driver = driver("rate: " + mbitPerS + "Mbit/s, sizes: {unicast: " + bytes + "B}");
        driver.send(A, "unicast", List.of(B));
        driver.runRounds(2);

        assertThat(driver.verdicts).extracting(Heard::delayMicros).containsExactly(airtimeMicros);
    }

    @ParameterizedTest
    @CsvSource({"voice, 58, 3", "video, 71, 7", "best-effort, 110, 15", "background, 149, 15"})
    void aSecondMessageWaitsForTheFirstThenAifsAndUpToCwSlots(String access, int aifsMicros, int window) {
        MediumDriver driver = driver("access: " + access);
        for (int round = 0; round < 300; round++) {
            driver.send(A, "state", List.of());
            driver.send(A, "unicast", List.of(B));
            driver.runRound();
        }

        assertThat(driver.verdicts.stream().map(Heard::delayMicros).distinct())
                .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(0, window)
                        .mapToObj(slots -> 312 + aifsMicros + 13 * slots + 312)
                        .toList());
    }

    @Test
    void aNewerMessageTakesOverTheOlderOnesPlaceInTheQueue() {
        MediumDriver driver = driver("rate: 3Mbit/s, sizes: {unicast: 2304B}");
        // These take 6.2 ms each, so the state behind them still waits at the next border.
        for (int i = 0; i < 20; i++) {
            driver.send(A, "unicast", List.of(B));
        }
        driver.send(A, "state", List.of(B));
        driver.runRound();
        driver.send(A, "broadcast", List.of(B));
        driver.send(A, "state", List.of(B));
        driver.runRound();

        assertThat(driver.verdicts)
                .filteredOn(heard -> !heard.topic().endsWith("unicast"))
                .extracting(Heard::topic, Heard::seq, Heard::cause)
                .containsExactly(
                        tuple("vehicle/a/state", 0L, LossCause.QUEUE),
                        tuple("vehicle/a/state", 1L, null),
                        tuple("vehicle/a/broadcast", 0L, null));
        assertThat(driver.verdicts)
                .as("those of one border do not replace each other")
                .filteredOn(heard -> heard.topic().endsWith("unicast") && heard.cause() == null)
                .hasSize(20);
    }

    @Test
    void aGateHoldsAVehiclesSecondMessageForTheGapButAnRsuHasNone() {
        MediumDriver driver = driver("dcc: reactive");
        var rsu = new NodePosition("rsu", false, false, 10, 10, 0);
        driver.stations = List.of(A, B, rsu);
        for (NodePosition sender : List.of(A, rsu)) {
            driver.send(sender, "state", List.of());
            driver.send(sender, "unicast", List.of(B));
            driver.runRounds(2);
        }

        assertThat(driver.verdicts.get(0).delayMicros()).isEqualTo(100_000 + 312);
        assertThat(driver.verdicts.get(1).delayMicros()).isLessThan(1000);
        assertThat(driver.totals.sum(RadioSums::lateFrames)).isOne();
    }

    /** With a tick of 1 µs, staggered nodes hand over right at their border. */
    private static MediumDriver sendingAt(long laterMicros, NodePosition later, NodePosition listener) {
        var driver = new MediumDriver("tick: 1us\nnetwork: {stagger: true, radio: {type: its-g5, shadowing_db: 0}}");
        driver.stations = List.of(A, later, listener);
        driver.send(A, "state", List.of(later, listener));
        driver.runRounds((int) laterMicros);
        driver.send(later, "state", List.of(A, listener));
        driver.runRounds(1000);
        return driver;
    }

    @Test
    void twoThatStartTogetherMissEachOtherAndCollideBetweenThem() {
        assertThat(sendingAt(0, vehicle("c", 50), B).verdicts)
                .extracting(Heard::cause)
                .containsExactly(
                        LossCause.HALF_DUPLEX, LossCause.COLLISION, LossCause.HALF_DUPLEX, LossCause.COLLISION);
    }

    @Test
    void carrierSenseKeepsApartTwoThatHearEachOther() {
        assertThat(sendingAt(100, vehicle("c", 50), B).verdicts).hasSize(4).allMatch(each -> each.cause() == null);
    }

    @Test
    void twoThatAreHiddenFromEachOtherCollideBetweenThem() {
        assertThat(sendingAt(100, vehicle("c", 500), vehicle("b", 250)).verdicts)
                .extracting(Heard::cause)
                .containsExactly(LossCause.RANGE, LossCause.COLLISION, LossCause.RANGE, LossCause.COLLISION);
    }

    @Test
    void handOverSpreadsStationsOverTheirPeriodAndJittersEachByAtMostTheKey() {
        var handOver = new HandOver(10_000, 100_000, 1000);
        for (StationRole role : StationRole.values()) {
            long spreadMicros = role == StationRole.BACKGROUND ? 98_000 : 9800;
            var firstOffsets = new ArrayList<Long>();
            for (int i = 0; i < 200; i++) {
                var station = new StationIdentity(role, Dice.of(i), 0);
                long apartMicros =
                        Math.abs(handOver.offsetMicros(station, 0) - handOver.offsetMicros(station, 100_000));
                assertThat(Math.min(apartMicros, spreadMicros - apartMicros)).isLessThanOrEqualTo(1000);
                firstOffsets.add(handOver.offsetMicros(station, 0));
            }
            assertThat(firstOffsets)
                    .allMatch(offset -> offset >= 0 && offset < spreadMicros)
                    .anyMatch(offset -> offset < spreadMicros / 10)
                    .anyMatch(offset -> offset > spreadMicros * 9 / 10);
        }
    }
}
