package v2x.vehicle;

import java.util.List;
import v2x.control.spatial.SpatialMpc;
import v2x.core.driving.Contact;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.road.Merge;
import v2x.core.road.Road;

/**
 * Notices that a guarded vehicle stands on a clear road and would never drive on: its controller waits for a neighbour
 * that is silent or behind it, or only holds the speed that traffic has left it. The fallback then drives.
 */
final class StandstillTimer {
    static final double STANDING_MPS = 1;
    static final double WAIT_S = 3;

    /** More than a platoon keeps at rest. */
    private static final double CLEAR_M = 5;

    /** How long the fallback speeds up a controller that holds its speed. */
    private static final double RESTART_S = 10;

    private final ControlLaw law;
    private final boolean accelerationLane;

    /** Drivers and planners have a speed of their own, and reasons to wait that a guard does not know. */
    private final boolean mayHoldSpeed;

    private double standingS;

    /** Until when a stop counts as the traffic's doing, rather than a scripted braking's or the controller's own. */
    private double heldUpUntilS;

    private boolean released;
    private double restartUntilS;

    StandstillTimer(ControlLaw law, Road road) {
        Merge merge = Merge.of(road);
        accelerationLane = merge != null && merge.hasAccelerationLane();
        this.law = law;
        mayHoldSpeed = !law.looksAround() && !law.plans();
    }

    /** Takes a tick's command, the guard's limit on it, and the room in its own lane. */
    void advance(VehicleSituation now, double commandMps2, double limitMps2, double roomM) {
        boolean standing = now.speedMps() < STANDING_MPS;
        standingS = standing ? standingS + now.tickS() : 0;
        boolean held = !now.ahead().isEmpty() || roomM < CLEAR_M || limitMps2 < Math.min(0, commandMps2);
        if (held || (standing && now.timeS() < heldUpUntilS)) {
            heldUpUntilS = now.timeS() + WAIT_S;
        }
        boolean stuck = standingS >= WAIT_S && roomM >= CLEAR_M;
        released = (released || stuck) && waitsInVain(now);
        if (stuck && mayHoldSpeed && now.timeS() < heldUpUntilS && commandMps2 == 0 && nobodyStandsAhead(now)) {
            restartUntilS = now.timeS() + RESTART_S;
        }
    }

    boolean needsFallback(Situation now) {
        return released || now.timeS() < restartUntilS;
    }

    private static boolean nobodyStandsAhead(Situation now) {
        Reading seen = now.readings().ahead();
        return (seen == null || seen.speedMps() >= STANDING_MPS)
                && now.ahead().stream().allMatch(other -> other.timedOut() || other.speedMps() >= STANDING_MPS);
    }

    /** One that stands on an acceleration lane may need this vehicle out of its way. */
    private boolean cannotLead(Contact other, VehicleSituation now) {
        return other.positionM() <= now.known().positionM()
                || (accelerationLane
                        && other.speedMps() < STANDING_MPS
                        && now.lane().equals(Road.MAIN)
                        && !other.last().lane().equals(Road.MAIN));
    }

    /** A planner gives up on a message sooner than the vehicle's timeout may, and plans when it is a tick older. */
    private boolean isSilent(Contact other, Situation now) {
        return other.timedOut() || (law instanceof SpatialMpc && other.ageS() + now.tickS() / 2 > SpatialMpc.FRESH_S);
    }

    private boolean waitsInVain(VehicleSituation now) {
        List<Contact> ahead = now.ahead();
        for (int i = 0; i < ahead.size(); i++) {
            Contact other = ahead.get(i);
            boolean first = i == ahead.size() - 1;
            if (isSilent(other, now)
                    ? law.needs(other.placesAhead(), first)
                    : law.reads(other.placesAhead(), first) && cannotLead(other, now)) {
                return true;
            }
        }
        // A planner changes lane only ahead of a follower that it hears, and that is behind it.
        Contact follower = law.plans() && !now.behind().isEmpty() ? now.behind().get(0) : null;
        return follower != null
                && (isSilent(follower, now)
                        || follower.positionM() >= now.known().positionM());
    }
}
