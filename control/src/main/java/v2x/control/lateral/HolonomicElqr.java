package v2x.control.lateral;

/** The ELQR of a vehicle that commands its yaw rate mu directly: {@code r' = v tan e}, {@code e' = mu - v c}. */
public record HolonomicElqr(double effort, double tickS) implements Elqr {
    public HolonomicElqr {
        if (!(effort > 0 && tickS > 0) || !Double.isFinite(effort + tickS)) {
            throw new IllegalArgumentException("need effort > 0 and tickS > 0, got " + effort + " and " + tickS + " s");
        }
    }

    @Override
    public double commandRadPerS(LateralState state, double speedMps, double roadCurvaturePerM) {
        // The continuous Riccati equation of a double integrator has this closed form.
        double v = Math.max(speedMps, GainSchedule.LEAST_SPEED_MPS);
        double offsetGain = Math.sqrt(1 / effort);
        double headingGain = Math.sqrt(1 / effort + 2 * v * offsetGain);
        return speedMps * roadCurvaturePerM - offsetGain * state.offsetM() - headingGain * state.headingErrorRad();
    }

    @Override
    public LateralState step(LateralState state, double speedMps, double roadCurvaturePerM) {
        double mu = commandRadPerS(state, speedMps, roadCurvaturePerM);
        return new LateralState(
                state.offsetM() + tickS * speedMps * StrictMath.tan(state.headingErrorRad()),
                state.headingErrorRad() + tickS * (mu - speedMps * roadCurvaturePerM),
                0);
    }
}
