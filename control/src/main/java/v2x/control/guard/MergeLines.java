package v2x.control.guard;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.node.Briefing;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.VehicleSpec;

/**
 * The lines before a merge, which are the same for every vehicle. They apply to its stopping point.
 *
 * @param commitM beyond this it has committed: it can no longer stay out of the other lane's way
 * @param stepM the distance between the lines, which exceeds any doubt about where a standing vehicle is
 */
public record MergeLines(double commitM, double stepM) {
    private static final double LEAST_STEP_M = 1;

    /** Null on a road whose lanes never join. Where a lane ends, they join as soon as a vehicle may leave it. */
    public static @Nullable MergeLines of(Briefing briefing, StoppingEnvelope envelope) {
        Road road = briefing.scenario().road();
        Merge merge = Merge.of(road);
        LaneLayout layout = LaneLayout.of(road);
        double joinM = Double.POSITIVE_INFINITY;
        if (merge != null) {
            joinM = merge.mergeAtM();
        } else if (layout != null) {
            // A vehicle moves sideways as a whole, so its rear sweeps the other lane a length further back.
            joinM = layout.lanes().stream()
                            .map(layout::laneDrop)
                            .filter(Objects::nonNull)
                            .mapToDouble(LaneDrop::changeFromM)
                            .min()
                            .orElse(joinM)
                    - briefing.fleet().longestLengthM();
        }
        return Double.isFinite(joinM)
                ? new MergeLines(
                        joinM - VehicleSpec.GUARD_MARGIN_M, Math.max(LEAST_STEP_M, 1.1 * envelope.doubtedStopM(0, 0)))
                : null;
    }

    /** Up to here, a vehicle gives way to one that is further on. */
    public double giveWayM() {
        return commitM - stepM;
    }

    /** Where a vehicle waits. */
    public double waitM() {
        return commitM - 2 * stepM;
    }
}
