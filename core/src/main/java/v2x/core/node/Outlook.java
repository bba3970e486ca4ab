package v2x.core.node;

import java.util.List;
import v2x.core.scenario.Stale;

/**
 * What a vehicle believes and intends at a border. It is asked for only in a run that somebody watches.
 *
 * @param beliefs one for each neighbour in its row that it has heard of
 * @param plan the rest of its last plan, or nothing if it does not plan
 */
public record Outlook(List<Belief> beliefs, List<Place> plan, Stale.Policy policy, boolean guarded) {

    /** Where it takes a neighbour to be now, from a message of this age. */
    public record Belief(String id, String originLane, Place place, double lengthM, double ageS, boolean timedOut) {}

    public record Place(double positionM, double offsetM) {}
}
