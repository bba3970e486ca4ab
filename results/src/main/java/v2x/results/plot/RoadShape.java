package v2x.results.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.Pose;
import v2x.core.road.Road;

/** The outlines of a stretch of any road, taken from its poses: on the map, or with the road drawn straight. */
public record RoadShape(Road road, double fromM, double toM, boolean straightened, int mostPoints) {
    /** For roads that give their lanes no width. */
    private static final double USUAL_LANE_M = 3.5;

    public double halfLaneM() {
        LaneLayout layout = LaneLayout.of(road);
        return (layout == null ? USUAL_LANE_M : layout.laneWidthM()) / 2;
    }

    /** The offset of the main line's edge: on the left for a {@code side} of 1, on the right for -1. */
    public double edgeM(int side, double positionM) {
        LaneLayout layout = LaneLayout.of(road);
        return layout == null
                ? side * halfLaneM()
                : side > 0 ? layout.leftEdgeM(positionM) : layout.rightEdgeM(positionM);
    }

    /** The offsets of the lines between a road's lanes, from right to left. */
    public static List<Double> markingOffsetsM(Road road) {
        List<String> lanes = road.lanes();
        return IntStream.range(1, lanes.size())
                .mapToObj(i -> (road.laneOffsetM(lanes.get(i - 1)) + road.laneOffsetM(lanes.get(i))) / 2)
                .toList();
    }

    public Pose place(String lane, double positionM, double offsetM) {
        return straightened
                ? new Pose(positionM, offsetM, 0)
                : road.centreAt(lane, positionM).beside(offsetM);
    }

    /** The main line, then each carriageway that joins it. */
    public List<Curve> surfaces() {
        var surfaces = new ArrayList<>(List.of(across(fromM, toM, 0)));
        Merge merge = Merge.of(road);
        for (String lane : road.lanes()) {
            if (merge != null && !lane.equals(Road.MAIN) && !straightened && fromM < merge.mergeAtM()) {
                double endM = Math.min(toM, Math.nextDown(merge.mergeAtM()));
                surfaces.add(outline(lane, fromM, endM, at -> -halfLaneM(), at -> halfLaneM()));
            }
        }
        return surfaces;
    }

    /** The broken lines between lanes. */
    public List<Curve> markings() {
        Merge merge = Merge.of(road);
        if (merge != null) {
            return line(merge.mergeStartM(), merge.mergeAtM(), -halfLaneM());
        }
        var lines = new ArrayList<Curve>();
        LaneLayout layout = LaneLayout.of(road);
        List<Double> offsetsM = markingOffsetsM(road);
        for (int i = 0; layout != null && i < offsetsM.size(); i++) {
            // A line ends with the lane on its outer side.
            LaneDrop drop = layout.laneDrop(road.lanes().get(offsetsM.get(i) < 0 ? i : i + 1));
            lines.addAll(line(fromM, drop == null ? toM : drop.endsAtM(), offsetsM.get(i)));
        }
        return lines;
    }

    public List<Curve> obstacles() {
        LaneLayout layout = LaneLayout.of(road);
        return layout != null
                ? layout.obstacles().stream()
                        .map(box -> outline(Road.MAIN, box.fromM(), box.toM(), at -> box.rightM(), at -> box.leftM()))
                        .toList()
                : List.of();
    }

    /** The main line between two positions, from edge to edge and {@code marginM} beyond. */
    public Curve across(double startM, double endM, double marginM) {
        return outline(Road.MAIN, startM, endM, at -> edgeM(-1, at) - marginM, at -> edgeM(1, at) + marginM);
    }

    private List<Curve> line(double lineFromM, double lineToM, double offsetM) {
        double startM = Math.max(fromM, lineFromM);
        double endM = Math.min(toM, lineToM);
        return startM < endM ? List.of(trace(new Curve(), Road.MAIN, startM, endM, at -> offsetM)) : List.of();
    }

    private Curve outline(
            String lane, double startM, double endM, DoubleUnaryOperator rightM, DoubleUnaryOperator leftM) {
        return trace(trace(new Curve(), lane, startM, endM, rightM), lane, endM, startM, leftM);
    }

    private Curve trace(Curve curve, String lane, double startM, double endM, DoubleUnaryOperator offsetM) {
        int steps = (int) Math.max(1, Math.min(mostPoints, Math.abs(endM - startM)));
        for (int step = 0; step <= steps; step++) {
            double atM = step == steps ? endM : startM + (endM - startM) * step / steps;
            Pose pose = place(lane, atM, offsetM.applyAsDouble(atM));
            curve.add(pose.xM(), pose.yM());
        }
        return curve;
    }
}
