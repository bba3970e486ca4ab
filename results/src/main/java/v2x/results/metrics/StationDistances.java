package v2x.results.metrics;

import java.util.Arrays;
import java.util.List;
import v2x.core.frame.NodeReport;
import v2x.core.metric.NodeView;
import v2x.core.node.Truth;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.RsuSpec;

/**
 * How far apart two nodes were at the last border before this one at which any sent, which is when the messages that a
 * frame first reports were sent. That is the straight line on the map, or on a ring the shorter way round.
 */
final class StationDistances {
    private final Road road;
    private final double lapM;
    /** Two numbers for each slot: x and y, or on a ring the position in the lap and zero. NaN off the road. */
    private double[] previousM = {};

    private double[] currentM = {};
    /** Whether this frame fills {@code currentM}. */
    private boolean measuring;

    StationDistances(Road road) {
        this.road = road;
        lapM = road.lapM();
    }

    /** Where sensors are quicker than beacons, most borders have no message, and need no positions. */
    void beginFrame(List<NodeReport> nodes) {
        if (measuring) {
            double[] spare = previousM;
            previousM = currentM;
            currentM = spare;
        }
        measuring = false;
        for (int slot = 0; slot < nodes.size() && !measuring; slot++) {
            measuring = !nodes.get(slot).sent().isEmpty();
        }
        if (measuring) {
            currentM = currentM.length == 2 * nodes.size() ? currentM : new double[2 * nodes.size()];
            Arrays.fill(currentM, Double.NaN);
        }
    }

    void add(NodeView node) {
        if (!measuring) {
            return;
        }
        Truth truth = node.truthIfOnRoad();
        if (truth != null && road.closed()) {
            put(node.slot(), road.withinLapM(truth.state().positionM()), 0);
        } else if (truth != null) {
            Pose pose = road.poseOf(truth.state());
            put(node.slot(), pose.xM(), pose.yM());
        } else if (node.spec() instanceof RsuSpec rsu && road.closed()) {
            put(node.slot(), road.withinLapM(rsu.positionM()), 0);
        } else if (node.spec() instanceof RsuSpec rsu) {
            Pose pose = rsu.place(road);
            put(node.slot(), pose.xM(), pose.yM());
        }
    }

    private void put(int slot, double xM, double yM) {
        currentM[2 * slot] = xM;
        currentM[2 * slot + 1] = yM;
    }

    /** NaN unless both were on the road. A slot of -1 is that of a node that has gone. */
    double betweenM(int slot, int otherSlot) {
        if (Math.min(slot, otherSlot) < 0 || 2 * Math.max(slot, otherSlot) >= previousM.length) {
            return Double.NaN;
        }
        double dxM = previousM[2 * slot] - previousM[2 * otherSlot];
        double dyM = previousM[2 * slot + 1] - previousM[2 * otherSlot + 1];
        double apartM = Math.sqrt(dxM * dxM + dyM * dyM);
        return apartM > lapM / 2 ? lapM - apartM : apartM;
    }
}
