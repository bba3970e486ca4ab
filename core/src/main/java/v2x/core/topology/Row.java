package v2x.core.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One vehicle's part of a topology: who is next ahead in the order, heard or not, and whom it listens to. */
public record Row(Topology.@Nullable Member predecessor, List<Neighbour> listens) {
    /** A vehicle listened to; {@code placesAhead} is 1 for the predecessor and -1 for the follower. */
    public record Neighbour(String id, String originLane, int placesAhead) {}

    /** The row once some vehicles have left the road. Those beyond them move up. */
    public Row without(Set<String> gone) {
        var kept = new ArrayList<Neighbour>();
        Topology.Member first = predecessor == null || gone.contains(predecessor.id()) ? null : predecessor;
        int[] goneAheadAndBehind = {0, 0};
        for (Neighbour neighbour : listens) {
            int side = neighbour.placesAhead() > 0 ? 0 : 1;
            if (gone.contains(neighbour.id())) {
                goneAheadAndBehind[side]++;
                continue;
            }
            int places = neighbour.placesAhead() - Integer.signum(neighbour.placesAhead()) * goneAheadAndBehind[side];
            kept.add(new Neighbour(neighbour.id(), neighbour.originLane(), places));
            if (places == 1) {
                first = new Topology.Member(neighbour.id(), neighbour.originLane());
            }
        }
        return new Row(first, kept);
    }
}
