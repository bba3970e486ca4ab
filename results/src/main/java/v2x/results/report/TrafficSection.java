package v2x.results.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigEncoder;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.monitor.traffic.TrafficFigures;
import v2x.results.files.ResultCsvReader;
import v2x.results.files.SavedRun;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** The report's part on traffic: its figures, a heat map of speed, and under demand trajectories and cumulative counts. */
final class TrafficSection {
    /** Fewer vehicles are better seen one by one. */
    private static final int LEAST_VEHICLES = 10;

    private static final double EXCERPT_S = 120;
    private static final int MOST_DRAWN = 300;
    private static final int COUNT_STEPS = 600;
    private static final String TIME = "Time (s)";

    private final SavedRun run;
    private final Scenario scenario;
    private final Summary summary;
    private final Road road;
    private final Map<String, SpeedGrid> gridByLane = new LinkedHashMap<>();
    private final Map<String, Series> excerpt = new LinkedHashMap<>();
    private final double excerptFromS;
    private final MinMax speedsMps = new MinMax();

    private TrafficSection(SavedRun run) {
        this.run = run;
        scenario = run.scenario();
        summary = run.summary();
        road = scenario.road();
        double aroundS = !summary.firstCollisions().isEmpty()
                ? summary.firstCollisions().get(0).timeS()
                : summary.simulatedS() / 2;
        excerptFromS = Math.max(0, Math.rint(aroundS - EXCERPT_S / 2));
    }

    /** {@code listedM} spans the positions of the listed vehicles. */
    static void write(HtmlPage page, SavedRun run, MinMax listedM, Runnable heartbeat) {
        if (SumoRoad.of(run.scenario().road()) != null) {
            // Its routes share no axis of positions, and MapSection has its plots.
            if (run.summary().traffic().vehicles() > 0) {
                new TrafficSection(run).table(page);
                page.note("These figures are of the nodes alone.");
            }
            return;
        }
        // A full disk can leave the table without a single row.
        boolean many = run.scenario().vehicles().size() >= LEAST_VEHICLES && listedM.min() <= listedM.max();
        if (run.summary().simulatedS() > 0 && (run.scenario().demand() != null || many)) {
            var section = new TrafficSection(run);
            section.read(listedM, heartbeat);
            section.draw(page);
        }
    }

    private void read(MinMax listedM, Runnable heartbeat) {
        var spanM = new MinMax();
        Demand demand = scenario.demand();
        if (demand != null) {
            demand.fedLanes(road).forEach(lane -> spanM.add(demand.inflow(lane).entryM()));
            spanM.add(scenario.exitAtM());
        }
        if (listedM.min() <= listedM.max()) {
            spanM.add(road.closed() ? 0 : listedM.min(), road.closed() ? road.lapM() : listedM.max());
        }
        double stepS = (double) scenario.recording().period().toNanos() / 1e9;
        double toM = Math.max(spanM.max(), spanM.min() + 1);
        double stepM = Math.max(10, 40 * stepS);
        for (String lane : road.lanes()) {
            gridByLane.put(lane, new SpeedGrid(summary.simulatedS(), stepS, spanM.min(), toM, stepM));
        }
        run.readTable(RunFiles.TRAJECTORIES, row -> {
            double timeS = row.finite("time_s");
            double speedMps = row.finite("speed_mps");
            speedsMps.add(speedMps);
            SpeedGrid grid = gridByLane.get(row.text("lane"));
            if (grid != null) {
                grid.add(timeS, road.withinLapM(row.finite("position_m")), speedMps);
            }
            if (demand != null && timeS >= excerptFromS && timeS <= excerptFromS + EXCERPT_S) {
                addToExcerpt(row, timeS);
            }
            heartbeat.run();
        });
    }

    private void addToExcerpt(ResultCsvReader row, double timeS) {
        String id = row.text("vehicle");
        Series series = excerpt.get(id);
        if (series == null && excerpt.size() < MOST_DRAWN) {
            String origin = road.lanes().stream()
                    .filter(lane -> id.startsWith(lane + "-"))
                    .findFirst()
                    .orElse(row.text("lane"));
            String colour = Colours.category(Math.max(0, road.lanes().indexOf(origin)));
            boolean first =
                    excerpt.values().stream().noneMatch(other -> other.colour().equals(colour));
            series = new Series(first ? "from " + origin : "", colour, Style.LINE, new Curve());
            excerpt.put(id, series);
        }
        if (series != null
                && (series.curve().size() == 0
                        || timeS - series.curve().x(series.curve().size() - 1) > 0.45)) {
            series.curve().add(timeS, row.finite("position_m"));
        }
    }

    private void draw(HtmlPage page) {
        // The colours span the run's own speeds, or a wave of a few m/s would not show.
        double topMps = Math.max(1, speedsMps.max());
        double leastMps = Math.max(0, Math.min(speedsMps.min(), topMps - 1));
        var maps = new ArrayList<Figure>();
        gridByLane.forEach(
                (lane, grid) -> maps.add(
                        Figure.of(
                                        gridByLane.size() == 1
                                                ? "Speed over time and place"
                                                : "Speed in the " + lane + " lane",
                                        grid.map(leastMps, topMps))
                                .withCaption(
                                        "Light is slow, and white is where no vehicle was. A queue is a light patch, and a wave a light stripe.")));
        // Lines of their own show a few vehicles better than a map does.
        boolean few = scenario.demand() != null && summary.arrivals() < LEAST_VEHICLES;
        if (few) {
            page.figure(trajectories());
        }
        if (maps.size() == 2) {
            page.figureRow(maps);
        } else {
            maps.forEach(page::figure);
        }
        table(page);
        if (scenario.demand() != null) {
            page.figure(counts().withCaption(
                            "The horizontal distance between two curves is a travel time, and the vertical one a number of"
                                    + " vehicles. Those still off the road at the end are left out."));
            if (!few) {
                page.figure(trajectories());
            }
        }
    }

    private Figure trajectories() {
        Figure figure = Figure.of("Trajectories", TIME, "Position (m)", List.copyOf(excerpt.values()));
        return RoadFigures.withMergePoint(figure, road)
                .withCaption("Up to two minutes around "
                        + (summary.firstCollisions().isEmpty() ? "the middle of the run" : "the first collision")
                        + ", and up to " + MOST_DRAWN + " vehicles.");
    }

    private void table(HtmlPage page) {
        TrafficFigures all = summary.traffic();
        var rows = new ArrayList<LabelledRow>();
        rows.add(row("all", all));
        addParts("lane ", all.byLane(), rows);
        addParts("type ", all.byType(), rows);
        Duration warmUp = scenario.survey().warmUp();
        page.heading("Traffic").table(rows);
        page.note((warmUp.isZero() ? "" : "From " + ConfigEncoder.format(warmUp) + " on. ")
                + "Delay, fuel and CO₂ are means for one vehicle. The emission tables come from a"
                + " secondary source, so use CO₂ for comparisons.");
    }

    private static void addParts(String prefix, @Nullable Map<String, TrafficFigures> parts, List<LabelledRow> rows) {
        if (parts != null && parts.size() > 1) {
            parts.forEach((name, part) -> rows.add(row(prefix + name, part)));
        }
    }

    private static LabelledRow row(String name, TrafficFigures part) {
        return new LabelledRow()
                .add("", name)
                .add("Vehicles", part.vehicles())
                .add("Throughput (veh/h)", part.throughputVph(), 0)
                .add("Zone delay (s)", part.zoneDelayS(), 2)
                .add("Total delay (s)", part.totalDelayS(), 2)
                .add("Longest queue", Objects.toString(part.maxQueue(), "–"))
                .add("Mobility (mph)", part.mobilityMph(), 1)
                .add("Fuel (mL)", part.fuelMl(), 1)
                .add("mpg", part.mpg(), 1)
                .add("CO₂ (g)", part.co2G(), 0);
    }

    private Figure counts() {
        List<String> columns = List.of("arrived_s", "entered_s", "counted_s");
        List<String> names = List.of("arrived", "entered", "passed " + Dimension.LENGTH.format(scenario.countAtM()));
        double stepS = summary.simulatedS() / COUNT_STEPS;
        long[][] counts = new long[columns.size()][COUNT_STEPS + 1];
        run.readTable(RunFiles.TRIPS, row -> {
            for (int i = 0; i < counts.length; i++) {
                double timeS = row.number(columns.get(i));
                if (timeS >= 0) {
                    counts[i][(int) Math.min(COUNT_STEPS, Math.ceil(timeS / stepS))]++;
                }
            }
        });
        var series = new ArrayList<Series>();
        for (int i = 0; i < counts.length; i++) {
            var curve = new Curve();
            long sum = 0;
            for (int step = 0; step <= COUNT_STEPS; step++) {
                sum += counts[i][step];
                curve.add(step * stepS, (double) sum);
            }
            series.add(new Series(names.get(i), Colours.category(i), i == 1 ? Style.DASHED : Style.LINE, curve));
        }
        return Figure.of("Cumulative counts", TIME, "Vehicles", series);
    }
}
