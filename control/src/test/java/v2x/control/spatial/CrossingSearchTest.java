package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import v2x.core.message.PlannedPath.Waypoint;

class CrossingSearchTest {
    private static final int STAY_OUT = 21;

    private final MpcSettings settings = Experiment.settings(true, 20, List.of());
    private final PlannerRoad course = Experiment.named("8.3-short").road();
    private final SpatialPlanner planner = new SpatialPlanner(settings, Experiment.POINT, ObstacleMargin.NONE);

    /** 0.65 s too close behind an inner vehicle at 18 m/s, and already heading for the line. */
    private final PlanRequest tooClose = new PlanRequest(
            course,
            7.0 / 18 + 1 - 0.65,
            new RoadState(5, 16, 2.8, -0.2),
            LaneChangeState.OUTER,
            Experiment.cruising(18, 0),
            LaneEntryLimit.OPEN);

    @Test
    void aVehicleTooCloseToCrossWaitsUntilItsHeadwayHasOpened() {
        MpcPlan plan = planner.plan(tooClose);

        assertThat(plan.crossingNode()).isEqualTo(11);
        assertThat(plan.cost()).isCloseTo(6.37962376, within(1e-6));
    }

    @Test
    void eachCrossingAndTheRelaxationHaveTheReferenceCosts() {
        double[] costs = {
            6.37962376,
            6.40413883,
            6.43046092,
            6.458852,
            6.48961177,
            6.52426883,
            6.56296056,
            6.60324865,
            6.6385866,
            6.65995797,
            6.66444571
        };

        assertThat(cost(tooClose, 1, STAY_OUT)).isCloseTo(6.27500796, within(1e-6));
        assertThat(IntStream.rangeClosed(1, 10)
                        .mapToDouble(c -> cost(tooClose, c, c))
                        .toArray())
                .containsOnly(Double.POSITIVE_INFINITY);
        assertThat(IntStream.rangeClosed(11, STAY_OUT)
                        .mapToDouble(c -> cost(tooClose, c, c))
                        .toArray())
                .containsExactly(costs, within(1e-6));
    }

    @Test
    void theSearchChoosesTheSameCrossingAsTryingThemAll() {
        int constrained = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 1000; seed++) {
            PlanRequest request = randomRequest(new Random(seed));
            int bestNode = STAY_OUT;
            double bestCost = cost(request, STAY_OUT, STAY_OUT);
            for (int c = STAY_OUT - 1;
                    c >= 1 && !request.entryLimit().isBlockedAt(request.state().positionM() + c);
                    c--) {
                double cost = cost(request, c, c);
                if (cost < bestCost - 1e-9) {
                    bestNode = c;
                    bestCost = cost;
                }
            }

            MpcPlan plan = planner.plan(request);

            assertThat(plan.crossingNode()).as("seed %d", seed).isEqualTo(bestNode);
            if (Double.isFinite(bestCost)) {
                assertThat(plan.cost()).as("seed %d", seed).isCloseTo(bestCost, within(1e-8));
                constrained += bestCost > cost(request, 1, STAY_OUT) + 1e-6 ? 1 : 0;
            } else {
                infeasible++;
            }
        }
        assertThat(constrained).as("problems in which the lane logic binds").isGreaterThan(100);
        assertThat(infeasible).as("problems with no feasible crossing").isGreaterThan(10);
    }

    /** The optimum with nodes before {@code first} outer and those from {@code last} on inner, or infinity. */
    private double cost(PlanRequest request, int first, int last) {
        var solver = new AxisSolver(settings.horizon());
        AxisPath along =
                new LongitudinalModel(settings, MpcWeights.LANE_CHANGE, request, solver, false).solve(first, last);
        AxisProblem lateral = new LateralModel(
                        settings, MpcWeights.LANE_CHANGE, request, Experiment.POINT, ObstacleMargin.NONE)
                .within(LateralCorridor.Side.EITHER);
        for (int node = 1; node < STAY_OUT; node++) {
            lateral.values.narrow(
                    node, node < first ? 1.8 : Double.NEGATIVE_INFINITY, node >= last ? 1.8 : Double.POSITIVE_INFINITY);
        }
        AxisPath across = solver.solve(lateral);
        return along == null || across == null ? Double.POSITIVE_INFINITY : along.cost + across.cost;
    }

    /** The predecessor may be in either lane or changing between them, and a stretch may be blocked. */
    private PlanRequest randomRequest(Random random) {
        double startM = random.nextDouble(0, 65);
        double aheadMps = random.nextDouble(12, 19);
        double aheadCrossesM = startM + random.nextDouble(-30, 30);
        List<Waypoint> samples = new ArrayList<>();
        for (int s = 0; s <= 100; s++) {
            samples.add(new Waypoint(s, s / aheadMps, 1 / aheadMps, s < aheadCrossesM ? 3.6 : 0, 0));
        }
        double blockedToM = startM + random.nextDouble(-20, 22);
        return new PlanRequest(
                course,
                (startM + 2) / aheadMps + 1 + random.nextDouble(-0.8, 0),
                new RoadState(
                        startM, random.nextDouble(11, 19), random.nextDouble(1.9, 3.6), random.nextDouble(-0.25, 0.1)),
                LaneChangeState.OUTER,
                new OtherVehicle(new SampledTrajectory(samples), Experiment.POINT),
                positionM -> positionM > blockedToM - 6 && positionM < blockedToM);
    }
}
