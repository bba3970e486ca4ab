package v2x.core.driving;

import java.util.List;
import java.util.OptionalDouble;
import v2x.core.config.Choice;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/**
 * A kind of controller: a record of {@link v2x.core.config.Key}s with a {@link v2x.core.config.TypeName}. Vehicles can
 * share one law, so whatever changes during a run belongs in the {@link Controller} that it starts.
 */
@Choice("controller")
public interface ControlLaw {
    /** A controller for one vehicle and one run. */
    Controller start(VehicleSpec vehicle, Briefing briefing);

    /** The gap, bumper to bumper, that it settles at behind a vehicle of this speed and length, if it keeps one. */
    default OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.empty();
    }

    /**
     * Whether it uses the messages of a neighbour.
     *
     * @param placesAhead 1 for the predecessor, -1 for the follower
     * @param first whether the neighbour is its leader: the farthest ahead of those that it listens to
     */
    default boolean reads(int placesAhead, boolean first) {
        return true;
    }

    /**
     * Whether the vehicle switches to its {@link v2x.core.scenario.Stale.Fallback} when this neighbour ahead times out.
     * The parameters are those of {@link #reads}.
     */
    default boolean needs(int placesAhead, boolean first) {
        return reads(placesAhead, first);
    }

    /** Whether it publishes trajectories, and listens to its neighbours'. */
    default boolean plans() {
        return false;
    }

    /** Whether it sets its own path across the road, which a sumo road does not allow. */
    default boolean steers() {
        return plans();
    }

    /** The radio that its vehicle has, unless the scenario says otherwise. */
    default Equipment equipment() {
        return Equipment.BEACONS;
    }

    /**
     * Whether it asks for {@link Situation#readings} or {@link Situation#road}. If not, and if no guard or fallback does,
     * its vehicle's sensors may go unsampled.
     */
    default boolean usesSensors() {
        return true;
    }

    /** Whether its {@link Readings} include the {@link Surroundings} on a road with a merge. */
    default boolean looksAround() {
        return false;
    }

    /**
     * The speed at which a vehicle of the demand enters behind another, or NaN if it must wait for more room. On an
     * empty road the gap is infinite.
     */
    default double entrySpeedMps(VehicleSpec vehicle, double gapM, double aheadMps, double lengthAheadM) {
        double matchedMps = Math.min(vehicle.speedMps(), aheadMps);
        double spareM = gapM - steadyGapM(matchedMps, lengthAheadM).orElse(2 + matchedMps);
        // The speed from which a third of its braking slows it to the other's within the spare room.
        return spareM < 0
                ? Double.NaN
                : Math.min(
                        vehicle.speedMps(), Math.sqrt(aheadMps * aheadMps + 2 * spareM * vehicle.maxBrakeMps2() / 3));
    }

    /** What the user should know about how the parameters were understood. */
    default List<String> notes() {
        return List.of();
    }
}
