package v2x.results.plot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Pose;
import v2x.core.scenario.SumoRoad;
import v2x.input.sumo.LaneCentreLine;
import v2x.input.sumo.SumoNetwork;
import v2x.input.sumo.SumoNetwork.MapPoint;
import v2x.input.sumo.SumoNetwork.SumoEdge;
import v2x.input.sumo.SumoNetwork.SumoLane;

/** The outlines of a SUMO network. */
public record NetworkShape(SumoNetwork network) {
    /** A sharp corner's mitre is cut off at this many times the offset. */
    private static final double LONGEST_MITRE = 2;

    /** An overview leaves out what is smaller than this share of the network's width. */
    private static final double OVERVIEW_DETAIL = 1.0 / 800;

    public static NetworkShape of(SumoRoad road) {
        return new NetworkShape(SumoNetwork.of(road));
    }

    /** The start of a road's merge edge, if it has one. */
    public static @Nullable Pose mergePoint(SumoRoad road) {
        SumoLane lane = road.merge() == null
                ? null
                : SumoNetwork.of(road).lane(road.merge().edge(), 0);
        return lane == null ? null : new LaneCentreLine(lane).at(0);
    }

    private Stream<SumoEdge> edges() {
        return network.edges().values().stream().filter(edge -> !edge.internal());
    }

    /** Each lane and junction. All run anticlockwise, so that they leave no hole where they overlap in one path. */
    public List<Curve> surfaces() {
        Stream<List<MapPoint>> lanes =
                edges().flatMap(edge -> edge.lanes().stream()).map(NetworkShape::outline);
        Stream<List<MapPoint>> junctions = network.junctions().stream().map(SumoNetwork.SumoJunction::shape);
        return Stream.concat(lanes, junctions)
                .filter(outline -> outline.size() > 2)
                .map(outline -> curve(twiceAreaM2(outline) < 0 ? reversed(outline) : outline, true))
                .toList();
    }

    /** The lines between the lanes of an edge. */
    public List<Curve> markings() {
        return edges().flatMap(edge -> edge.lanes().stream().skip(1))
                .map(lane -> curve(shifted(lane.shape(), lane.widthM() / 2 * sideOfPrevious(lane)), false))
                .toList();
    }

    /** Lanes count from the kerb, which is on the left where traffic keeps left. */
    private int sideOfPrevious(SumoLane lane) {
        MapPoint previous = requireNonNull(network.edges().get(lane.edge()))
                .lanes()
                .get(lane.index() - 1)
                .shape()
                .get(0);
        return distanceM(shifted(lane.shape(), 1).get(0), previous)
                        < distanceM(shifted(lane.shape(), -1).get(0), previous)
                ? 1
                : -1;
    }

    /** One coarse line for each edge. */
    public List<Curve> overview() {
        SumoNetwork.MapBounds bounds = network.bounds();
        double stepM = OVERVIEW_DETAIL * Math.max(bounds.maxXM() - bounds.minXM(), bounds.maxYM() - bounds.minYM());
        var centres = new HashMap<String, MapPoint>();
        network.junctions().forEach(junction -> centres.put(junction.id(), junction.centre()));
        return edges().map(edge -> coarse(betweenJunctions(edge, centres), stepM))
                .filter(line -> line.size() > 1)
                .map(line -> curve(line, false))
                .toList();
    }

    private static List<MapPoint> betweenJunctions(SumoEdge edge, Map<String, MapPoint> centres) {
        List<MapPoint> middle = edge.lanes().get(edge.lanes().size() / 2).shape();
        return Stream.of(
                        Stream.ofNullable(centres.get(edge.from())),
                        middle.stream(),
                        Stream.ofNullable(centres.get(edge.to())))
                .flatMap(points -> points)
                .toList();
    }

    private static List<MapPoint> coarse(List<MapPoint> line, double stepM) {
        var kept = new ArrayList<MapPoint>();
        for (int i = 0; i < line.size(); i++) {
            if (i == 0
                    || (i == line.size() - 1 && kept.size() > 1)
                    || distanceM(kept.get(kept.size() - 1), line.get(i)) > stepM) {
                kept.add(line.get(i));
            }
        }
        return kept;
    }

    private static List<MapPoint> outline(SumoLane lane) {
        var outline = new ArrayList<>(shifted(lane.shape(), -lane.widthM() / 2));
        outline.addAll(reversed(shifted(lane.shape(), lane.widthM() / 2)));
        return outline;
    }

    private static List<MapPoint> shifted(List<MapPoint> line, double leftM) {
        var shifted = new ArrayList<MapPoint>();
        for (int i = 0; i < line.size(); i++) {
            double beforeRad = headingRad(line, i - 1);
            double halfTurnRad = Math.IEEEremainder(headingRad(line, i) - beforeRad, 2 * Math.PI) / 2;
            double outM = leftM * Math.min(LONGEST_MITRE, 1 / Math.cos(halfTurnRad));
            shifted.add(new MapPoint(
                    line.get(i).xM() - outM * Math.sin(beforeRad + halfTurnRad),
                    line.get(i).yM() + outM * Math.cos(beforeRad + halfTurnRad)));
        }
        return shifted;
    }

    /** Of the segment that starts at a point, or of the nearest that there is. */
    private static double headingRad(List<MapPoint> line, int point) {
        int from = Math.max(0, Math.min(point, line.size() - 2));
        MapPoint to = line.get(Math.min(from + 1, line.size() - 1));
        return Math.atan2(
                to.yM() - line.get(from).yM(), to.xM() - line.get(from).xM());
    }

    private static double distanceM(MapPoint one, MapPoint other) {
        return Math.hypot(one.xM() - other.xM(), one.yM() - other.yM());
    }

    private static double twiceAreaM2(List<MapPoint> outline) {
        double sumM2 = 0;
        for (int i = 0; i < outline.size(); i++) {
            MapPoint next = outline.get((i + 1) % outline.size());
            sumM2 +=
                    outline.get(i).xM() * next.yM() - next.xM() * outline.get(i).yM();
        }
        return sumM2;
    }

    private static List<MapPoint> reversed(List<MapPoint> points) {
        var copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }

    private static Curve curve(List<MapPoint> points, boolean closed) {
        var curve = new Curve();
        points.forEach(point -> curve.add(point.xM(), point.yM()));
        return closed ? curve.add(curve.x(0), curve.y(0)) : curve;
    }
}
