package v2x.control.lateral;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import v2x.core.config.Key;
import v2x.core.driving.SteeringLaw;

/**
 * An extended LQR and the vehicle model that it steers: LQR feedback with Q = I and R = effort, plus feed-forward of
 * the road's curvature. From Tianyi Chen, <i>A Novel Approach of Connected and Automated Vehicle Control and Stochastic
 * Capacity Analysis Under On-ramp Merging Scenario</i> (2021). Speed is an input, and nothing feeds back into it.
 */
abstract class ExtendedLqr implements SteeringLaw.Steering {
    /** The key {@code effort} of both laws. */
    @Key(
            value = "effort",
            fallback = "100",
            min = 1e-3,
            max = 1e6,
            doc = "the weight R on the command, against 1 on each state")
    @Retention(RetentionPolicy.RUNTIME)
    @interface EffortKey {}

    private LateralState state;

    ExtendedLqr(double offsetM, double headingRad) {
        state = new LateralState(offsetM, headingRad, 0);
    }

    /** The state one tick later under the law's command, by forward Euler. The speed is along the centre line. */
    abstract LateralState next(LateralState now, double speedMps, double roadCurvaturePerM);

    final LateralState state() {
        return state;
    }

    @Override
    public void step(double speedMps, double roadCurvaturePerM) {
        state = next(state, speedMps, roadCurvaturePerM);
    }

    @Override
    public double offsetM() {
        return state.offsetM();
    }

    @Override
    public double headingRad() {
        return state.headingErrorRad();
    }
}
