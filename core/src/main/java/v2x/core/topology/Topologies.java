package v2x.core.topology;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import v2x.core.config.AddedType;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** The built-in topologies. */
public final class Topologies {
    private Topologies() {}

    /** The multi-leader topology of Chen's merging control; docs/models/models.md has the reference. */
    @TypeName(value = "mlt", doc = "all vehicles ahead, up to and including the nearest from the same lane")
    public record MultiLeader() implements Topology {
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            int farthest = index - 1;
            while (farthest > 0
                    && !order.get(farthest).originLane().equals(order.get(index).originLane())) {
                farthest--;
            }
            return IntStream.range(farthest, index);
        }
    }

    @TypeName(value = "predecessor", doc = "the vehicle ahead")
    public record Predecessor() implements Topology {
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            return IntStream.of(index - 1);
        }
    }

    @TypeName(value = "predecessor-leader", doc = "the vehicle ahead and the first vehicle")
    public record PredecessorLeader() implements Topology {
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            return IntStream.of(index - 1, 0);
        }
    }

    @TypeName(value = "bidirectional", doc = "the vehicle ahead and the vehicle behind")
    public record Bidirectional() implements Topology {
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            return IntStream.of(index - 1, index + 1);
        }
    }

    @TypeName(value = "all", doc = "every other vehicle of its platoon")
    public record All() implements Topology {
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            return IntStream.range(0, order.size());
        }
    }

    @TypeName(value = "window", doc = "so many ahead and behind; written {ahead: 2, behind: 1}")
    public record Window(
            @Key(value = "ahead", fallback = "0", min = 0, doc = "how many vehicles ahead")
            int ahead,

            @Key(value = "behind", fallback = "0", min = 0, doc = "how many vehicles behind")
            int behind)
            implements Topology {
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            return IntStream.rangeClosed(index - Math.min(ahead, order.size()), index + Math.min(behind, order.size()));
        }
    }

    @AddedType
    @TypeName(value = "range", doc = "everybody within a distance on the map; written {within: 300m}")
    public record Range(
            @Key(
                    value = "within",
                    unit = Dimension.LENGTH,
                    fallback = "300m",
                    min = 1,
                    max = 1e9,
                    doc = "in a straight line between the front bumpers")
            double withinM)
            implements Topology {
        /** How often the distances are measured anew. */
        public static final Duration RENEWAL = Duration.ofSeconds(1);

        /** Everybody who could be in range. {@code TopologyRows}, which knows where they are, keeps those who are. */
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            return IntStream.range(0, order.size());
        }
    }

    @TypeName(value = "explicit", doc = "written out, as in {listens: {m2: [m1, r1]}}")
    public record Explicit(
            @Key(value = "listens", doc = "for each vehicle, the ids that it listens to")
            Map<String, List<String>> listens)
            implements Topology {
        @Override
        public IntStream listensTo(int index, List<Member> order) {
            List<String> wanted = listens.getOrDefault(order.get(index).id(), List.of());
            return IntStream.range(0, wanted.isEmpty() ? 0 : order.size())
                    .filter(other -> wanted.contains(order.get(other).id()));
        }
    }
}
