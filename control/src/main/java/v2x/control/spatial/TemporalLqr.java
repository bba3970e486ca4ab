package v2x.control.spatial;

import static v2x.control.spatial.GapLaw.HOLD_S;

import org.ejml.simple.SimpleMatrix;
import v2x.control.lateral.GainSchedule;
import v2x.control.lateral.Riccati;
import v2x.control.spatial.MpcSettings.Limits;
import v2x.control.spatial.MpcSettings.SpacingPolicy;
import v2x.core.driving.Contact;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;

/**
 * The baseline that the paper compares with in its section 6.3: a follower controlled in time by two LQRs, which sees
 * the road's curvature only where it is. The paper gives no equations or gains for it, so these are ours.
 */
final class TemporalLqr implements Controller {
    // The lateral weights of the spatial MPC, so that the two are tuned alike.
    private static final double OFFSET_WEIGHT = 0.33;
    private static final double HEADING_WEIGHT = 0.1;

    private final TemporalBaseline law;
    private final PlannerRoad road;
    private final GapLaw gapLaw;

    /** For the zero-order hold of A = [0 v; 0 0], B = [0; 1]. */
    private final GainSchedule steeringGains = new GainSchedule(v -> Riccati.gain(
            new SimpleMatrix(new double[][] {{1, v * HOLD_S}, {0, 1}}),
            new SimpleMatrix(new double[] {v * HOLD_S * HOLD_S / 2, HOLD_S}),
            SimpleMatrix.diag(OFFSET_WEIGHT, HEADING_WEIGHT),
            1));

    private double decidedAtS = Double.NEGATIVE_INFINITY;
    private double accelMps2;
    private double yawRateRadPerS;
    private double curvaturePerM;

    TemporalLqr(TemporalBaseline law, PlannerRoad road) {
        this.law = law;
        this.road = road;
        gapLaw = new GapLaw(new SpacingPolicy(law.headwayS(), 0, law.gapM()));
    }

    @Override
    public double commandMps2(Situation now) {
        double roadCurvaturePerM = road.curvaturePerM(now.positionM());
        if (now.timeS() - decidedAtS > HOLD_S - now.tickS() / 2) {
            decidedAtS = now.timeS();
            accelMps2 = Limits.DEFAULT.clipMps2(followMps2(now));
            double[] k = steeringGains.at(now.speedMps());
            double omega = now.speedMps() * roadCurvaturePerM - k[0] * now.offsetM() - k[1] * now.headingRad();
            yawRateRadPerS = Math.max(-law.maxYawRateRadPerS(), Math.min(law.maxYawRateRadPerS(), omega));
        }
        // The road may bend under a held yaw rate, so the curvature relative to it changes at every tick.
        curvaturePerM = yawRateRadPerS * RoadState.of(now).paceSPerM() - roadCurvaturePerM;
        return accelMps2;
    }

    /** With nobody heard ahead, the gap and the speed are taken to be right. */
    private double followMps2(Situation now) {
        double v = now.speedMps();
        if (now.ahead().isEmpty() || !now.ahead().get(0).heard()) {
            return gapLaw.accelMps2(law.gapM() + law.headwayS() * v, v, v);
        }
        Contact ahead = now.ahead().get(0);
        return gapLaw.accelMps2(ahead.positionM() - ahead.last().lengthM() - now.positionM(), v, ahead.speedMps());
    }

    @Override
    public double curvaturePerM() {
        return curvaturePerM;
    }
}
