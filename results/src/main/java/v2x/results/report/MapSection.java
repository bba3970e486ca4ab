package v2x.results.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Pose;
import v2x.core.scenario.SumoRoad;
import v2x.monitor.metrics.Summary;
import v2x.results.files.SavedRun;
import v2x.results.files.SnapshotRow;
import v2x.results.files.TrajectoryRow;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Downsampler;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.plot.NetworkShape;

/** The report's part on a SUMO network: one moment on the map, the traffic over time, and the way through a merge. */
final class MapSection {
    private static final String TIME = "Time (s)";
    private static final int MOST_SPANS = 600;
    private static final int MOST_DRAWN = 300;
    private static final double EXCERPT_S = 120;
    private static final double AROUND_MERGE_M = 500;

    /** The count and mean speed of one kind of vehicle, snapshot by snapshot. */
    private record KindOverTime(String kind, String name, String colour, Downsampler count, Downsampler speedMps) {}

    private record CloseUpCentre(String name, Pose pose) {}

    private final SavedRun run;
    private final SumoRoad road;
    private final Runnable heartbeat;
    private final List<KindOverTime> kinds = new ArrayList<>();
    private final Summary.@Nullable Moment notable;
    private final @Nullable Pose mergePoint;
    private List<SnapshotRow> current = new ArrayList<>();
    private List<SnapshotRow> shown = List.of();
    private double shownScore = Double.NEGATIVE_INFINITY;

    private MapSection(SavedRun run, SumoRoad road, Runnable heartbeat) {
        this.run = run;
        this.road = road;
        this.heartbeat = heartbeat;
        mergePoint = NetworkShape.mergePoint(road);
        double spanS = run.summary().simulatedS() / MOST_SPANS;
        kinds.add(new KindOverTime(
                SnapshotRow.OTHER,
                MapFigures.OTHERS,
                MapFigures.OTHER_COLOUR,
                new Downsampler(spanS),
                new Downsampler(spanS)));
        kinds.add(new KindOverTime(
                SnapshotRow.NODE,
                MapFigures.NODES,
                MapFigures.NODE_COLOUR,
                new Downsampler(spanS),
                new Downsampler(spanS)));
        notable = run.summary().firstCollisions().stream()
                .findFirst()
                .map(collision -> new Summary.Moment(collision.timeS(), collision.behind()))
                .orElse(null);
    }

    static void write(HtmlPage page, SavedRun run, SumoRoad road, Runnable heartbeat) {
        var section = new MapSection(run, road, heartbeat);
        SnapshotRow.forEach(run, section::add);
        section.endSnapshot();
        section.draw(page);
    }

    private void add(SnapshotRow row) {
        if (!current.isEmpty() && current.get(0).timeS() != row.timeS()) {
            endSnapshot();
        }
        current.add(row);
    }

    /** Keeps the snapshot nearest to the first collision, or else the one with most links and vehicles, at the merge if there is one. */
    private void endSnapshot() {
        if (current.isEmpty()) {
            return;
        }
        double timeS = current.get(0).timeS();
        for (KindOverTime kind : kinds) {
            var speedsMps = current.stream()
                    .filter(row -> row.kind().equals(kind.kind()))
                    .mapToDouble(SnapshotRow::speedMps)
                    .summaryStatistics();
            kind.count().add(timeS, (double) speedsMps.getCount());
            kind.speedMps().add(timeS, speedsMps.getCount() == 0 ? Double.NaN : speedsMps.getAverage());
        }
        double score = notable != null
                ? -Math.abs(timeS - notable.timeS())
                : mergePoint != null
                        ? weightAround(mergePoint, current)
                        : current.stream().mapToDouble(MapSection::weight).sum();
        if (score > shownScore) {
            shownScore = score;
            shown = current;
        }
        current = new ArrayList<>();
        heartbeat.run();
    }

    private static double weight(SnapshotRow row) {
        return row.kind().equals(SnapshotRow.OTHER) ? 0.1 : row.hears().isEmpty() ? 1 : 3;
    }

    private void draw(HtmlPage page) {
        var maps = new MapFigures(NetworkShape.of(road), shown);
        String when =
                shown.isEmpty() ? "" : " at " + RunReport.number(shown.get(0).timeS(), 0) + " s";
        var figures = new ArrayList<Figure>();
        closeUpCentre()
                .ifPresent(centre -> figures.add(maps.around("Around " + centre.name() + when, centre.pose())
                        .withCaption("To scale. A link joins a node to one that it heard in the second before.")));
        if (road.merge() != null) {
            throughMerge(road.merge()).ifPresent(figures::add);
        }
        if (!shown.isEmpty()) {
            figures.add(overTime("Mean speeds", "Speed (m/s)", KindOverTime::speedMps));
        }
        // On the whole map vehicles are dots, so it comes after what they do.
        boolean paired = figures.size() > 1;
        figures.add(maps.whole("The network" + when)
                .withCaption(
                        notable == null
                                ? "When " + (mergePoint == null ? "it" : "the merge")
                                        + " was fullest of nodes and links."
                                : "Within a second of the first collision."));
        if (!shown.isEmpty()) {
            figures.add(overTime("Vehicles on the network", "Vehicles", KindOverTime::count));
        }
        page.figures(figures, paired);
    }

    /** The node that collided first, or else the merge, or else the node with most around it. */
    private Optional<CloseUpCentre> closeUpCentre() {
        List<CloseUpCentre> nodes = shown.stream()
                .filter(row -> row.kind().equals(SnapshotRow.NODE))
                .map(row -> new CloseUpCentre(row.id(), row.pose()))
                .toList();
        return nodes.stream()
                .filter(node -> notable != null && node.name().equals(notable.vehicle()))
                .findFirst()
                .or(() -> Optional.ofNullable(mergePoint).map(at -> new CloseUpCentre("the merge", at)))
                .or(() -> nodes.stream()
                        .limit(MOST_DRAWN)
                        .max(Comparator.comparingDouble(node -> weightAround(node.pose(), shown))));
    }

    private static double weightAround(Pose centre, List<SnapshotRow> snapshot) {
        return snapshot.stream()
                .mapToDouble(row -> weight(row)
                        * Math.max(0, MapFigures.CLOSE_UP_M - row.pose().distanceM(centre)))
                .sum();
    }

    private Figure overTime(String title, String label, Function<KindOverTime, Downsampler> values) {
        return Figure.of(
                title,
                TIME,
                label,
                kinds.stream()
                        .map(kind -> new Series(
                                kind.name(),
                                kind.colour(),
                                Style.LINE,
                                values.apply(kind).curve()))
                        .toList());
    }

    /** Only the nodes that pass the merge share an axis of positions. */
    private Optional<Figure> throughMerge(SumoRoad.MergeEdges merge) {
        double fromS =
                Math.max(0, (notable == null ? run.summary().simulatedS() / 2 : notable.timeS()) - EXCERPT_S / 2);
        var curves = new LinkedHashMap<String, Curve>();
        Set<String> passing = new HashSet<>();
        Set<String> fromRamp = new HashSet<>();
        TrajectoryRow.forEach(run, row -> {
            String edge = row.map() == null ? "" : row.map().edge();
            if (edge.equals(merge.edge())) {
                passing.add(row.vehicle());
            } else if (edge.equals(merge.ramp())) {
                fromRamp.add(row.vehicle());
            }
            if (row.timeS() >= fromS
                    && row.timeS() <= fromS + EXCERPT_S
                    && Math.abs(row.positionM() - merge.atM()) <= AROUND_MERGE_M) {
                Curve curve = curves.computeIfAbsent(row.vehicle(), unused -> new Curve());
                if (curve.size() == 0 || row.timeS() - curve.x(curve.size() - 1) > 0.45) {
                    curve.add(row.timeS(), row.positionM());
                }
            }
            heartbeat.run();
        });
        var series = new ArrayList<Series>();
        var named = new HashSet<Boolean>();
        curves.keySet().stream().filter(passing::contains).limit(MOST_DRAWN).forEach(id -> {
            boolean ramp = fromRamp.contains(id);
            String name = !named.add(ramp) ? "" : ramp ? "from the ramp" : "from the main line";
            series.add(new Series(name, Colours.category(ramp ? 1 : 0), Style.LINE, requireNonNull(curves.get(id))));
        });
        return series.isEmpty()
                ? Optional.empty()
                : Optional.of(Figure.of("Nodes through the merge", TIME, "Position (m)", series)
                        .withReferenceLine("merge point", merge.atM())
                        .withCaption(
                                "Up to two minutes and " + MOST_DRAWN + " nodes. Lines of different lanes may cross."));
    }
}
