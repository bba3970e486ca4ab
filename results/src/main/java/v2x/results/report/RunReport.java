package v2x.results.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.results.files.OutputFolder;

/** One self-contained page: the verdict, then the plots, then each vehicle's figures. */
public final class RunReport {
    private static final int MOST_TABLE_ROWS = 200;

    private final Scenario scenario;
    private final Summary summary;
    private final HtmlPage page = new HtmlPage();

    private RunReport(Scenario scenario, Summary summary) {
        this.scenario = scenario;
        this.summary = summary;
    }

    /** {@code heartbeat} is called often while the work goes on. */
    public static void write(Path folder, Scenario scenario, Summary summary, Runnable heartbeat) {
        var report = new RunReport(scenario, summary);
        report.page.element("h1", "", scenario.name());
        verdict(report.page, "", summary);
        report.page.facts(facts(scenario, summary));
        var tracks = new ThinnedTrajectories(folder, scenario, summary, heartbeat);
        new MotionFigures(scenario, summary, tracks).all().forEach(report.page::figure);
        TrafficSection.write(report.page, folder, scenario, summary, tracks.positionsM(), heartbeat);
        if (summary.messages().offered() > 0) {
            report.page.figure(LossFigure.of(folder, scenario));
        }
        report.incidents();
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
        OutputFolder.at(folder).write(RunFiles.REPORT, report.page.html(scenario.name() + " - v2x report"));
    }

    /** {@code prefix} comes before each sentence. */
    static void verdict(HtmlPage page, String prefix, Summary summary) {
        if (summary.status() != Status.FINISHED) {
            page.element(
                    "p",
                    "verdict partial",
                    prefix + "This run did not finish (" + summary.status().word() + " at "
                            + number(summary.simulatedS(), 2) + " s): " + summary.cause());
        }
        page.element(
                "p",
                summary.collisions() > 0
                        ? "verdict bad"
                        : summary.status() == Status.FINISHED ? "verdict good" : "verdict",
                prefix + summary.verdict());
    }

    static Map<String, String> facts(Scenario scenario, Summary summary) {
        Summary.Messages messages = summary.messages();
        var facts = new LinkedHashMap<String, String>();
        facts.put("Vehicles", Long.toString(summary.vehicles().size() + summary.arrivals()));
        facts.put("Simulated", number(summary.simulatedS(), 2) + " s");
        facts.put("Topology", TypeCatalogue.nameOf(scenario.topology().getClass()));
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
        summary.metrics().values().stream()
                .filter(figure -> figure.value() != null || figure.vehicles().isEmpty())
                .forEach(figure -> facts.put(heading(figure), significant(figure.value())));
        facts.put("Seed", Long.toString(summary.seed()));
        facts.put("Mode", summary.mode());
        return facts;
    }

    /** Collisions and events, in order of time. */
    private void incidents() {
        record Incident(double timeS, String what) {}
        List<Incident> all = Stream.concat(
                        scenario.events().stream()
                                .map(event -> new Incident(
                                        (double) event.at().toNanos() / 1e9,
                                        inWords(new ConfigEncoder().encode(event)))),
                        summary.firstCollisions().stream()
                                .map(collision -> new Incident(
                                        collision.timeS(),
                                        "collision: " + collision.behind() + " ran into " + collision.ahead())))
                .filter(incident -> incident.timeS() <= summary.simulatedS())
                .sorted(Comparator.comparingDouble(Incident::timeS))
                .toList();
        if (!all.isEmpty()) {
            page.element("h2", "", "Events and collisions")
                    .table(
                            List.of("What", "Time (s)"),
                            all.stream()
                                    .limit(MOST_TABLE_ROWS)
                                    .map(each -> List.of(each.what(), number(each.timeS(), 2)))
                                    .toList());
        }
        if (all.size() > MOST_TABLE_ROWS) {
            page.element("p", "note", "The first " + MOST_TABLE_ROWS + ".");
        }
    }

    /** An event's keys, but for its time and those that say nothing. */
    private static String inWords(Map<?, ?> keys) {
        return keys.entrySet().stream()
                .filter(key -> key.getValue() != null && !key.getKey().equals("at"))
                .filter(key -> key.getKey().equals("vehicle") || !Links.ANY.equals(key.getValue()))
                .map(key -> key.getKey() + ": "
                        + (key.getValue() instanceof Map<?, ?> inner ? "{" + inWords(inner) + "}" : key.getValue()))
                .collect(Collectors.joining(", "));
    }

    private void vehicles() {
        List<Summary.FigureValues> declared = summary.metrics().values().stream()
                .filter(figure -> !figure.vehicles().isEmpty())
                .toList();
        var rows = new ArrayList<List<String>>();
        summary.vehicles().entrySet().stream().limit(MOST_TABLE_ROWS).forEach(entry -> {
            Summary.Vehicle vehicle = entry.getValue();
            var row = new ArrayList<>(List.of(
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
            declared.forEach(figure -> row.add(significant(figure.vehicles().get(entry.getKey()))));
            rows.add(row);
        });
        var header = new ArrayList<>(List.of(
                "Vehicle",
                "Distance (m)",
                "Least gap (m)",
                "Least speed (m/s)",
                "Top speed (m/s)",
                "Amplitude (m/s)",
                "RMS accel. (m/s²)",
                "∫v² dt (m²/s)",
                "Energy (J/kg)",
                "Settled (s)"));
        declared.forEach(figure -> header.add(heading(figure)));
        page.element("h2", "", "Vehicles").table(header, rows);
        if (rows.size() < summary.vehicles().size()) {
            page.element("p", "note", "The first " + rows.size() + " vehicles; " + RunFiles.SUMMARY + " has all.");
        }
    }

    private static String heading(Summary.FigureValues figure) {
        return figure.label() + (figure.unit().isEmpty() ? "" : " (" + figure.unit() + ")");
    }

    /** Five digits, since nothing is known of a declared figure's scale. */
    private static String significant(@Nullable Double value) {
        return value == null
                ? "–"
                : new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString();
    }

    static String number(@Nullable Double value, int places) {
        return value == null ? "–" : String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
