package v2x.results.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import v2x.core.road.PathRoad;
import v2x.core.road.Pose;
import v2x.core.road.Road;

/** The outlines of a stretch of any road, taken from its poses: on the map, or with the road drawn straight. */
public record RoadShape(Road road, double fromM, double toM, boolean straightened, int mostPoints) {
    /** For roads that give their lanes no width. */
    private static final double USUAL_LANE_M = 3.5;

    public double halfLaneM() {
        return (road instanceof PathRoad path ? path.laneWidthM() : USUAL_LANE_M) / 2;
    }

    public double leftEdgeM(double positionM) {
        return road instanceof PathRoad path ? path.leftEdgeM(positionM) : halfLaneM();
    }

    public Pose place(String lane, double positionM, double offsetM) {
        return straightened
                ? new Pose(positionM, offsetM, 0)
                : road.centreAt(lane, positionM).beside(offsetM);
    }

    /** The main line, then each carriageway that joins it. */
    public List<Curve> surfaces() {
        var surfaces = new ArrayList<>(List.of(across(fromM, toM, 0)));
        for (String lane : road.lanes()) {
            if (!lane.equals(Road.MAIN)
                    && !straightened
                    && Double.isFinite(road.mergeAtM())
                    && fromM < road.mergeAtM()) {
                double endM = Math.min(toM, Math.nextDown(road.mergeAtM()));
                surfaces.add(outline(lane, fromM, endM, at -> -halfLaneM(), at -> halfLaneM()));
            }
        }
        return surfaces;
    }

    /** The broken lines between lanes. */
    public List<Curve> markings() {
        if (road instanceof PathRoad path && path.secondLane() != null) {
            return line(fromM, Math.min(toM, path.secondLane().endsAtM()), halfLaneM());
        }
        return line(Math.max(fromM, road.laneChangeFromM()), Math.min(toM, road.mergeAtM()), -halfLaneM());
    }

    public List<Curve> obstacles() {
        return road instanceof PathRoad path
                ? path.obstacles().stream()
                        .map(box -> outline(Road.MAIN, box.fromM(), box.toM(), at -> box.rightM(), at -> box.leftM()))
                        .toList()
                : List.of();
    }

    /** The main line between two positions, from edge to edge and {@code marginM} beyond. */
    public Curve across(double startM, double endM, double marginM) {
        return outline(Road.MAIN, startM, endM, at -> -halfLaneM() - marginM, at -> leftEdgeM(at) + marginM);
    }

    private List<Curve> line(double startM, double endM, double offsetM) {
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
