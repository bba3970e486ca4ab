package v2x.radio;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import v2x.core.channel.NodePosition;
import v2x.core.scenario.Coverage;

/** Where all nodes were at a border, for channel models that depend on it. Nodes never see this. */
public final class NodePositions {
    public static final NodePositions UNKNOWN = new NodePositions(List.of());

    private final Map<String, NodePosition> byId = new HashMap<>();
    private final List<NodePosition> vehiclesBackFirst;

    public NodePositions(List<NodePosition> positions) {
        positions.forEach(position -> byId.put(position.id(), position));
        vehiclesBackFirst = positions.stream()
                .filter(NodePosition::onRoad)
                .sorted(Comparator.comparingDouble(NodePosition::positionM))
                .toList();
    }

    /** Whether positions are kept, but not yet this node's. In real time, a new node can be ahead of the news of it. */
    public boolean lacks(String id) {
        return !byId.isEmpty() && !byId.containsKey(id);
    }

    NodePosition of(String id) {
        return requireNonNull(byId.get(id), "a channel model that reads positions must say so in needsPositions()");
    }

    boolean inRange(String sender, String receiver, Coverage coverage) {
        if (!coverage.hasRange(sender) && !coverage.hasRange(receiver)) {
            return true;
        }
        NodePosition from = byId.get(sender);
        NodePosition to = byId.get(receiver);
        // In real time a vehicle's first message can come before its position.
        return from != null && to != null && coverage.joins(from, to);
    }

    double[] othersAheadM(String receiver, String sender, int count, double lapM) {
        double hereM = of(receiver).positionM();
        int low = 0;
        for (int high = vehiclesBackFirst.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (vehiclesBackFirst.get(middle).positionM() <= hereM) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        // On a ring the list goes on from its start, up to the receiver itself.
        List<String> ends = List.of(sender, receiver);
        int size = vehiclesBackFirst.size();
        int end = lapM < Double.POSITIVE_INFINITY ? low + size : size;
        return IntStream.range(low, Math.min(end, low + count))
                .filter(index ->
                        !ends.contains(vehiclesBackFirst.get(index % size).id()))
                .mapToDouble(
                        index -> vehiclesBackFirst.get(index % size).positionM() - hereM + (index < size ? 0 : lapM))
                .toArray();
    }
}
