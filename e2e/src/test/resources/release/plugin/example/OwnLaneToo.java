package example;

import java.util.List;
import java.util.stream.IntStream;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.topology.Topology;

/** A topology that depends on the members' lanes. */
@TypeName(value = "own-lane-too", doc = "both neighbours in the order, and those a little ahead from the same lane")
public record OwnLaneToo(
        @Key(value = "places", fallback = "3", min = 1, doc = "how far ahead to look")
        int places) implements Topology {
    @Override
    public IntStream listensTo(int index, List<Member> order) {
        String lane = order.get(index).originLane();
        return IntStream.concat(
                IntStream.of(index - 1, index + 1),
                IntStream.range(Math.max(0, index - places), index)
                        .filter(other -> order.get(other).originLane().equals(lane)));
    }
}
