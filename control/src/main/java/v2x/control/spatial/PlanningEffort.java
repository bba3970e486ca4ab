package v2x.control.spatial;

import v2x.core.config.TypeName;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.PerVehicle;
import v2x.core.metric.VehicleView;
import v2x.core.node.Truth;

/** How often each listed vehicle planned, how well it kept its headway, and how long its solver took. */
@TypeName(value = "planning", doc = "Each planner's plans, headway error and solve times")
public final class PlanningEffort implements Metric {
    private final PerVehicle<PlanTotals> vehicles = new PerVehicle<>(PlanTotals::new);

    private static final class PlanTotals {
        long plans;
        long infeasible;
        long solveNanos;
        long maxSolveNanos;
        double maxHeadwayErrorS = Double.NaN;
    }

    @Override
    public void onVehicle(VehicleView vehicle) {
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

    @MetricFigure(name = "planning.plans", label = "Plans")
    public long plans(int slot) {
        return vehicles.at(slot).plans;
    }

    @MetricFigure(name = "planning.infeasible", label = "Infeasible plans")
    public long infeasible(int slot) {
        return vehicles.at(slot).infeasible;
    }

    @MetricFigure(name = "planning.max_headway_error_s", label = "Maximum headway error", unit = "s")
    public double maxHeadwayErrorS(int slot) {
        return vehicles.at(slot).maxHeadwayErrorS;
    }

    @MetricFigure(name = "planning.mean_solve_ms", label = "Mean solve time", unit = "ms")
    public double meanSolveMs(int slot) {
        return (double) vehicles.at(slot).solveNanos / (double) plans(slot) / 1e6;
    }

    @MetricFigure(name = "planning.max_solve_ms", label = "Maximum solve time", unit = "ms")
    public double maxSolveMs(int slot) {
        return (double) vehicles.at(slot).maxSolveNanos / 1e6;
    }
}
