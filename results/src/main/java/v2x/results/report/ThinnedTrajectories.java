package v2x.results.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.results.files.ResultCsvReader;
import v2x.results.files.SavedRun;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Downsampler;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** The vehicles' trajectories, thinned to what a page can hold. */
final class ThinnedTrajectories {
    private static final int MOST_VEHICLES = 1000;
    private static final int MOST_SPANS = 700;
    private static final int SPANS_PER_FIGURE = 40_000;
    private static final List<String> COLUMNS = List.of("position_m", "speed_mps", "accel_mps2", "gap_m");

    /** One vehicle's series against time, by column, and its way across the road and the map. */
    record VehicleTrack(VehicleSpec vehicle, Map<String, Downsampler> overTime, Downsampler offsets, Curve map) {}

    private final Map<String, VehicleTrack> byId = new LinkedHashMap<>();
    private final CollisionMarks collisions;
    private final boolean twoCarriageways;
    private final MinMax positionsM = new MinMax();
    /** Only on a ring. */
    private final SortedMap<Double, MinMax> speedsByTimeS = new TreeMap<>();

    ThinnedTrajectories(SavedRun run, Runnable heartbeat) {
        Scenario scenario = run.scenario();
        Summary summary = run.summary();
        twoCarriageways = scenario.road().lanes().size() > 1;
        List<VehicleSpec> shown = shown(scenario, summary);
        int spans = Math.min(MOST_SPANS, SPANS_PER_FIGURE / Math.max(1, shown.size()));
        double spanS = summary.simulatedS() / spans;
        double farthestM = summary.vehicles().values().stream()
                .mapToDouble(Summary.Vehicle::distanceM)
                .max()
                .orElse(0);
        for (VehicleSpec vehicle : shown) {
            Map<String, Downsampler> overTime =
                    COLUMNS.stream().collect(Collectors.toMap(column -> column, column -> new Downsampler(spanS)));
            byId.put(
                    vehicle.id(), new VehicleTrack(vehicle, overTime, new Downsampler(farthestM / spans), new Curve()));
        }
        double lengthM = shown.isEmpty()
                ? 0
                : shown.get(0).positionM() - shown.get(shown.size() - 1).positionM();
        collisions = new CollisionMarks(summary, scenario.road(), lengthM + farthestM);
        run.readTable(RunFiles.TRAJECTORIES, row -> {
            VehicleTrack track = byId.get(row.text("vehicle"));
            if (track != null) {
                add(track, row, farthestM / spans);
                positionsM.add(row.number("position_m"));
            }
            if (scenario.road().closed()) {
                speedsByTimeS
                        .computeIfAbsent(row.finite("time_s"), unused -> new MinMax())
                        .add(row.finite("speed_mps"));
            }
            collisions.add(row);
            heartbeat.run();
        });
    }

    private static void add(VehicleTrack track, ResultCsvReader row, double stepM) {
        double timeS = row.number("time_s");
        track.overTime().forEach((column, series) -> series.add(timeS, row.number(column)));
        track.offsets().add(row.number("position_m"), row.number("offset_m"));
        double xM = row.number("x_m");
        double yM = row.number("y_m");
        int last = track.map().size() - 1;
        if (last < 0
                || Math.abs(xM - track.map().x(last))
                                + Math.abs(yM - track.map().y(last))
                        > stepM) {
            track.map().add(xM, yM);
        }
    }

    /** Front first. Of very many, an even sample, with all who collided first or came closest. */
    private static List<VehicleSpec> shown(Scenario scenario, Summary summary) {
        var notable = new HashSet<String>();
        summary.firstCollisions().forEach(collision -> notable.add(collision.behind()));
        if (summary.minGapAt() != null) {
            notable.add(summary.minGapAt().vehicle());
        }
        List<VehicleSpec> all = frontFirst(scenario);
        int every = (all.size() - 1) / MOST_VEHICLES + 1;
        return IntStream.range(0, all.size())
                .filter(i -> i % every == 0 || notable.contains(all.get(i).id()))
                .mapToObj(all::get)
                .toList();
    }

    static List<VehicleSpec> frontFirst(Scenario scenario) {
        return scenario.vehicles().stream()
                .sorted(Comparator.comparingDouble(vehicle -> 0.0 - vehicle.positionM()))
                .toList();
    }

    Curve collisions() {
        return collisions.curve();
    }

    /** A vehicle's offset once it has reached a position, or NaN if it is not drawn. */
    double offsetM(String id, double positionM) {
        VehicleTrack track = byId.get(id);
        Curve offsets = track == null ? new Curve() : track.offsets().curve();
        for (int point = 0; point < offsets.size(); point++) {
            if (offsets.x(point) >= positionM || point == offsets.size() - 1) {
                return offsets.y(point);
            }
        }
        return Double.NaN;
    }

    /** The highest speed on a ring less the lowest, against time. */
    Curve speedSpreadMps() {
        var spread = new Downsampler(speedsByTimeS.isEmpty() ? 1 : speedsByTimeS.lastKey() / MOST_SPANS);
        speedsByTimeS.forEach((timeS, speeds) -> spread.add(timeS, speeds.max() - speeds.min()));
        return spread.curve();
    }

    MinMax positionsM() {
        return positionsM;
    }

    int size() {
        return byId.size();
    }

    /** Position against time. On a ring, a line leaves at the top after each lap and comes back at the bottom. */
    List<Series> positions(Road road) {
        return series(track -> {
            Curve curve = requireNonNull(track.overTime().get("position_m")).curve();
            return road.closed() ? lapByLap(curve, road) : curve;
        });
    }

    private static Curve lapByLap(Curve curve, Road road) {
        var laps = new Curve();
        for (int point = 0; point < curve.size(); point++) {
            double atM = road.withinLapM(curve.y(point));
            double travelM = point == 0 ? 0 : curve.y(point) - curve.y(point - 1);
            if (travelM > atM) {
                double crossedS = curve.x(point) - (curve.x(point) - curve.x(point - 1)) * atM / travelM;
                laps.add(crossedS, road.lapM()).add(crossedS, Double.NaN).add(crossedS, 0);
            }
            laps.add(curve.x(point), atM);
        }
        return laps;
    }

    List<Series> overTime(String column) {
        return series(track -> requireNonNull(track.overTime().get(column)).curve());
    }

    List<Series> series(Function<VehicleTrack, Curve> curve) {
        var series = new ArrayList<Series>();
        for (VehicleTrack track : byId.values()) {
            boolean dashed = twoCarriageways && !track.vehicle().lane().equals(Road.MAIN);
            series.add(new Series(
                    track.vehicle().id(),
                    Colours.ordered(series.size(), byId.size()),
                    dashed ? Style.DASHED : Style.LINE,
                    curve.apply(track)));
        }
        return series;
    }
}
