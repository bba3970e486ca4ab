package v2x.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.monitor.metrics.Summary;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.RoadShape;

/** The vehicles' paths: on the map, and across the road with its edges, obstacles and crossing points. */
record RoadFigures(Road road, Summary summary, ThinnedTrajectories tracks) {
    private static final int EDGE_POINTS = 400;
    private static final String ASPHALT = "#c3c8cf";

    /** Marks a road's merge, if it has one, on a figure whose y axis is position. */
    static Figure withMergePoint(Figure figure, Road road) {
        Merge merge = Merge.of(road);
        return merge == null ? figure : figure.withReferenceLine("merge point", merge.mergeAtM());
    }

    Figure across() {
        List<Figure.Series> series = scenery(true);
        series.addAll(tracks.series(track -> track.offsets().curve()));
        var crossings = new Curve();
        List<Double> markingsM = RoadShape.markingOffsetsM(road);
        summary.vehicles().forEach((id, vehicle) -> {
            Double atM = vehicle.laneChangeAtM();
            if (atM != null) {
                double offsetM = tracks.offsetM(id, atM);
                markingsM.stream()
                        .filter(markingM -> markingsM.size() == 1 || !Double.isNaN(offsetM))
                        .min(Comparator.comparingDouble(markingM -> Math.abs(markingM - offsetM)))
                        .ifPresent(markingM -> crossings.add(atM, markingM));
            }
        });
        if (crossings.size() > 0) {
            series.add(new Figure.Series("crossing", "#000000", Figure.Style.DOTS, crossings));
        }
        return Figure.of("Paths across the road", "Position (m)", "Offset to the left (m)", series);
    }

    Figure map() {
        List<Figure.Series> series = scenery(false);
        series.addAll(tracks.series(ThinnedTrajectories.VehicleTrack::map));
        return Figure.of("Paths on the map", "x (m)", "y (m)", series).drawnToScale();
    }

    private List<Figure.Series> scenery(boolean straightened) {
        var series = new ArrayList<Figure.Series>();
        MinMax spanM = tracks.positionsM();
        if (spanM.min() <= spanM.max()) {
            double toM = road.closed() && !straightened ? spanM.min() + road.lapM() : spanM.max();
            var shape = new RoadShape(road, spanM.min(), toM, straightened, EDGE_POINTS);
            add(series, "road", ASPHALT, Figure.Style.AREA, shape.surfaces());
            add(series, "", Colours.QUIET, Figure.Style.DASHED, shape.markings());
            add(series, "obstacle", Colours.ALARM, Figure.Style.AREA, shape.obstacles());
        }
        return series;
    }

    /** Only the first of several goes into the legend. */
    private static void add(
            List<Figure.Series> series, String name, String colour, Figure.Style style, List<Curve> curves) {
        for (int i = 0; i < curves.size(); i++) {
            series.add(new Figure.Series(i == 0 ? name : "", colour, style, curves.get(i)));
        }
    }
}
