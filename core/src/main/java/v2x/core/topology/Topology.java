package v2x.core.topology;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Choice;

/** A pure function from the order of the vehicles to who listens to whom. */
@Choice(value = "topology", inferred = true)
public interface Topology {
    /** The indices in {@code order}, front first, that the vehicle at {@code index} listens to. Those beyond either end count only on a ring. */
    IntStream listensTo(int index, List<Member> order);

    /** A vehicle in the order. It keeps its lane of origin as its flag after a merge. */
    record Member(String id, String originLane) {
        // Spelt out for the same reason as in Row.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Member that && id.equals(that.id) && originLane.equals(that.originLane);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    /** One vehicle's row: those ahead from the nearest on, then those behind from the nearest on. */
    default Row row(int index, List<Member> order) {
        return row(index, order, false);
    }

    /** On a ring the order closes, and each vehicle counts as ahead or behind by the shorter way round. */
    default Row row(int index, List<Member> order, boolean ring) {
        int size = order.size();
        int mostBehind = (size - 1) / 2;
        Row.Neighbour[] listens = listensTo(index, order)
                .map(other -> ring ? Math.floorMod(other, size) : other)
                .filter(other -> other >= 0 && other < size && other != index)
                .distinct()
                .mapToObj(other -> new Row.Neighbour(
                        order.get(other).id(),
                        order.get(other).originLane(),
                        ring ? Math.floorMod(index - other + mostBehind, size) - mostBehind : index - other))
                .sorted(Comparator.comparing((Row.Neighbour n) -> n.placesAhead() < 0)
                        .thenComparing(n -> Math.abs(n.placesAhead())))
                .toArray(Row.Neighbour[]::new);
        return new Row(
                index > 0 || (ring && size > 1) ? order.get(Math.floorMod(index - 1, size)) : null, List.of(listens));
    }
}
