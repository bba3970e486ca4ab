package v2x.results.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import v2x.core.road.Pose;
import v2x.results.files.SnapshotRow;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.plot.MapWindow;
import v2x.results.plot.NetworkShape;

/** One snapshot of the traffic on its SUMO network, with nodes and their links on top. */
record MapFigures(NetworkShape network, List<SnapshotRow> snapshot) {
    static final String NODES = "nodes";
    static final String OTHERS = "SUMO's traffic";
    static final String NODE_COLOUR = Colours.category(0);
    static final String OTHER_COLOUR = "#70777f";

    /** Half the width of a close-up. */
    static final double CLOSE_UP_M = 100;

    private static final String ASPHALT = "#d9dde2";
    private static final String LINK_COLOUR = Colours.category(1);
    private static final int MOST_LINKS = 3000;
    private static final int ARC_STEPS = 8;

    Figure whole(String title) {
        var series = new ArrayList<Series>();
        add(series, "road", "#c3c8cf", Style.LINE, network.overview());
        add(series, OTHERS, OTHER_COLOUR, Style.DOTS, each(SnapshotRow.OTHER, MapFigures::dot));
        add(series, "link", LINK_COLOUR, Style.LINE, links(1));
        add(series, NODES, NODE_COLOUR, Style.DOTS, each(SnapshotRow.NODE, MapFigures::dot));
        add(series, "roadside unit", "#000000", Style.CROSSES, each(SnapshotRow.RSU, MapFigures::dot));
        return Figure.of(title, "x (m)", "y (m)", series).drawnToScale();
    }

    /** The window is taller where the road runs up the page. */
    Figure around(String title, Pose at) {
        double halfHeightM = CLOSE_UP_M * (0.4 + 0.35 * Math.abs(Math.sin(at.headingRad())));
        var window =
                new MapWindow(at.xM() - CLOSE_UP_M, at.yM() - halfHeightM, at.xM() + CLOSE_UP_M, at.yM() + halfHeightM);
        var series = new ArrayList<Series>();
        add(series, "road", ASPHALT, Style.SOLID, window.areas(network.surfaces()));
        add(series, "", "#ffffff", Style.DASHED, window.lines(network.markings()));
        add(series, OTHERS, OTHER_COLOUR, Style.SOLID, window.areas(each(SnapshotRow.OTHER, MapFigures::body)));
        add(series, "link", LINK_COLOUR, Style.LINE, window.lines(links(ARC_STEPS)));
        add(series, NODES, NODE_COLOUR, Style.SOLID, window.areas(each(SnapshotRow.NODE, MapFigures::body)));

        add(series, "roadside unit", "#000000", Style.CROSSES, window.lines(each(SnapshotRow.RSU, MapFigures::dot)));
        return Figure.of(title, window.x(), window.y(), series).drawnToScale();
    }

    private List<Curve> each(String kind, Function<SnapshotRow, Curve> shape) {
        return snapshot.stream()
                .filter(row -> row.kind().equals(kind))
                .map(shape)
                .toList();
    }

    private static Curve dot(SnapshotRow row) {
        return new Curve().add(row.pose().xM(), row.pose().yM());
    }

    /** With a pointed nose, which shows its direction. */
    private static Curve body(SnapshotRow row) {
        Pose shoulder = row.pose().along(-Math.min(0.8, row.lengthM() / 4), 0);
        Pose rear = row.pose().along(-row.lengthM(), 0);
        double halfM = row.widthM() / 2;
        var outline = new Curve();
        for (Pose corner : List.of(
                row.pose(), shoulder.beside(halfM), rear.beside(halfM), rear.beside(-halfM), shoulder.beside(-halfM))) {
            outline.add(corner.xM(), corner.yM());
        }
        return outline;
    }

    /** With several steps each bows out to the side, clear of the vehicles between its ends. */
    private List<Curve> links(int steps) {
        Map<String, Pose> middleById = new HashMap<>();
        snapshot.stream()
                .filter(row -> !row.kind().equals(SnapshotRow.OTHER))
                .forEach(row -> middleById.put(row.id(), row.pose().along(-row.lengthM() / 2, 0)));
        var links = new ArrayList<Curve>();
        for (SnapshotRow receiver : snapshot) {
            Pose to = middleById.get(receiver.id());
            for (String sender : receiver.hears()) {
                Pose from = middleById.get(sender);
                if (from != null && to != null && links.size() < MOST_LINKS) {
                    links.add(arc(from, to, steps));
                }
            }
        }
        return links;
    }

    private static Curve arc(Pose from, Pose to, int steps) {
        double lengthM = from.distanceM(to);
        var chord = new Pose(from.xM(), from.yM(), Math.atan2(to.yM() - from.yM(), to.xM() - from.xM()));
        double bowM = Math.min(0.3 * lengthM, 3 + 0.08 * lengthM);
        var arc = new Curve();
        for (int step = 0; step <= steps; step++) {
            double share = (double) step / steps;
            Pose point = chord.along(share * lengthM, 0).beside(4 * bowM * share * (1 - share));
            arc.add(point.xM(), point.yM());
        }
        return arc;
    }

    /** As one series, so that they have one entry in the legend. */
    private static void add(List<Series> series, String name, String colour, Style style, List<Curve> curves) {
        var joined = new Curve();
        for (Curve curve : curves) {
            for (int point = 0; point < curve.size(); point++) {
                joined.add(curve.x(point), curve.y(point));
            }
            joined.add(Double.NaN, Double.NaN);
        }
        if (!curves.isEmpty()) {
            series.add(new Series(name, colour, style, joined));
        }
    }
}
