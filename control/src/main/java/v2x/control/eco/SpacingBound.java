package v2x.control.eco;

import v2x.control.eco.MergeOrderSearch.Motion;

/**
 * The most that a vehicle may accelerate, if it is to be a spacing behind one of the other leg when the ramp's vehicle
 * reaches the merging area. Zhao et al. state that constraint in equation 3, but a tracker only weighs spacings, and
 * knows nobody outside its group.
 *
 * @param speedMps the speed to which vehicles accelerate
 */
public record SpacingBound(double spacingM, double speedMps, double brakeMps2) {
    /** Without a floor, the least error would ask for full braking at the start of the merging area. */
    private static final double LEAST_TIME_S = 2;

    /** For a ramp vehicle. The leader's braking counts, but not its acceleration, which traffic ahead may prevent. */
    public double behindMainMps2(Motion ramp, Motion main, double mainMps2) {
        return mostMps2(ramp, main, Math.min(0, mainMps2), timeToAreaS(ramp));
    }

    /** For a vehicle of the main line. */
    public double behindRampMps2(Motion main, Motion ramp, double rampMps2) {
        return mostMps2(main, ramp, rampMps2, timeToAreaS(ramp));
    }

    private double timeToAreaS(Motion ramp) {
        return Math.max(LEAST_TIME_S, -ramp.positionM() / ((ramp.speedMps() + speedMps) / 2));
    }

    private double mostMps2(Motion follower, Motion leader, double leaderMps2, double t) {
        double v = leader.speedMps();
        double endMps = Math.max(0, Math.min(v + leaderMps2 * t, Math.max(v, speedMps)));
        double leaderThenM = leader.positionM() + t * (v + endMps) / 2;
        // p + v t + a t^2 / 2 = leaderThen - spacing
        double spareM = leaderThenM - spacingM - follower.positionM() - follower.speedMps() * t;
        return Math.max(-brakeMps2, 2 * spareM / (t * t));
    }
}
