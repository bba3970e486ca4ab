package example;

import java.util.OptionalDouble;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** A law in which all that a controller may know enters the command, so that a change to any of it moves the digest. */
@TypeName(value = "follow", doc = "keeps a time gap by radio, a longer one on the ramp")
public record Follow(
        @Key(value = "headway", unit = Dimension.TIME, fallback = "1s", positive = true, doc = "the time gap")
        double headwayS,

        @Key(value = "gain", fallback = "0.5", min = 0, max = 10, doc = "how fast a gap error decays, in 1/s")
        double gainPerS)
        implements ControlLaw {

    private static final double GAP_AT_REST_M = 2;

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(GAP_AT_REST_M + headwayS * speedMps);
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        double brakeMps2 = Math.min(vehicle.maxBrakeMps2(), briefing.hardestBrakeMps2());
        double settleS = briefing.timing().seconds(briefing.timing().roundTicks());
        return new Controller() {
            private double errorIntegralMs;
            private boolean blind;

            @Override
            public double commandMps2(Situation now) {
                blind = now.ahead().isEmpty() || !now.ahead().get(0).heard();
                if (blind || now.timeS() < settleS) {
                    return 0;
                }
                Contact ahead = now.ahead().get(0);
                double errorM = ahead.positionM() - now.positionM() - desiredSpacingM(now);
                errorIntegralMs += errorM * now.tickS();
                double commandMps2 = (ahead.speedMps() - now.speedMps() + gainPerS * errorM) / headwayS
                        + 0.01 * errorIntegralMs
                        - 0.1 * now.accelMps2()
                        + byRadioMps2(now)
                        + bySensorMps2(now);
                return Math.max(-brakeMps2, commandMps2);
            }

            @Override
            public double desiredSpacingM(Situation now) {
                Road road = now.road();
                boolean onRamp = !road.laneAt(vehicle.lane(), now.positionM(), now.offsetM()).equals(Road.MAIN);
                double toMergeM = Math.max(0, road.mergeAtM() - now.positionM());
                double bendPerM = Math.abs(road.curvaturePerM(vehicle.lane(), now.positionM()));
                double asideM = Math.abs(road.centreAt(vehicle.lane(), now.positionM()).yM());
                double extraM = onRamp ? 0.01 * Math.min(toMergeM, 200) + 100 * bendPerM + 0.01 * asideM : 0;
                return vehicle.lengthM() + GAP_AT_REST_M + headwayS * now.speedMps() + extraM;
            }

            @Override
            public String mode() {
                return blind ? "blind" : USUAL_MODE;
            }
        };
    }

    private static double byRadioMps2(Situation now) {
        double sumMps2 = 0;
        for (Contact ahead : now.ahead()) {
            if (ahead.heard() && !ahead.timedOut()) {
                VehicleState last = ahead.last();
                double weight = ahead.originLane().equals(Road.MAIN) ? 0.1 : 0.05;
                sumMps2 += weight * (ahead.accelMps2() + last.commandMps2()) / (ahead.placesAhead() + ahead.ageS());
            }
        }
        for (Contact behind : now.behind()) {
            sumMps2 += behind.heard() ? 0.05 * (behind.speedMps() - now.speedMps()) : 0;
        }
        return sumMps2;
    }

    private static double bySensorMps2(Situation now) {
        Reading ahead = now.readings().ahead();
        return ahead == null ? 0 : 0.05 * (ahead.speedMps() - now.speedMps()) / (1 + now.readingsAgeS());
    }
}
