package v2x.results.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import v2x.core.metric.FrameView;
import v2x.core.metric.NodeView;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/** How many vehicles queue, on the road or before it, in each frame after the warm-up. */
final class QueueLengths {
    /** A vehicle on the road is in a queue below 5 km/h. */
    private static final double QUEUING_MPS = 5 / 3.6;

    final LongSummaryStatistics total = new LongSummaryStatistics();
    /** By the lane in which the vehicles started, in the road's order. */
    final List<LongSummaryStatistics> byLane;

    private final List<String> lanes;
    private final double warmUpS;
    private final long[] slowVehicles;

    QueueLengths(Scenario scenario) {
        lanes = scenario.road().lanes();
        warmUpS = (double) scenario.survey().warmUp().toNanos() / 1e9;
        slowVehicles = new long[lanes.size()];
        byLane = lanes.stream().map(lane -> new LongSummaryStatistics()).toList();
    }

    void add(NodeView vehicle) {
        if (vehicle.state().speedMps() < QUEUING_MPS) {
            slowVehicles[lanes.indexOf(((VehicleSpec) vehicle.spec()).lane())]++;
        }
    }

    void endFrame(FrameView frame) {
        if (frame.timeS() >= warmUpS) {
            long all = 0;
            for (int lane = 0; lane < slowVehicles.length; lane++) {
                long length = slowVehicles[lane]
                        + (frame.queued().isEmpty() ? 0 : frame.queued().get(lane));
                byLane.get(lane).accept(length);
                all += length;
            }
            total.accept(all);
        }
        Arrays.fill(slowVehicles, 0);
    }
}
