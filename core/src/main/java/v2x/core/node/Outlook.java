package v2x.core.node;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Stale;

/**
 * What a vehicle believes and intends at a border. It is asked for only in a run that somebody watches.
 *
 * @param beliefs one for each neighbour in its row that it has heard of
 * @param plan the rest of its last plan, or nothing if it does not plan
 */
public record Outlook(List<Belief> beliefs, List<Place> plan, Stale.Policy policy, boolean guarded) {

    /** Where it takes a neighbour to be now, from a message of this age. */
    public record Belief(
            String id,
            String originLane,
            Place place,
            double lengthM,
            double ageS,
            boolean timedOut,
            @Nullable Double speedMps,
            @Nullable Double accelMps2) {
        /** With no belief about its motion. */
        public Belief(String id, String originLane, Place place, double lengthM, double ageS, boolean timedOut) {
            this(id, originLane, place, lengthM, ageS, timedOut, null, null);
        }
    }

    /** With every place further along the road and to the left. */
    public Outlook displaced(double alongM, double leftM) {
        if (alongM == 0 && leftM == 0) {
            return this;
        }
        UnaryOperator<Place> moved = place -> new Place(place.positionM() + alongM, place.offsetM() + leftM);
        return new Outlook(
                beliefs.stream()
                        .map(old -> new Belief(
                                old.id(),
                                old.originLane(),
                                moved.apply(old.place()),
                                old.lengthM(),
                                old.ageS(),
                                old.timedOut(),
                                old.speedMps(),
                                old.accelMps2()))
                        .toList(),
                plan.stream().map(moved).toList(),
                policy,
                guarded);
    }

    public record Place(double positionM, double offsetM) {}
}
