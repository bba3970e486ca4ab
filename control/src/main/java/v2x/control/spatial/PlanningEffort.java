package v2x.control.spatial;

import java.util.List;
import java.util.function.ToDoubleFunction;
import v2x.core.config.TypeName;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.metric.PerVehicleState;
import v2x.core.node.Truth;

/** How often each listed vehicle planned, how well it kept its headway, and how long its solver took. */
@TypeName(value = "planning", doc = "Each planner's plans, headway error and solve times")
public final class PlanningEffort implements Metric {
    private final PerVehicleState<PlanTotals> vehicles = new PerVehicleState<>(PlanTotals::new);

    private static final class PlanTotals {
        long plans;
        long infeasible;
        long solveNanos;
        long maxSolveNanos;
        double maxHeadwayErrorS = Double.NaN;
    }

    @Override
    public void onVehicle(NodeView vehicle) {
        Truth.Conduct conduct = vehicle.truth().conduct();
        if (conduct != null && vehicle.listed()) {
            PlanTotals own = vehicles.of(vehicle);
            own.plans += conduct.plans();
            own.infeasible += conduct.infeasiblePlans();
            own.solveNanos += vehicle.solveNanos();
            own.maxSolveNanos = Math.max(own.maxSolveNanos, vehicle.solveNanos());
            if (conduct.headwayErrorS() != null && !(Math.abs(conduct.headwayErrorS()) <= own.maxHeadwayErrorS)) {
                own.maxHeadwayErrorS = Math.abs(conduct.headwayErrorS());
            }
        }
    }

    @Override
    public List<MetricFigure> figures() {
        return List.of(
                figure("plans", "Plans", "", own -> (double) own.plans),
                figure("infeasible", "Infeasible plans", "", own -> (double) own.infeasible),
                figure("max_headway_error_s", "Maximum headway error", "s", own -> own.maxHeadwayErrorS),
                figure(
                        "mean_solve_ms",
                        "Mean solve time",
                        "ms",
                        own -> (double) own.solveNanos / (double) own.plans / 1e6),
                figure("max_solve_ms", "Maximum solve time", "ms", own -> (double) own.maxSolveNanos / 1e6));
    }

    private MetricFigure figure(String name, String label, String unit, ToDoubleFunction<PlanTotals> value) {
        return new MetricFigure("planning." + name, label, unit, null, slot -> value.applyAsDouble(vehicles.at(slot)));
    }
}
