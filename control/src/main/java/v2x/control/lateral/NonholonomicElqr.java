package v2x.control.lateral;

import org.ejml.simple.SimpleMatrix;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.SteeringLaw;
import v2x.core.units.Dimension;

/** The ELQR of a kinematic bicycle that commands its steering rate. */
@TypeName(value = "elqr-nonholonomic", doc = "the same for a car with front wheels, commanding their steering rate")
public record NonholonomicElqr(
        @ExtendedLqr.EffortKey double effort,

        @Key(
                value = "wheelbase",
                unit = Dimension.LENGTH,
                fallback = "2.7m",
                min = 0.1,
                max = 30,
                doc = "the distance between its axles")
        double wheelbaseM)
        implements SteeringLaw {
    @Override
    public Steering start(double offsetM, double headingRad, double tickS) {
        var gains = new GainSchedule(v -> Riccati.gain(
                new SimpleMatrix(new double[][] {{1, v * tickS, 0}, {0, 1, v * tickS / wheelbaseM}, {0, 0, 1}}),
                new SimpleMatrix(new double[] {0, 0, tickS}),
                SimpleMatrix.identity(3),
                effort));
        return new ExtendedLqr(offsetM, headingRad) {
            @Override
            public double steeringRad() {
                return state().steeringRad();
            }

            @Override
            LateralState next(LateralState now, double speedMps, double roadCurvaturePerM) {
                double r = now.offsetM();
                double e = now.headingErrorRad();
                double delta = now.steeringRad();
                double[] k = gains.at(speedMps);
                double commandRadPerS = -(k[0] * r + k[1] * e + k[2] * (delta - wheelbaseM * roadCurvaturePerM));
                double alongMps = speedMps * (1 - r * roadCurvaturePerM);
                double yawRateRadPerS = alongMps * StrictMath.tan(delta) / (wheelbaseM * StrictMath.cos(e));
                return new LateralState(
                        r + tickS * alongMps * StrictMath.tan(e),
                        e + tickS * (yawRateRadPerS - speedMps * roadCurvaturePerM),
                        delta + tickS * commandRadPerS);
            }
        };
    }
}
