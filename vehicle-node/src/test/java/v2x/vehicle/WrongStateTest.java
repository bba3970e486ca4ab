package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import v2x.core.driving.Situation;
import v2x.core.message.MergeReport;
import v2x.core.message.Payload;
import v2x.core.message.PlannedPath;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.MapPlace;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;

/** How an error or a lie reaches a plan, the map and a controller. */
class WrongStateTest {
    private static final VehicleState STATE = new VehicleState("main", "main", 150, 13, 0, 0, 1, 0, 4);

    private static Waypoint atTenMps(double timeS) {
        return new Waypoint(100 + 10 * timeS, timeS, 0.1, 0, 0);
    }

    @Test
    void aFalsifiedPlanStartsAtTheClaimedPlaceAndGoesOnAtTheClaimedSpeed() {
        var path = new PlannedPath(100, 10, 0, 4, 2, 6, List.of(atTenMps(-1)), List.of(atTenMps(0), atTenMps(2)));

        PlannedPath lie = FalsifiedPlan.of(path, 5, STATE);

        assertThat(lie.history()).containsExactly(new Waypoint(137, 4, 1 / 13.0, 1, 0));
        assertThat(lie.plan())
                .containsExactly(new Waypoint(150, 5, 1 / 13.0, 1, 0), new Waypoint(176, 7, 1 / 13.0, 1, 0));
    }

    @Test
    void aMergeReportHasTheClaimedPositionAndSpeedAndKeepsTheRest() {
        Scenario scenario = Scenarios.of(
                VehicleBench.PAIR, "events=[{at: 1s, vehicle: car, falsify: {offset: {position: -7m, speed: 3m/s}}}]");
        var falsifier = new Falsifier("car", Briefing.of(scenario));
        falsifier.add(scenario.events().get(0));
        var humans = List.of(new MergeReport.Human("h", 120, 9, false));
        var report = new MergeReport("ramp", 0.5, 150, 13, true, humans);
        var sent = new ArrayList<Payload>();

        for (long tick : new long[] {90, 100}) {
            falsifier.before((topic, payload) -> sent.add(payload), tick, STATE).accept("report", report);
        }

        assertThat(sent).containsExactly(report, new MergeReport("ramp", 0.5, 143, 16, true, humans));
    }

    @Test
    void anErrorMovesAPlaceOnASumoMapToo() {
        MapPlace northbound = STATE.at(new MapPlace(10, 20, Math.PI / 2, "edge", 0))
                .displaced(3, 1)
                .map();

        assertThat(new double[] {northbound.xM(), northbound.yM()}).containsExactly(new double[] {9, 23}, within(1e-9));
    }

    /** A default method that it inherited would hide what the vehicle knows. */
    @Test
    void theSituationWithAGnssErrorPassesOnEveryMethod() {
        assertThat(Stream.of(GnssSituation.class.getDeclaredMethods()).map(Method::getName))
                .containsAll(Stream.of(Situation.class.getMethods())
                        .map(Method::getName)
                        .toList());
    }
}
