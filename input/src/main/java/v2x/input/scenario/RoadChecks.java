package v2x.input.scenario;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.Road;

/** Checks that a plugin's road keeps the contract of the interfaces that it implements. */
final class RoadChecks {
    private RoadChecks() {}

    /** What is wrong with a road and how to mend it, or null. */
    static @Nullable String fault(Road road) {
        LaneLayout layout = LaneLayout.of(road);
        if (layout == null && !(road instanceof Merge)) {
            return null;
        }
        List<String> lanes = road.lanes();
        if (!lanes.contains(Road.MAIN) || Set.copyOf(lanes).size() < lanes.size()) {
            return "has the lanes " + lanes + ". Let lanes() give each name once, with main among them.";
        }
        if (road instanceof Merge merge
                && !(Double.isFinite(merge.mergeAtM()) && merge.mergeStartM() <= merge.mergeAtM())) {
            return "has a merge from " + merge.mergeStartM() + " to " + merge.mergeAtM()
                    + ". Let mergeAtM() be finite, and mergeStartM() no greater.";
        }
        return layout == null ? null : layoutFault(layout, lanes);
    }

    private static @Nullable String layoutFault(LaneLayout layout, List<String> lanes) {
        if (Merge.of(layout) != null || layout.closed()) {
            return "is a LaneLayout with a merge or a lap, and v2x runs neither pair. Implement one or the other.";
        }
        if (!(layout.laneWidthM() > 0)) {
            return "has lanes of width " + layout.laneWidthM() + ". Let laneWidthM() be positive.";
        }
        int main = lanes.indexOf(Road.MAIN);
        for (int i = 0; i < lanes.size(); i++) {
            LaneDrop drop = layout.laneDrop(lanes.get(i));
            int outside = i + Integer.signum(i - main);
            if (drop != null && outside >= 0 && outside < lanes.size()) {
                LaneDrop outer = layout.laneDrop(lanes.get(outside));
                if (i == main || outer == null || outer.endsAtM() > drop.endsAtM()) {
                    return "ends the lane " + lanes.get(i)
                            + ". Let laneDrop() end lanes from the outside in, and never main.";
                }
            }
        }
        return null;
    }
}
