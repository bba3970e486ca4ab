package v2x.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static v2x.results.metrics.ScriptedRun.ABSENT;
import static v2x.results.metrics.ScriptedRun.at;
import static v2x.results.metrics.ScriptedRun.driven;
import static v2x.results.metrics.ScriptedRun.subscribed;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.frame.Reception;
import v2x.core.frame.Reception.Outcome;
import v2x.core.node.Truth;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;

class RunMetricsTest {
    private static final Truth.Spacing AIM = new Truth.Spacing("a", 20);

    private final ScriptedRun run = new ScriptedRun();

    @Test
    void gapsAreAveragedOverRoundsAndTheLeastHasItsMoment() {
        var crash = new Collision(1.5, "b", "a", 15);
        run.gapOfB(30, 0).frame(at(100, 10), at(0, 10));
        run.gapOfB(10, 5).frame(at(110, 10), at(10, 10));
        run.gapOfB(20, 20).collision(crash).frame(at(120, 10), at(20, 10));

        Summary summary = run.summary();
        assertThat(summary.minGapM()).isEqualTo(10);
        assertThat(summary.minGapAt()).isEqualTo(new Summary.Moment(1, "b"));
        assertThat(summary.meanGapM()).isEqualTo(15);
        assertThat(summary.minTtcS()).isEqualTo(1);
        assertThat(summary.firstCollisions()).isEqualTo(List.of(crash));
        assertThat(summary.vehicles().get("a").minGapM()).isNull();
    }

    @Test
    void aRoundingErrorInEqualSpeedsGivesNoTimeToCollision() {
        run.gapOfB(15, Math.ulp(27.8)).frame(at(100, 10), at(0, 10));
        run.gapOfB(15, 2e-11).frame(at(110, 10), at(10, 10));

        Summary summary = run.summary();
        assertThat(summary.minTtcS()).isNull();
        assertThat(summary.vehicles().get("b").maxInverseTtcPerS()).isZero();
    }

    @Test
    void aVehicleThatLeavesKeepsItsDistanceAndTheTimeOfItsFirstAbsence() {
        run.frame(at(100, 10), ABSENT).frame(at(110, 10), ABSENT);
        run.frame(ABSENT, at(0, 10)).frame(ABSENT, at(7, 10));

        Map<String, Summary.Vehicle> vehicles = run.summary().vehicles();
        assertThat(vehicles.get("a").distanceM()).isEqualTo(10);
        assertThat(vehicles.get("a").exitTimeS()).isEqualTo(2);
        assertThat(vehicles.get("b").distanceM()).isEqualTo(7);
        assertThat(vehicles.get("b").exitTimeS()).isNull();
    }

    @Test
    void aFollowerSettlesWhereItsErrorCrossesThreeMetresAndOnlyWhileItStaysWithin() {
        // The error falls from 6 m to 2 m in the first second, so it is 3 m after 0.75 s, or 10.5 of b's 14 m.
        run.frame(at(100, 10), driven(74, AIM, null, 0)).frame(at(110, 10), driven(88, AIM, null, 0));

        assertThat(run.summary().settlingTimeS()).isEqualTo(0.75);
        assertThat(run.summary().settlingDistanceM()).isEqualTo(10.5);
        assertThat(run.summary().vehicles().get("b").settlingTimeS()).isEqualTo(0.75);
        assertThat(run.summary().vehicles().get("a").settlingTimeS()).isNull();

        run.frame(at(120, 10), driven(90, AIM, null, 0));

        assertThat(run.summary().settlingTimeS()).isNull();
    }

    @Test
    void stringStabilityComparesTheSwingsOfTheLast25Seconds() {
        // The run lasts 27 s, so the rounds that end at 1 s and 2 s do not count.
        run.frame(at(100, 10), at(0, 10)).frame(at(110, 10), at(10, 10)).frame(at(120, 30), at(20, 2));
        run.frame(at(130, 9), at(30, 7)).frame(at(140, 11), at(40, 13));

        assertThat(run.summary().vehicles().get("a").speedAmplitudeMps()).isEqualTo(1);
        assertThat(run.summary().stringStabilityRatio()).isEqualTo(3);
    }

    @Test
    void modesAndPlansAddUpOverRounds() {
        run.frame(at(100, 10), at(0, 10));
        run.frame(at(110, 10), driven(10, null, new Truth.Conduct("fallback", 0.25, 1, 0, -0.4), 2_000_000));
        run.frame(at(120, 10), driven(20, null, new Truth.Conduct("normal", 0.5, 1, 1, 0.1), 4_000_000));

        Summary.Vehicle b = run.summary().vehicles().get("b");
        assertThat(b.timeInModeS()).isEqualTo(Map.of("fallback", 1.0, "normal", 1.0));
        assertThat(b.modeChanges()).isEqualTo(2);
        assertThat(b.guardTimeS()).isEqualTo(0.75);
        assertThat(b.planning()).isEqualTo(new Summary.Planning(2, 1, 0.4, 3, 4));
        assertThat(run.summary().vehicles().get("a").planning()).isNull();
    }

    @Test
    void twoLossesInARowAgeTheStateByThreeRounds() {
        List<Outcome> outcomes = List.of(Outcome.DELIVERED, Outcome.LOST, Outcome.LOST, Outcome.DELIVERED);
        for (int tick = 0; tick < outcomes.size(); tick++) {
            var message = new Reception("a", "state", tick, tick, outcomes.get(tick), tick, 0, true);
            run.frame(at(100, 10), tick == 0 ? subscribed(at(0, 10, message), "vehicle/a/state") : at(0, 10, message));
        }

        assertThat(run.summary().messages()).isEqualTo(new Summary.Messages(0, 4, 2, 2, 0, 1500.0, 3000, 2));
    }

    @Test
    void aLinkThatCarriesNothingAgesUntilTheRunEnds() {
        run.frame(at(100, 10), subscribed(at(0, 10), "vehicle/a/state", "vehicle/a/broadcast"));
        run.frame(at(110, 10), at(10, 10)).frame(at(120, 10), at(20, 10));

        assertThat(run.summary().messages()).isEqualTo(new Summary.Messages(0, 0, 0, 0, 0, 1000.0, 2000, 0));
    }

    @Test
    void aLinkAgesOnlyWhileItsSenderIsOnTheRoad() {
        // a is on the road from 1 s to 3 s of five.
        run.frame(ABSENT, subscribed(at(0, 10), "vehicle/a/state"));
        run.frame(at(100, 10), at(10, 10)).frame(at(110, 10), at(20, 10));
        run.frame(ABSENT, at(30, 10)).frame(ABSENT, at(40, 10)).frame(ABSENT, at(50, 10));

        assertThat(run.summary().messages()).isEqualTo(new Summary.Messages(0, 0, 0, 0, 0, 1000.0, 2000, 0));
    }

    @Test
    void aLinkThatOpensAgainStartsAtAnAgeOfZero() {
        // Open from 0 s to 1 s and from 3 s to 6 s: triangles of 0.5 and 4.5 square seconds, over 4 s.
        run.frame(at(100, 10), subscribed(at(0, 10), "vehicle/+/state"));
        run.frame(at(110, 10), subscribed(at(10, 10), "rsu/+/state")).frame(at(120, 10), at(20, 10));
        run.frame(at(130, 10), subscribed(at(30, 10), "vehicle/#"));
        run.frame(at(140, 10), at(40, 10)).frame(at(150, 10), at(50, 10)).frame(at(160, 10), at(60, 10));

        assertThat(run.summary().messages()).isEqualTo(new Summary.Messages(0, 0, 0, 0, 0, 1250.0, 3000, 0));
    }

    @Test
    void aBroadcastAgesFromTheFirstThatIsOffered() {
        run.frame(at(100, 10), subscribed(at(0, 10), "vehicle/a/broadcast")).frame(at(110, 10), at(10, 10));
        run.frame(at(120, 10), at(20, 10, new Reception("a", "broadcast", 0, 1, Outcome.LOST, 1, 0, true)));
        run.frame(at(130, 10), at(30, 10));

        assertThat(run.summary().messages()).isEqualTo(new Summary.Messages(0, 1, 0, 1, 0, 1000.0, 2000, 1));
    }

    @Test
    void aVehicleBelowWalkingPaceIsInTheQueue() {
        run.frame(at(100, 1), at(0, 10)).frame(at(101, 1), at(5, 1));

        assertThat(run.summary().traffic().meanQueue()).isEqualTo(1.5);
        assertThat(run.summary().traffic().maxQueue()).isEqualTo(2);
    }
}
