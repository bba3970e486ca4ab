package v2x.monitor.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import v2x.core.road.PathRoad;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.monitor.metrics.Summary;
import v2x.monitor.plot.Colours;
import v2x.monitor.plot.Curve;
import v2x.monitor.plot.Figure;

/** The vehicles' paths: on the map, and across the road with its edges, obstacles and crossing points. */
final class RoadFigures {
    private static final int EDGE_POINTS = 400;
    private static final String ASPHALT = "#c3c8cf";

    private final Road road;
    private final Summary summary;
    private final Tracks tracks;

    RoadFigures(Road road, Summary summary, Tracks tracks) {
        this.road = road;
        this.summary = summary;
        this.tracks = tracks;
    }

    Figure across() {
        List<Figure.Series> series = scenery((positionM, offsetM) -> new Pose(positionM, offsetM, 0));
        series.addAll(tracks.series(track -> track.offsets().curve()));
        var crossings = new Curve();
        if (road instanceof PathRoad path) {
            summary.vehicles().values().stream()
                    .map(Summary.Vehicle::laneChangeAtM)
                    .filter(Objects::nonNull)
                    .forEach(atM -> crossings.add(atM, path.laneWidthM() / 2));
        }
        if (crossings.size() > 0) {
            series.add(new Figure.Series("crossing", "#000000", Figure.Style.DOTS, crossings));
        }
        return new Figure("Paths across the road", "Position (m)", "Offset to the left (m)", false, series, List.of());
    }

    Figure map() {
        List<Figure.Series> series = scenery(
                (positionM, offsetM) -> road.centreAt(Road.MAIN, positionM).beside(offsetM));
        series.addAll(tracks.series(Tracks.Track::map));
        return new Figure("Paths on the map", "x (m)", "y (m)", true, series, List.of());
    }

    private List<Figure.Series> scenery(BiFunction<Double, Double, Pose> place) {
        var series = new ArrayList<Figure.Series>();
        if (!(road instanceof PathRoad path)
                || tracks.positionsM().min() > tracks.positionsM().max()) {
            return series;
        }
        double fromM = tracks.positionsM().min();
        double toM = tracks.positionsM().max();
        double halfLaneM = path.laneWidthM() / 2;
        series.add(new Figure.Series(
                "road", ASPHALT, Figure.Style.AREA, outline(place, fromM, toM, at -> -halfLaneM, path::leftEdgeM)));
        if (path.secondLane() != null) {
            var marking = new Curve();
            trace(marking, place, fromM, Math.min(toM, path.secondLane().endsAtM()), at -> halfLaneM);
            series.add(new Figure.Series("", "#8a929c", Figure.Style.DASHED, marking));
        }
        String name = "obstacle";
        for (PathRoad.Obstacle obstacle : path.obstacles()) {
            series.add(new Figure.Series(
                    name,
                    Colours.ALARM,
                    Figure.Style.AREA,
                    outline(place, obstacle.fromM(), obstacle.toM(), at -> obstacle.rightM(), at -> obstacle.leftM())));
            name = "";
        }
        return series;
    }

    private static Curve outline(
            BiFunction<Double, Double, Pose> place,
            double fromM,
            double toM,
            DoubleUnaryOperator rightM,
            DoubleUnaryOperator leftM) {
        var curve = new Curve();
        trace(curve, place, fromM, toM, rightM);
        trace(curve, place, toM, fromM, leftM);
        return curve;
    }

    private static void trace(
            Curve curve,
            BiFunction<Double, Double, Pose> place,
            double fromM,
            double toM,
            DoubleUnaryOperator offsetM) {
        int steps = (int) Math.max(1, Math.min(EDGE_POINTS, Math.abs(toM - fromM)));
        for (int step = 0; step <= steps; step++) {
            double atM = fromM + (toM - fromM) * step / steps;
            Pose pose = place.apply(atM, offsetM.applyAsDouble(atM));
            curve.add(pose.xM(), pose.yM());
        }
    }
}
