package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.control.spatial.Experiment.cruising;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.road.LaneDrop;
import v2x.core.road.PathRoad;

/** Single plans. The costs are those of an independent solver on the sparse form, and good to 1e-6. */
class SpatialPlannerTest {
    private final TestCourse straight = new TestCourse().limitAt(0, 15);
    private final SpatialPlanner planner =
            new SpatialPlanner(Experiment.settings(false, 15, List.of()), Experiment.POINT, ObstacleMargin.NONE);

    private PlanRequest inOneLane(double timeS, RoadState state, OtherVehicle ahead) {
        return new PlanRequest(
                straight.seenBy(Experiment.POINT), timeS, state, LaneChangeState.INNER, ahead, LaneEntryLimit.OPEN);
    }

    @Test
    void theFirstPlansOfALeaderAndOfItsFollowerHaveTheReferenceCosts() {
        assertThat(new SpaceSteppedRun("4.1").vehicle(1).plans.get(0).cost()).isCloseTo(0.5616347, within(1e-6));
        assertThat(new SpaceSteppedRun("6.1").vehicle(2).plans.get(0).cost()).isCloseTo(0.2673045, within(1e-6));
    }

    @Test
    void aPlanTenMetresBeforeAnObstacleHasTheReferenceCost() {
        assertThat(new SpaceSteppedRun("6.2").vehicle(2).plans.get(20).cost()).isCloseTo(1.8223171, within(1e-6));
    }

    @Test
    void aFollowerThatCannotKeepItsHeadwayPlansFullBrakingAndSaysSo() {
        // 0.45 s too close, and closing at 5 m/s.
        MpcPlan plan = planner.plan(inOneLane(1.2 - 0.45, new RoadState(0, 15, 0, 0), cruising(10, 0)));

        assertThat(plan.longitudinalInfeasible()).isTrue();
        assertThat(plan.lateralInfeasible()).isFalse();
        assertThat(plan.steps())
                .allSatisfy(step ->
                        assertThat(-step.paceSlopeSPerM2() * 15 * 15 * 15).isCloseTo(-5, within(1e-9)));
    }

    @Test
    void aPredecessorsLengthAddsToTheSpacing() {
        var lorry = new OtherVehicle(cruising(15, 0).trajectory(), new VehicleSize(13, 2.5));

        // Its front passed 1 s + (2 m + 13 m) / (15 m/s) ago.
        MpcPlan plan = planner.plan(inOneLane(2, new RoadState(0, 15, 0, 0), lorry));

        assertThat(plan.cost()).isCloseTo(0, within(1e-12));
    }

    @Test
    void anObstacleTooNearToAvoidSoftensThePlanAndBecomesImpassable() {
        straight.with(new PathRoad.Obstacle(2, 10, -1.8, 1));

        MpcPlan plan = planner.plan(inOneLane(0, new RoadState(0, 15, 0, 0), null));

        assertThat(plan.lateralInfeasible()).isTrue();
        assertThat(plan.longitudinalInfeasible()).isFalse();
        assertThat(plan.steps().get(0).relativeCurvaturePerM()).isCloseTo(0.1, within(1e-9));
        assertThat(plan.impassableAtM()).isEqualTo(2);
    }

    @Test
    void aVehicleStaysAsideUntilItsRearHasPassedTheObstacle() {
        straight.with(new PathRoad.Obstacle(20, 30, 0.25, 1.8));
        var size = new VehicleSize(12, 2.5);
        var bus = new SpatialPlanner(Experiment.settings(false, 15, List.of()), size, ObstacleMargin.NONE);

        MpcPlan plan = bus.plan(new PlanRequest(
                straight.seenBy(size),
                0,
                new RoadState(0, 15, 0, 0),
                LaneChangeState.INNER,
                null,
                LaneEntryLimit.OPEN));

        assertThat(plan.trajectory().at(42).offsetM()).isCloseTo(-1, within(1e-9));
        assertThat(plan.impassableAtM()).isInfinite();
    }

    @Test
    void aBlockedVehicleNearTheTaperIsNotSqueezedAcrossTheLine() {
        straight.with(new LaneDrop(0, 60, 80));
        var size = new VehicleSize(4.5, 1.8);
        var car = new SpatialPlanner(Experiment.settings(true, 20, List.of()), size, ObstacleMargin.NONE);
        var waiting = new RoadState(60, 0, 2.7, 0);

        MpcPlan plan = car.planSteering(
                new PlanRequest(straight.seenBy(size), 0, waiting, LaneChangeState.OUTER, null, LaneEntryLimit.CLOSED),
                false);

        assertThat(plan.crossingNode()).isEqualTo(21);
        assertThat(plan.trajectory().samples())
                .allSatisfy(s -> assertThat(s.offsetM()).isGreaterThan(2.7 - 1e-9));
    }

    @Test
    void aPlanDoesNotDependOnThePlansBeforeIt() {
        var request = inOneLane(1, new RoadState(0, 14, 0.5, 0.1), cruising(15, 0));
        MpcPlan first = planner.plan(request);

        planner.plan(inOneLane(0, new RoadState(5, 10, -1, 0), null));

        assertThat(planner.plan(request)).isEqualTo(first);
    }
}
