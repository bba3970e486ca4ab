package v2x.control.lateral;

import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.SteeringLaw;
import v2x.core.units.Dimension;

/** The two extended LQRs as steering laws for a scenario. */
public final class ElqrSteering implements SteeringLaw.Steering {
    private final Elqr law;
    private LateralState state;

    private ElqrSteering(Elqr law, double offsetM, double headingRad) {
        this.law = law;
        state = new LateralState(offsetM, headingRad, 0);
    }

    @TypeName(
            value = "elqr-holonomic",
            doc = "LQR on offset and heading that commands the yaw rate, with the road's curvature fed forward")
    public record Holonomic(
            @Key(
                    value = "effort",
                    fallback = "100",
                    min = 1e-3,
                    max = 1e6,
                    doc = "the weight R on the command, against 1 on each state")
            double effort)
            implements SteeringLaw {
        @Override
        public Steering start(double offsetM, double headingRad, double tickS) {
            return new ElqrSteering(new HolonomicElqr(effort, tickS), offsetM, headingRad);
        }
    }

    @TypeName(value = "elqr-nonholonomic", doc = "the same for a car with front wheels, commanding their steering rate")
    public record Nonholonomic(
            @Key(
                    value = "effort",
                    fallback = "100",
                    min = 1e-3,
                    max = 1e6,
                    doc = "the weight R on the command, against 1 on each state")
            double effort,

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
            return new ElqrSteering(new NonholonomicElqr(effort, wheelbaseM, tickS), offsetM, headingRad);
        }
    }

    @Override
    public void step(double speedMps, double roadCurvaturePerM) {
        state = law.step(state, speedMps, roadCurvaturePerM);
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
