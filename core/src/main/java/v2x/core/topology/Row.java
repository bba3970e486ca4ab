package v2x.core.topology;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One vehicle's part of a topology: who is next ahead in the order, heard or not, and whom it listens to. */
public record Row(Topology.@Nullable Member predecessor, List<Neighbour> listens) {
    /** A vehicle listened to; {@code placesAhead} is 1 for the predecessor and -1 for the follower. */
    public record Neighbour(String id, String originLane, int placesAhead) {}
}
