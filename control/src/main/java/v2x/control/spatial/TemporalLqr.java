package v2x.control.spatial;

import v2x.control.lateral.YawRateLqr;
import v2x.control.spatial.MpcSettings.Limits;
import v2x.control.spatial.MpcSettings.SpacingPolicy;

/**
 * The baseline that the paper compares with in its section 6.3: a follower controlled in time by two LQRs, which sees
 * the road's curvature only where it is. The paper gives no equations or gains for it, so these are ours.
 */
public final class TemporalLqr {
    /** How long a decision is held. The gains are computed for it. */
    public static final double HOLD_S = 0.1;

    /** An acceleration and an absolute yaw rate, to be held for {@link #HOLD_S}. */
    public record Decision(double accelMps2, double yawRateRadPerS) {
        /** The command for one tick. The road may bend under a held yaw rate, so ask again at every tick. */
        public DriveCommand command(RoadState state, PlannerRoad road) {
            return new DriveCommand(
                    accelMps2, yawRateRadPerS * state.paceSPerM() - road.curvaturePerM(state.positionM()));
        }
    }

    private final Limits limits;
    private final GapLaw gapLaw;
    private final YawRateLqr steering;

    public TemporalLqr(SpacingPolicy spacing, Limits limits, double maxYawRateRadPerS) {
        this.limits = limits;
        gapLaw = new GapLaw(spacing, HOLD_S);
        steering = new YawRateLqr(HOLD_S, maxYawRateRadPerS);
    }

    /** Decides for the next {@link #HOLD_S}. The gap is bumper to bumper. */
    public Decision decide(RoadState state, PlannerRoad road, double gapM, double aheadSpeedMps) {
        return new Decision(
                limits.clipMps2(gapLaw.accelMps2(gapM, state.speedMps(), aheadSpeedMps)),
                steering.yawRateRadPerS(
                        state.offsetM(),
                        state.headingErrorRad(),
                        state.speedMps(),
                        road.curvaturePerM(state.positionM())));
    }
}
