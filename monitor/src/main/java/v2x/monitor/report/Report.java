package v2x.monitor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.core.road.PathRoad;
import v2x.core.scenario.RunFiles;
import v2x.core.scenario.Scenario;
import v2x.monitor.files.Disk;
import v2x.monitor.metrics.Summary;
import v2x.monitor.plot.Colours;
import v2x.monitor.plot.Curve;
import v2x.monitor.plot.Figure;
import v2x.network.protocol.Status;

/** One self-contained page: the verdict, then the plots, then each vehicle's figures. */
public final class Report {
    private static final int MOST_TABLE_ROWS = 200;
    private static final String TIME = "Time (s)";

    private final Scenario scenario;
    private final Summary summary;
    private final Page page = new Page();

    private Report(Scenario scenario, Summary summary) {
        this.scenario = scenario;
        this.summary = summary;
    }

    /** {@code pulse} is called often while the work goes on. */
    public static void write(Path folder, Scenario scenario, Summary summary, Runnable pulse) {
        var report = new Report(scenario, summary);
        report.verdict();
        var tracks = new Tracks(folder, scenario, summary, pulse);
        if (tracks.size() > 0) {
            report.motion(tracks);
        }
        TrafficSection.write(report.page, folder, scenario, summary, tracks.positionsM(), pulse);
        if (summary.messages().offered() > 0) {
            report.page.figure(
                    LossFigure.of(folder, scenario),
                    "One dot for each sender, receiver and kind of message. The intervals assume independent losses.");
        }
        if (!summary.vehicles().isEmpty()) {
            report.vehicles();
        }
        report.page
                .element("h2", "", "Repeat this run")
                .element("pre", "", "v2x run " + RunFiles.SCENARIO)
                .element(
                        "p",
                        "note",
                        "Run it in this folder."
                                + (summary.digest() == null
                                        ? ""
                                        : " In lock-step it gives the digest " + summary.digest() + "."));
        Disk.replace(
                folder.resolve(RunFiles.REPORT),
                report.page.html(scenario.name() + " - v2x report").getBytes(UTF_8));
    }

    private void verdict() {
        page.element("h1", "", scenario.name());
        if (summary.status() != Status.FINISHED) {
            page.element(
                    "p",
                    "verdict partial",
                    "This run did not finish (" + summary.status().word() + " at " + number(summary.simulatedS(), 2)
                            + " s): " + summary.cause());
        }
        page.element(
                "p",
                summary.collisions() > 0
                        ? "verdict bad"
                        : summary.status() == Status.FINISHED ? "verdict good" : "verdict",
                summary.verdict());
        Summary.Messages messages = summary.messages();
        var facts = new LinkedHashMap<String, String>();
        facts.put("Vehicles", Long.toString(summary.vehicles().size() + summary.arrivals()));
        facts.put("Simulated", number(summary.simulatedS(), 2) + " s");
        facts.put("Topology", Catalogue.nameOf(scenario.topology().getClass()));
        facts.put(
                "Messages lost",
                messages.offered() == 0
                        ? "none offered"
                        : number(100.0 * (double) messages.lost() / (double) messages.offered(), 1) + "% of "
                                + messages.offered());
        if (summary.settlingTimeS() != null) {
            facts.put(
                    "Settled after",
                    number(summary.settlingTimeS(), 1) + " s, " + number(summary.settlingDistanceM(), 0) + " m");
        }
        facts.put("Seed", Long.toString(summary.seed()));
        facts.put("Mode", summary.mode());
        page.facts(facts);
    }

    private void motion(Tracks tracks) {
        double mergeAtM = scenario.road().mergeAtM();
        List<Figure.Guide> merge =
                Double.isFinite(mergeAtM) ? List.of(new Figure.Guide("merge point", mergeAtM)) : List.of();
        var collisions = new Curve();
        summary.firstCollisions().forEach(collision -> collisions.add(collision.timeS(), collision.positionM()));
        String key = "Colours run from dark at the front to light at the back."
                + (scenario.road().lanes().size() > 1 ? " Dashed vehicles did not start in the main lane." : "")
                + (tracks.size() < summary.vehicles().size()
                        ? " " + tracks.size() + " of the vehicles are drawn."
                        : "");
        page.figure(
                new Figure(
                        "Time-space diagram",
                        TIME,
                        scenario.road().closed() ? "Position on the ring (m)" : "Position (m)",
                        false,
                        with(
                                tracks.positions(scenario.road()),
                                new Figure.Series("collision", Colours.ALARM, Figure.Style.CROSSES, collisions)),
                        merge),
                key);
        page.figure(
                new Figure("Speeds", TIME, "Speed (m/s)", false, tracks.overTime("speed_mps"), List.of()),
                "In a string-stable platoon the swings shrink from dark to light.");
        if (summary.minGapM() != null && summary.minGapAt() != null) {
            var least = new Figure.Series(
                    "least gap",
                    Colours.ALARM,
                    Figure.Style.DOTS,
                    new Curve().add(summary.minGapAt().timeS(), summary.minGapM()));
            page.figure(
                    new Figure(
                            "Gaps",
                            TIME,
                            "Gap (m)",
                            false,
                            with(tracks.overTime("gap_m"), least),
                            List.of(new Figure.Guide("contact", 0))),
                    "Bumper to bumper, to the vehicle physically ahead. A gap jumps when another vehicle comes in"
                            + " between.");
        }
        page.figure(
                new Figure(
                        "Accelerations", TIME, "Acceleration (m/s²)", false, tracks.overTime("accel_mps2"), List.of()),
                "As applied, after guard, limits and lag.");
        if (scenario.road() instanceof PathRoad
                || summary.vehicles().values().stream().anyMatch(vehicle -> vehicle.maxLateralErrorM() > 0)) {
            var road = new RoadFigures(scenario.road(), summary, tracks);
            page.figure(
                            road.across(),
                            "The road drawn straight, with each vehicle's centre. A vehicle must clear an obstacle by"
                                    + " half its width.")
                    .figure(road.map(), "To scale.");
        }
    }

    private static List<Figure.Series> with(List<Figure.Series> series, Figure.Series marks) {
        return marks.curve().size() == 0
                ? series
                : Stream.concat(series.stream(), Stream.of(marks)).toList();
    }

    private void vehicles() {
        var rows = new ArrayList<List<String>>();
        summary.vehicles().entrySet().stream().limit(MOST_TABLE_ROWS).forEach(entry -> {
            Summary.Vehicle vehicle = entry.getValue();
            rows.add(List.of(
                    entry.getKey(),
                    number(vehicle.distanceM(), 1),
                    number(vehicle.minGapM(), 2),
                    number(vehicle.minSpeedMps(), 2),
                    number(vehicle.maxSpeedMps(), 2),
                    number(vehicle.speedAmplitudeMps(), 3),
                    number(vehicle.rmsAccelMps2(), 2),
                    number(vehicle.speedSquaredIntegralM2ps(), 0),
                    number(vehicle.energyJpkg(), 1),
                    number(vehicle.settlingTimeS(), 2)));
        });
        page.element("h2", "", "Vehicles")
                .table(
                        List.of(
                                "Vehicle",
                                "Distance (m)",
                                "Least gap (m)",
                                "Least speed (m/s)",
                                "Top speed (m/s)",
                                "Amplitude (m/s)",
                                "RMS accel. (m/s²)",
                                "∫v² dt (m²/s)",
                                "Energy (J/kg)",
                                "Settled (s)"),
                        rows);
        if (rows.size() < summary.vehicles().size()) {
            page.element("p", "note", "The first " + rows.size() + " vehicles; " + RunFiles.SUMMARY + " has all.");
        }
    }

    static String number(@Nullable Double value, int places) {
        return value == null ? "–" : String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
