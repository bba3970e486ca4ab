package v2x.control.spatial;

import v2x.control.spatial.MpcSettings.Horizon;

/** The longitudinal plan when another law sets the speed: the present pace, with no cost and no bound. */
final class ConstantPace implements LongitudinalPlan {
    private final Horizon horizon;
    private final SampledTrajectory.Sample now;
    private final AxisPath path;

    ConstantPace(Horizon horizon, PlanRequest request) {
        this.horizon = horizon;
        RoadState state = request.state();
        now = new SampledTrajectory.Sample(state.positionM(), request.timeS(), state.paceSPerM(), state.offsetM(), 0);
        path = new AxisPath(new AxisProblem(horizon.steps(), 0, 0, 0), new double[horizon.steps()], horizon.stepM());
    }

    @Override
    public AxisPath solve(int firstCrossing, int lastCrossing) {
        return path;
    }

    @Override
    public AxisPath fallback() {
        return path;
    }

    @Override
    public double leastErrorS(int node, boolean inner) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public SampledTrajectory.Sample sample(AxisPath unused, int node, double offsetM) {
        SampledTrajectory.Sample held = now.heldTo(horizon.nodeM(now.positionM(), node));
        return new SampledTrajectory.Sample(held.positionM(), held.timeS(), held.paceSPerM(), offsetM, 0);
    }

    @Override
    public double paceSlopeSPerM2(AxisPath unused, int step) {
        return 0;
    }
}
