package v2x.vehicle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.guard.RoadHazards;
import v2x.control.guard.StoppingEnvelope;
import v2x.control.platoon.Acc;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.Stale;
import v2x.core.scenario.VehicleSpec;

/** Sets the speed by the sensors alone while a neighbour that the controller needs is silent, and for a while after. */
final class SensorFallback {
    /** How fast the gap opens towards ACC's. Each vehicle in a string slows by this much more than the one ahead. */
    private static final double OPENING_MPS = 1;
    /** The radio must stay fresh this long before the controller is trusted again. */
    private static final double HYSTERESIS_S = 2;

    private static final double HANDOVER_S = 1;
    /** With nobody in sight, a vehicle that fell back at rest still drives on. */
    private static final double LEAST_FREE_MPS = 50 / 3.6;

    private static final double CATCH_UP_MPS = 5;

    private final ControlLaw law;
    private final boolean onSilence;
    private final double freeMps;
    private final double widthM;
    private final boolean hazards;

    /** Null for a planner, which minds the road itself. */
    private final @Nullable StoppingEnvelope envelope;

    private boolean active;
    private double silentAtS;
    private double shortfallM;
    /** The sensor's share of the command. */
    private double share;

    SensorFallback(VehicleSpec vehicle, Briefing briefing) {
        onSilence = vehicle.stale().fallback() == Stale.Fallback.ACC;
        widthM = vehicle.widthM();
        hazards = RoadHazards.existOn(briefing.scenario().road());
        envelope = hazards && !vehicle.controller().plans() ? new StoppingEnvelope(vehicle, briefing) : null;
        law = vehicle.controller();
        freeMps = Math.max(LEAST_FREE_MPS, vehicle.speedMps());
    }

    /**
     * @param stuck whether to drive although no neighbour need be silent
     * @param steered whether the controller has ever steered
     */
    double commandMps2(VehicleSituation exact, Controller controller, boolean stuck, boolean steered) {
        Situation now = exact.known();
        if (stuck || (onSilence && (lacksNeighbour(now) || controller.lacksInput(now)))) {
            if (share == 0) {
                takeOver(now);
            }
            active = true;
            silentAtS = now.timeS();
        } else if (now.timeS() - silentAtS >= HYSTERESIS_S) {
            active = false;
        }
        share = active ? 1 : Math.max(0, share - now.tickS() / HANDOVER_S);
        if (share == 0) {
            return controller.commandMps2(now);
        }
        if (active && (steered || hazards)) {
            controller.commandMps2(now); // for its steering
        }
        double ownMps2 = Math.min(sensorMps2(now), roadLimitMps2(exact, controller));
        return active ? ownMps2 : share * ownMps2 + (1 - share) * controller.commandMps2(now);
    }

    private double roadLimitMps2(VehicleSituation now, Controller controller) {
        double limitMps2 = controller.fallbackLimitMps2(now.known());
        return envelope == null
                ? limitMps2
                : Math.min(
                        limitMps2,
                        envelope.limitMps2(
                                now.body(), RoadHazards.stopByM(now.road(), now.positionM(), now.offsetM(), widthM)));
    }

    boolean active() {
        return active;
    }

    private boolean lacksNeighbour(Situation now) {
        List<Contact> ahead = now.ahead();
        for (int i = 0; i < ahead.size(); i++) {
            if (ahead.get(i).timedOut() && law.needs(ahead.get(i).placesAhead(), i == ahead.size() - 1)) {
                return true;
            }
        }
        return false;
    }

    /** ACC takes the present gap as its first target, so that the switch causes no jolt. */
    private void takeOver(Situation now) {
        Reading seen = now.readings().ahead();
        double gapM = seen == null
                ? Double.POSITIVE_INFINITY
                : seen.positionAfterM(now.readingsAgeS()) - seen.lengthM() - now.positionM();
        shortfallM = Math.max(0, Acc.STANDARD.steadyGapM(now.speedMps(), 0).orElseThrow() - gapM);
    }

    private double sensorMps2(Situation now) {
        Acc usual = Acc.STANDARD;
        shortfallM = Math.max(0, Math.min(shortfallM - OPENING_MPS * now.tickS(), usual.timeGapS() * now.speedMps()));
        Reading seen = now.readings().ahead();
        double setMps = seen == null ? freeMps : Math.max(freeMps, seen.speedMps()) + CATCH_UP_MPS;
        return new Acc(
                        usual.timeGapS(),
                        usual.gapM() - shortfallM,
                        usual.lambdaPerS(),
                        null,
                        null,
                        usual.approachMps2())
                .commandMps2(now, usual.timeGapS(), setMps);
    }
}
