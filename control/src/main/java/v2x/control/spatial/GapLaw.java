package v2x.control.spatial;

import org.ejml.simple.SimpleMatrix;
import v2x.control.lateral.Riccati;
import v2x.control.spatial.MpcSettings.SpacingPolicy;

/** Car following in time: a discrete LQR with Q = I and R = 1 on the gap error and the speed difference. */
final class GapLaw {
    /** How long a command is held. The gains are computed for it. */
    static final double HOLD_S = 0.1;

    private final SpacingPolicy spacing;
    private final double gapGainPerS2;
    private final double speedGainPerS;

    GapLaw(SpacingPolicy spacing) {
        this.spacing = spacing;
        // The zero-order hold of A = [0 1; 0 0], B = [-tau; -1].
        double[] gain = Riccati.gain(
                new SimpleMatrix(new double[][] {{1, HOLD_S}, {0, 1}}),
                new SimpleMatrix(new double[] {-spacing.headwayS() * HOLD_S - HOLD_S * HOLD_S / 2, -HOLD_S}),
                SimpleMatrix.identity(2),
                1);
        gapGainPerS2 = -gain[0];
        speedGainPerS = -gain[1];
    }

    /** The acceleration, before any limit. The gap is bumper to bumper. */
    double accelMps2(double gapM, double speedMps, double aheadSpeedMps) {
        double gapErrorM = gapM - spacing.standstillGapM() - spacing.headwayS() * speedMps;
        return gapGainPerS2 * gapErrorM + speedGainPerS * (aheadSpeedMps - speedMps);
    }
}
