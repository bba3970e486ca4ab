package v2x.control.lateral;

import v2x.core.config.TypeName;
import v2x.core.driving.SteeringLaw;

/** The ELQR of a vehicle that commands its yaw rate mu directly: {@code r' = v tan e}, {@code e' = mu - v c}. */
@TypeName(
        value = "elqr-holonomic",
        doc = "LQR on offset and heading that commands the yaw rate, with the road's curvature fed forward")
public record HolonomicElqr(@ExtendedLqr.EffortKey double effort) implements SteeringLaw {
    @Override
    public Steering start(double offsetM, double headingRad, double tickS) {
        return new ExtendedLqr(offsetM, headingRad) {
            @Override
            LateralState next(LateralState now, double speedMps, double roadCurvaturePerM) {
                // The continuous Riccati equation of a double integrator has this closed form.
                double v = Math.max(speedMps, GainSchedule.LEAST_SPEED_MPS);
                double offsetGain = Math.sqrt(1 / effort);
                double headingGain = Math.sqrt(1 / effort + 2 * v * offsetGain);
                double mu =
                        speedMps * roadCurvaturePerM - offsetGain * now.offsetM() - headingGain * now.headingErrorRad();
                return new LateralState(
                        now.offsetM() + tickS * speedMps * StrictMath.tan(now.headingErrorRad()),
                        now.headingErrorRad() + tickS * (mu - speedMps * roadCurvaturePerM),
                        0);
            }
        };
    }
}
