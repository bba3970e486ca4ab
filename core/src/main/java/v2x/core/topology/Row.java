package v2x.core.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;

/** One vehicle's part of a topology: who is next ahead in the order, heard or not, and whom it listens to. */
public record Row(Topology.@Nullable Member predecessor, List<Neighbour> listens) {
    /** The {@code placesAhead} of a neighbour in another platoon, or on another road. Such neighbours come last. */
    public static final int NO_PLACE = 0;

    /**
     * A vehicle listened to; {@code placesAhead} is 1 for the predecessor, -1 for the follower, or {@link #NO_PLACE}.
     *
     * @param shiftM what to add to its positions to get the listener's, where the two count along different routes
     */
    public record Neighbour(
            String id,
            String originLane,
            int placesAhead,
            @AddedField @Nullable Double shiftM) {
        /** One that counts positions as the listener does. */
        public Neighbour(String id, String originLane, int placesAhead) {
            this(id, originLane, placesAhead, null);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Neighbour that
                    && id.equals(that.id)
                    && originLane.equals(that.originLane)
                    && placesAhead == that.placesAhead
                    && Objects.equals(shiftM, that.shiftM);
        }

        @Override
        public int hashCode() {
            return 31 * id.hashCode() + placesAhead;
        }
    }

    // Spelt out, because a JVM takes longer to generate a record's own than a node takes for a hundred rounds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row that
                && Objects.equals(predecessor, that.predecessor)
                && Objects.equals(listens, that.listens);
    }

    @Override
    public int hashCode() {
        return Objects.hash(predecessor, listens);
    }

    /** The ids of the predecessor, and of the farthest neighbours ahead and behind, as far as there are any. */
    public List<String> ends() {
        Comparator<Neighbour> backFirst = Comparator.comparingInt(Neighbour::placesAhead);
        return Stream.of(
                        Optional.ofNullable(predecessor).map(Topology.Member::id),
                        listens.stream()
                                .filter(each -> each.placesAhead() > 0)
                                .max(backFirst)
                                .map(Neighbour::id),
                        listens.stream()
                                .filter(each -> each.placesAhead() < 0)
                                .min(backFirst)
                                .map(Neighbour::id))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** The row once some vehicles have left the road. Those beyond them move up. */
    public Row without(Set<String> gone) {
        var kept = new ArrayList<Neighbour>();
        Topology.Member first = predecessor == null || gone.contains(predecessor.id()) ? null : predecessor;
        int[] goneAheadAndBehind = {0, 0};
        for (Neighbour neighbour : listens) {
            int side = neighbour.placesAhead() > 0 ? 0 : 1;
            if (gone.contains(neighbour.id())) {
                goneAheadAndBehind[side] += neighbour.placesAhead() == NO_PLACE ? 0 : 1;
                continue;
            }
            int places = neighbour.placesAhead() - Integer.signum(neighbour.placesAhead()) * goneAheadAndBehind[side];
            kept.add(new Neighbour(neighbour.id(), neighbour.originLane(), places, neighbour.shiftM()));
            if (places == 1) {
                first = new Topology.Member(neighbour.id(), neighbour.originLane());
            }
        }
        return new Row(first, kept);
    }
}
