package v2x.core.scenario;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import v2x.core.channel.NodePosition;

/**
 * How far each roadside unit of a run reaches. The radios know this, and nodes never do.
 *
 * @param unlimited the units without a range, in a run where some have one
 */
public record Coverage(Map<String, Double> rangeMByRsu, List<String> unlimited) {
    /** Where no unit has a range. */
    public static final Coverage EVERYWHERE = new Coverage(Map.of(), List.of());

    /** For the whole scenario, and not a host's part of it. */
    public static Coverage of(Scenario whole) {
        var ranges = new TreeMap<String, Double>();
        whole.rsus().forEach(rsu -> ranges.compute(rsu.id(), (id, unused) -> rsu.rangeM()));
        List<String> others = whole.rsus().stream()
                .map(RsuSpec::id)
                .filter(id -> !ranges.containsKey(id))
                .toList();
        return ranges.isEmpty() ? EVERYWHERE : new Coverage(ranges, others);
    }

    /** Whether any unit has a range. */
    public boolean limited() {
        return !rangeMByRsu.isEmpty();
    }

    public boolean hasRange(String node) {
        return rangeMByRsu.containsKey(node);
    }

    /** Whether each is within the other's range. Vehicles have none. */
    public boolean joins(NodePosition one, NodePosition other) {
        return reaches(one, other) && reaches(other, one);
    }

    private boolean reaches(NodePosition from, NodePosition to) {
        Double rangeM = rangeMByRsu.get(from.id());
        return rangeM == null || from.distanceM(to) <= rangeM;
    }
}
