package v2x.control.planning;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.DriveCommand;
import v2x.control.spatial.MpcSettings;
import v2x.control.spatial.TemporalLqr;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** {@link TemporalLqr} as a controller: it follows its predecessor's states, and sees the curvature only where it is. */
@TypeName(
        value = "temporal-lqr",
        doc = "the baseline for spatial-mpc: LQR on gap and offset, each command held for 0.1s")
public record TemporalBaseline(
        @Key(
                value = "headway",
                unit = Dimension.TIME,
                fallback = "1s",
                positive = true,
                doc = "the gap that it adds for each m/s of speed")
        double headwayS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "2m", min = 0, doc = "bumper to bumper at rest")
        double gapM,

        @Key(
                value = "max_yaw_rate",
                unit = Dimension.ANGULAR_RATE,
                fallback = "2rad/s",
                positive = true,
                doc = "how fast it can turn")
        double maxYawRateRadPerS)
        implements ControlLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        var law = new TemporalLqr(
                new MpcSettings.SpacingPolicy(headwayS, 0, gapM), MpcSettings.Limits.DEFAULT, maxYawRateRadPerS);
        // It asks only for the curvature under its own wheels, so it needs no map.
        var road = new PlannerRoadAdapter(briefing.scenario().road(), vehicle, Double.POSITIVE_INFINITY);
        return new Controller() {
            private TemporalLqr.@Nullable Decision decision;
            private double decidedAtS;
            private double curvaturePerM;

            @Override
            public double commandMps2(Situation now) {
                if (decision == null || now.timeS() - decidedAtS > TemporalLqr.HOLD_S - now.tickS() / 2) {
                    decidedAtS = now.timeS();
                    Contact ahead = now.ahead().isEmpty() || !now.ahead().get(0).heard()
                            ? null
                            : now.ahead().get(0);
                    double seenGapM = ahead == null
                            ? gapM + headwayS * now.speedMps()
                            : ahead.positionM() - ahead.last().lengthM() - now.positionM();
                    decision = law.decide(
                            PlanningController.stateOf(now),
                            road,
                            seenGapM,
                            ahead == null ? now.speedMps() : ahead.speedMps());
                }
                DriveCommand command = decision.command(PlanningController.stateOf(now), road);
                curvaturePerM = command.relativeCurvaturePerM();
                return command.accelMps2();
            }

            @Override
            public double curvaturePerM() {
                return curvaturePerM;
            }
        };
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM + headwayS * speedMps);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead == 1;
    }
}
