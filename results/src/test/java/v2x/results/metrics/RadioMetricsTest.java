package v2x.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.results.metrics.ScriptedRun.ABSENT;
import static v2x.results.metrics.ScriptedRun.at;
import static v2x.results.metrics.ScriptedRun.sendingAt;
import static v2x.results.metrics.ScriptedRun.subscribed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.channel.LossCause;
import v2x.core.channel.RadioModel;
import v2x.core.channel.RadioSums;
import v2x.core.channel.RadioSums.BusyWindow;
import v2x.core.channel.RadioSums.DistanceBin;
import v2x.core.config.TypeName;
import v2x.core.frame.Reception;
import v2x.core.frame.Reception.Outcome;
import v2x.monitor.metrics.RadioFigures;
import v2x.monitor.metrics.RadioFigures.DeliveryAtDistance;
import v2x.monitor.metrics.RadioFigures.InterReceptionFigures;

/** Message n is sent at tick n, so the frame at tick n + 1 is the first to report it. */
class RadioMetricsTest {
    @TypeName(value = "warming", doc = "warms up for 2 s, and has frames of 500 B")
    public record WarmingRadio() implements RadioModel {
        @Override
        public Medium open(RadioSetup setup) {
            return border -> {};
        }

        @Override
        public Duration warmUp() {
            return Duration.ofSeconds(2);
        }

        @Override
        public double frameBytes(String kind, double usualBytes) {
            return 500;
        }
    }

    private static ScriptedRun withRadio() {
        return new ScriptedRun("  radio: {type: warming}\n", WarmingRadio.class);
    }

    private static Reception first(long seq, Outcome outcome) {
        return new Reception("a", "state", seq, seq, outcome, seq, 0, true);
    }

    private static List<DeliveryAtDistance> usedBins(ScriptedRun run) {
        return run.summary().radio().byDistance().stream()
                .filter(bin -> bin.offered() > 0)
                .toList();
    }

    private static RadioSums sums(long frames, long dropped, DistanceBin at25m, BusyWindow... busy) {
        var bins = new ArrayList<>(Collections.nCopies(RadioSums.BINS, new DistanceBin(0, 0, 0, 0, 0)));
        bins.set(1, at25m);
        return new RadioSums(frames, dropped, frames / 4, 1500 * frames, bins, List.of(busy));
    }

    @Test
    void withoutARadioAMessageCountsAtTheDistanceAtWhichItWasSent() {
        // The two are 100 m, 112 m, 113 m and 600 m apart, and the bin of 100 m ends at 112.5 m.
        var run = new ScriptedRun().frame(sendingAt(100), at(0, 10));
        run.frame(sendingAt(112), at(0, 10, first(0, Outcome.IN_FLIGHT)));
        run.frame(sendingAt(113), at(0, 10, first(1, Outcome.LOST)));
        run.frame(sendingAt(600), at(0, 10, first(2, Outcome.DELIVERED)));
        run.frame(
                sendingAt(600),
                at(
                        0,
                        10,
                        first(3, Outcome.DELIVERED),
                        new Reception("a", "state", 0, 0, Outcome.DELIVERED, 3, 0, false)));

        RadioFigures radio = run.summary().radio();
        assertThat(usedBins(run))
                .containsExactly(
                        new DeliveryAtDistance(100, 2, 1, 0.5, 0, 0, 0, 0, 1),
                        new DeliveryAtDistance(125, 1, 1, 1.0, 0, 0, 0, 0, 0));
        assertThat(radio.pdrAt()).containsEntry("100m", 0.5).containsEntry("475m", null);
        assertThat(radio.pairs()).isEqualTo("subscribed");
        assertThat(radio.throughputKbps()).isEqualTo(1.2); // three times 1,600 bits in 4 s
        assertThat(radio.cbr()).isNull();
        assertThat(radio.sentShare()).isNull();
    }

    @Test
    void onARingTheDistanceIsTheShorterWayRound() {
        var run = new ScriptedRun("road: {type: ring, length: 400m}\n").frame(sendingAt(750), at(25, 10));
        run.frame(sendingAt(760), at(35, 10, first(0, Outcome.DELIVERED)));

        assertThat(usedBins(run)).map(DeliveryAtDistance::distanceM).containsExactly(75.0);
    }

    @Test
    void aMessageFromOffTheRoadHasNoDistance() {
        var run = new ScriptedRun().frame(sendingAt(100), at(0, 10)).frame(ABSENT, sendingAt(10));
        run.frame(ABSENT, at(20, 10, first(1, Outcome.DELIVERED)));

        assertThat(usedBins(run)).isEmpty();
    }

    @Test
    void onARadioThatKeepsNoSumsALateLossCountsWhereItWasSent() {
        ScriptedRun run = withRadio().frame(sendingAt(100), at(0, 10));
        run.frame(sendingAt(100), at(0, 10, first(0, Outcome.LOST))).frame(sendingAt(50), at(0, 10));
        run.frame(
                sendingAt(200),
                at(0, 10, new Reception("a", "state", 2, 2, Outcome.IN_FLIGHT, 3, Reception.UNDECIDED, true)));

        assertThat(usedBins(run)).isEmpty();

        run.frame(
                sendingAt(200),
                at(0, 10, new Reception("a", "state", 2, 2, Outcome.LOST, 3, 0, false, LossCause.RANGE)));

        assertThat(usedBins(run)).containsExactly(new DeliveryAtDistance(50, 1, 0, 0.0, 0, 1, 0, 0, 0));
    }

    @Test
    void aRadiosSumsAddUpWithoutTheBusyRatiosOfItsWarmUp() {
        var none = new DistanceBin(0, 0, 0, 0, 0);
        ScriptedRun run = withRadio().frame(sendingAt(100), at(0, 10)).frame(sendingAt(100), at(0, 10));
        run.radio(sums(0, 0, none, new BusyWindow(2, 1, 0.9, 0.81, 0.9))).frame(sendingAt(100), at(0, 10));
        // One station measures 0.2, and then three measure 0.6.
        run.radio(sums(4, 3, new DistanceBin(5, 1, 1, 0, 0), new BusyWindow(3, 1, 0.2, 0.04, 0.2)))
                .frame(sendingAt(100), at(0, 10, first(2, Outcome.LOST)));
        run.radio(sums(8, 1, new DistanceBin(7, 0, 1, 2, 3), new BusyWindow(4, 3, 1.8, 1.08, 0.6)))
                .frame(sendingAt(100), at(0, 10));

        RadioFigures radio = run.summary().radio();
        assertThat(radio.pairs()).isEqualTo("all");
        assertThat(usedBins(run)).containsExactly(new DeliveryAtDistance(25, 20, 12, 0.6, 1, 2, 2, 3, 0));
        assertThat(radio.sentShare()).isEqualTo(0.75);
        assertThat(radio.lateShare()).isEqualTo(0.25);
        assertThat(radio.delayMs()).isEqualTo(1.5);
        assertThat(radio.cbr().mean()).isCloseTo(0.5, within(1e-12));
        assertThat(radio.cbr().deviation()).isCloseTo(Math.sqrt((0.09 + 3 * 0.01) / 4), within(1e-12));
        assertThat(radio.cbr().max()).isEqualTo(0.6);
    }

    @Test
    void throughputAndInterReceptionTimesLeaveOutTheWarmUp() {
        ScriptedRun run = withRadio().frame(sendingAt(100), at(0, 10));
        for (int seq = 0; seq < 7; seq++) {
            boolean arrives = List.of(0, 3, 4, 6).contains(seq);
            run.frame(sendingAt(100), at(0, 10, first(seq, arrives ? Outcome.DELIVERED : Outcome.LOST)));
            if (seq < 2) {
                assertThat(run.summary().radio().throughputKbps()).isNull();
            }
        }

        assertThat(run.summary().radio().throughputKbps()).isEqualTo(2.4); // three times 4,000 bits in 5 s
        assertThat(run.summary().radio().interReceptionMs()).isEqualTo(new InterReceptionFigures(1500, 2000, 2000));
    }

    @Test
    void theTimeInWhichALinkWasClosedIsNoInterReceptionTime() {
        var run = new ScriptedRun().frame(sendingAt(100), subscribed(at(0, 10), "vehicle/a/state"));
        run.frame(sendingAt(100), at(0, 10, first(0, Outcome.DELIVERED)));
        run.frame(sendingAt(100), subscribed(at(0, 10, first(1, Outcome.DELIVERED))));
        run.frame(sendingAt(100), subscribed(at(0, 10), "vehicle/a/state"));
        run.frame(sendingAt(100), at(0, 10, first(3, Outcome.DELIVERED)));

        assertThat(run.link()).containsEntry("max_inter_reception_ms", 1000.0);
    }

    @Test
    void oneLongGapInAHundredStaysOutOfThePercentile() {
        var run = new ScriptedRun().frame(sendingAt(100), at(0, 10));
        // Gaps of 5 s and 2 s, and then 98 of 1 s.
        var deliveries = new ArrayList<>(List.of(first(0, Outcome.DELIVERED), first(5, Outcome.DELIVERED)));
        for (int seq = 7; seq <= 105; seq++) {
            deliveries.add(first(seq, Outcome.DELIVERED));
        }
        run.frame(sendingAt(100), at(0, 10, deliveries.toArray(Reception[]::new)));

        assertThat(run.link())
                .containsEntry("mean_inter_reception_ms", 1050.0)
                .containsEntry("p99_inter_reception_ms", 2000.0)
                .containsEntry("max_inter_reception_ms", 5000.0);
    }
}
