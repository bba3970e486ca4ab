package v2x.input.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Pose;
import v2x.core.scenario.SumoRoad;
import v2x.input.sumo.SumoNetwork.MapPoint;
import v2x.input.sumo.SumoNetwork.SumoConnection;
import v2x.input.sumo.SumoNetwork.SumoEdge;
import v2x.input.sumo.SumoNetwork.SumoLane;

/** A route's edges, and their positions: from its start, or as the road's {@code merge} sets them. */
public final class SumoRoute {
    private final SumoNetwork network;
    private final List<String> ids;
    private final List<SumoEdge> edges;
    private final double[] startsM;
    private final boolean[] endsAtLight;

    /** The network must have all the edges. */
    public SumoRoute(SumoNetwork network, SumoRoad road, List<String> ids) {
        this.network = network;
        this.ids = ids;
        edges = ids.stream().map(id -> requireNonNull(network.edges().get(id))).toList();
        startsM = new double[ids.size()];
        endsAtLight = new boolean[ids.size()];
        for (int i = 1; i < ids.size(); i++) {
            List<SumoConnection> ways = network.connections(ids.get(i - 1), ids.get(i));
            endsAtLight[i - 1] = ways.stream().anyMatch(way -> way.light() != null);
            // netconvert gives one length to all of a junction's lanes between two edges.
            startsM[i] = endM(i - 1) + (ways.isEmpty() ? 0 : lengthM(lanesInside(network, ways.get(0))));
        }
        SumoRoad.MergeEdges merge = road.merge();
        if (merge != null && ids.contains(merge.edge())) {
            double shiftM = merge.atM() - startsM[ids.indexOf(merge.edge())];
            for (int i = 0; i < startsM.length; i++) {
                startsM[i] += shiftM;
            }
        }
    }

    /** The lanes by which a connection crosses its junction. A network without internal lanes has none. */
    public static List<SumoLane> lanesInside(SumoNetwork network, SumoConnection connection) {
        var lanes = new ArrayList<SumoLane>(2);
        for (String via = connection.via(); via != null; ) {
            SumoLane lane = network.lanes().get(via);
            if (lane == null || lanes.contains(lane)) {
                break;
            }
            lanes.add(lane);
            List<SumoConnection> onward = network.connectionsFrom(via);
            via = onward.isEmpty() ? null : onward.get(0).via();
        }
        return lanes;
    }

    public static double lengthM(List<SumoLane> lanes) {
        return lanes.stream().mapToDouble(SumoLane::lengthM).sum();
    }

    public List<String> ids() {
        return ids;
    }

    public int size() {
        return ids.size();
    }

    public SumoEdge edge(int index) {
        return edges.get(index);
    }

    public double startM(int index) {
        return startsM[index];
    }

    public double endM(int index) {
        return startsM[index] + edges.get(index).lengthM();
    }

    public boolean endsAtLight(int index) {
        return endsAtLight[index];
    }

    /** The point of the rightmost lane at a position, or null beyond the route. In a junction it is the lane's end. */
    public @Nullable MapPoint pointAt(double positionM) {
        if (positionM < startM(0) || positionM > endM(size() - 1)) {
            return null;
        }
        int index = indexAt(positionM);
        SumoLane lane = edge(index).lanes().get(0);
        Pose pose = new LaneCentreLine(lane).at(Math.min(lane.lengthM(), positionM - startM(index)));
        return new MapPoint(pose.xM(), pose.yM());
    }

    /** The last edge that starts at or before a position. */
    public int indexAt(double positionM) {
        int index = 0;
        while (index + 1 < size() && startM(index + 1) <= positionM) {
            index++;
        }
        return index;
    }

    /** The first place of an edge from {@code from} on, or -1. A route may pass an edge twice. */
    public int indexOf(String edge, int from) {
        int found = ids.subList(from, ids.size()).indexOf(edge);
        return found < 0 ? -1 : from + found;
    }

    /** The ways from a lane of one of its edges to the next edge. There are none where the lane ends, or the route does. */
    public List<SumoConnection> onward(int index, SumoLane lane) {
        var ways = new ArrayList<SumoConnection>(1);
        for (SumoConnection way : network.connectionsFrom(lane.id())) {
            if (index + 1 < size() && way.to().equals(ids.get(index + 1))) {
                ways.add(way);
            }
        }
        return ways;
    }
}
