package v2x.control.spatial;

import java.util.List;

/**
 * What a planner decided.
 *
 * @param trajectory the nodes, starting with the present state
 * @param steps the inputs between the nodes
 * @param cost the sum over both axes, node 0 included and any slack left out
 * @param crossingNode the first node that must be in the through lane: 1 for a vehicle already there, and one past the
 *     last node for a vehicle that stays out
 * @param longitudinalInfeasible no plan keeps the headway and the speed limit, so this one brakes as hard as it can
 * @param lateralInfeasible no plan keeps the lateral bounds, so this one misses them by as little as is worthwhile
 * @param impassableAtM the start of the first obstacle that this plan cannot pass, or infinity
 */
public record MpcPlan(
        SampledTrajectory trajectory,
        List<Inputs> steps,
        double cost,
        int crossingNode,
        boolean longitudinalInfeasible,
        boolean lateralInfeasible,
        double impassableAtM) {

    /** The inputs between two nodes. A positive pace slope brakes: the acceleration is {@code -slope * speed^3}. */
    public record Inputs(double paceSlopeSPerM2, double relativeCurvaturePerM) {}

    public MpcPlan {
        steps = List.copyOf(steps);
    }

    /** The inputs in force at a position. The last ones hold beyond the horizon. */
    public Inputs stepAt(double positionM) {
        double startM = trajectory.first().positionM();
        double stepM = (trajectory.last().positionM() - startM) / steps.size();
        return steps.get(Math.max(0, Math.min((int) ((positionM - startM) / stepM), steps.size() - 1)));
    }
}
