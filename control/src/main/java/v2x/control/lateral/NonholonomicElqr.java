package v2x.control.lateral;

import org.ejml.simple.SimpleMatrix;

/** The ELQR of a kinematic bicycle that commands its steering rate. It caches gains, so give each thread its own. */
public final class NonholonomicElqr implements Elqr {

    private final double wheelbaseM;
    private final double tickS;
    private final GainSchedule gains;

    public NonholonomicElqr(double effort, double wheelbaseM, double tickS) {
        if (!(wheelbaseM > 0 && tickS > 0) || !Double.isFinite(wheelbaseM + tickS)) {
            throw new IllegalArgumentException(
                    "need wheelbaseM > 0 and tickS > 0, got " + wheelbaseM + " m and " + tickS + " s");
        }
        this.wheelbaseM = wheelbaseM;
        this.tickS = tickS;
        gains = new GainSchedule(v -> Riccati.gain(
                new SimpleMatrix(new double[][] {{1, v * tickS, 0}, {0, 1, v * tickS / wheelbaseM}, {0, 0, 1}}),
                new SimpleMatrix(new double[] {0, 0, tickS}),
                SimpleMatrix.identity(3),
                effort));
    }

    @Override
    public double commandRadPerS(LateralState state, double speedMps, double roadCurvaturePerM) {
        double[] k = gains.at(speedMps);
        double steeringErrorRad = state.steeringRad() - wheelbaseM * roadCurvaturePerM;
        return -(k[0] * state.offsetM() + k[1] * state.headingErrorRad() + k[2] * steeringErrorRad);
    }

    @Override
    public LateralState step(LateralState state, double speedMps, double roadCurvaturePerM) {
        double r = state.offsetM();
        double e = state.headingErrorRad();
        double delta = state.steeringRad();
        double alongMps = speedMps * (1 - r * roadCurvaturePerM);
        double yawRateRadPerS = alongMps * StrictMath.tan(delta) / (wheelbaseM * StrictMath.cos(e));
        return new LateralState(
                r + tickS * alongMps * StrictMath.tan(e),
                e + tickS * (yawRateRadPerS - speedMps * roadCurvaturePerM),
                delta + tickS * commandRadPerS(state, speedMps, roadCurvaturePerM));
    }
}
