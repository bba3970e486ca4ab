package v2x.control.lateral;

import org.ejml.simple.SimpleMatrix;

/**
 * The steering half of the temporal baseline: a discrete LQR whose yaw rate is limited, and held for a period. It caches
 * gains, so give each thread its own.
 */
public final class YawRateLqr {
    // The lateral weights of the spatial MPC, so that the two are tuned alike.
    private static final double OFFSET_WEIGHT = 0.33;
    private static final double HEADING_WEIGHT = 0.1;

    private final double maxYawRateRadPerS;
    private final GainSchedule gains;

    public YawRateLqr(double holdS, double maxYawRateRadPerS) {
        if (!(holdS > 0 && maxYawRateRadPerS > 0) || !Double.isFinite(holdS)) {
            throw new IllegalArgumentException("need holdS > 0 and maxYawRateRadPerS > 0, got " + holdS + " s and "
                    + maxYawRateRadPerS + " rad/s");
        }
        this.maxYawRateRadPerS = maxYawRateRadPerS;
        // The zero-order hold of A = [0 v; 0 0], B = [0; 1].
        gains = new GainSchedule(v -> Riccati.gain(
                new SimpleMatrix(new double[][] {{1, v * holdS}, {0, 1}}),
                new SimpleMatrix(new double[] {v * holdS * holdS / 2, holdS}),
                SimpleMatrix.diag(OFFSET_WEIGHT, HEADING_WEIGHT),
                1));
    }

    public double yawRateRadPerS(double offsetM, double headingErrorRad, double speedMps, double roadCurvaturePerM) {
        double[] k = gains.at(speedMps);
        double omega = speedMps * roadCurvaturePerM - k[0] * offsetM - k[1] * headingErrorRad;
        return Math.max(-maxYawRateRadPerS, Math.min(maxYawRateRadPerS, omega));
    }
}
