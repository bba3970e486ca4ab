package v2x.core.topology;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import v2x.core.config.Choice;

/** A pure function from the order of the vehicles to who listens to whom. */
@Choice(value = "topology", inferred = true)
public interface Topology {
    /** The indices in {@code order}, front first, that the vehicle at {@code index} listens to. */
    IntStream listensTo(int index, List<Member> order);

    /** A vehicle in the order. It keeps its lane of origin as its flag after a merge. */
    record Member(String id, String originLane) {}

    /** One vehicle's row: those ahead from the nearest on, then those behind from the nearest on. */
    default Row row(int index, List<Member> order) {
        List<Row.Neighbour> listens = listensTo(index, order)
                .filter(other -> other >= 0 && other < order.size() && other != index)
                .distinct()
                .mapToObj(other -> new Row.Neighbour(
                        order.get(other).id(), order.get(other).originLane(), index - other))
                .sorted(Comparator.comparing((Row.Neighbour n) -> n.placesAhead() < 0)
                        .thenComparing(n -> Math.abs(n.placesAhead())))
                .toList();
        return new Row(index == 0 ? null : order.get(index - 1), listens);
    }
}
