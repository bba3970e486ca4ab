package v2x.control.lateral;

/**
 * An extended LQR and the vehicle model that it steers: LQR feedback with Q = I and R = effort, plus feed-forward of
 * the road's curvature. From Tianyi Chen, <i>A Novel Approach of Connected and Automated Vehicle Control and Stochastic
 * Capacity Analysis Under On-ramp Merging Scenario</i> (2021). Speed is an input, and nothing feeds back into it.
 */
public interface Elqr {
    /** The law's command: a yaw rate or a steering rate, as its model has it. */
    double commandRadPerS(LateralState state, double speedMps, double roadCurvaturePerM);

    /** The state one tick later under that command, by forward Euler. The speed is along the centre line. */
    LateralState step(LateralState state, double speedMps, double roadCurvaturePerM);
}
