package v2x.vehicle;

import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.external.ExternalSpec;
import v2x.core.message.VehicleState;
import v2x.core.node.SumoFeedback;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;

/** A vehicle's side of sharing its motion with SUMO: who drives in a round, and what SUMO has allowed. */
final class SumoHandover {
    /** As a platooning law nears its top speed, and as gently as a cruise control from above it. */
    private static final double LIMIT_GAIN_PER_S = 2;

    private static final double SLOWING_MPS2 = 1.5;

    private final boolean keepsSpeedLimit;
    private final boolean hasMerge;
    private final double lagS;
    private final double roundS;
    private SumoFeedback last = SumoFeedback.LEFT;
    private boolean decided;
    private boolean sumoDrives = true;

    SumoHandover(VehicleSpec vehicle, SumoRoad road, double roundS) {
        keepsSpeedLimit = road.rules()
                && !(vehicle.controller() instanceof ExternalSpec)
                && vehicle.controller().getClass().getName().startsWith("v2x.");
        hasMerge = road.merge() != null;
        lagS = vehicle.lagS();
        this.roundS = roundS;
    }

    /** Call before each round. */
    void take(SumoFeedback feedback) {
        last = feedback;
        decided = false;
        sumoDrives = feedback.driver() == SumoFeedback.Driver.SUMO;
    }

    /** Whether SUMO drives this tick. A round's first tick decides, but a scripted braking takes over at once. */
    boolean sumoDrives(Situation now, boolean braking) {
        if (!decided && last.driver() == SumoFeedback.Driver.CONTROLLER_BEHIND_NEIGHBOUR) {
            sumoDrives = now.ahead().stream().noneMatch(Contact::heard) || (hasMerge && isBehindOutsider(now));
        }
        decided = true;
        sumoDrives &= !braking;
        return sumoDrives;
    }

    /**
     * Whether the vehicle in sight is outside the order, and comes before the predecessor. Such a vehicle ends a string,
     * but a merge's order skips it, and a cooperative law would follow it closely with no word of its braking.
     */
    private static boolean isBehindOutsider(Situation now) {
        Reading seen = now.readings().ahead();
        Contact nearest = now.ahead().get(0);
        return seen != null
                && nearest.placesAhead() == 1
                && nearest.heard()
                && seen.positionAfterM(now.readingsAgeS()) < nearest.positionM()
                && now.ahead().stream().noneMatch(each -> each.id().equals(seen.id()));
    }

    boolean sumoDroveRound() {
        return sumoDrives;
    }

    /** A built-in law's command, cut to keep the speed limit. Under a lag the speed settles at v + lag * a. */
    double withinSpeedLimitMps2(double commandMps2, Situation now) {
        Double limitMps = now.readings().speedLimitMps();
        if (!keepsSpeedLimit || limitMps == null) {
            return commandMps2;
        }
        double roomMps = limitMps - now.speedMps() - lagS * now.accelMps2() - now.pendingSpeedChangeMps();
        return Math.min(commandMps2, Math.max(-SLOWING_MPS2, roomMps * Math.min(LIMIT_GAIN_PER_S, 1 / now.tickS())));
    }

    /**
     * The state to send. A vehicle that SUMO held back in the last round is likely held again, as at a red light, and
     * must not draw its followers on with an acceleration that it will not get.
     */
    VehicleState expected(VehicleState own) {
        SumoFeedback.@Nullable TrueMotion held = last.overruled() && !sumoDrives ? last.correction() : null;
        if (held == null) {
            return own;
        }
        double speedMps = Math.min(own.speedMps(), Math.max(0, held.speedMps() + held.accelMps2() * roundS));
        double accelMps2 = Math.min(own.accelMps2(), (speedMps - held.speedMps()) / roundS);
        return new VehicleState(
                own.lane(),
                own.originLane(),
                Math.min(own.positionM(), held.positionM() + (held.speedMps() + speedMps) / 2 * roundS),
                speedMps,
                accelMps2,
                Math.min(own.commandMps2(), accelMps2),
                own.offsetM(),
                own.headingRad(),
                own.lengthM(),
                own.map());
    }
}
