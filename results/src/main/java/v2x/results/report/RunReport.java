package v2x.results.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.ViewSettings;
import v2x.core.units.FixedPoint;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.RadioFigures;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Status;
import v2x.results.files.OutputFolder;
import v2x.results.files.SavedRun;
import v2x.results.metrics.LoggedFigure;
import v2x.results.plot.Figure;

/** One self-contained page: the verdict, then the plots, then each vehicle's figures. */
public final class RunReport {
    private static final int MOST_TABLE_ROWS = 200;

    private RunReport() {}

    /** {@code heartbeat} is called often while the work goes on. */
    public static void write(SavedRun run, Runnable heartbeat) {
        write(run, RequirementOutcome.NONE, heartbeat);
    }

    public static void write(SavedRun run, RequirementOutcome requirements, Runnable heartbeat) {
        Scenario scenario = run.scenario();
        Summary summary = run.summary();
        var page = new HtmlPage().title(scenario.name());
        verdict(page, "", summary, requirements);
        RunFindings.of(run).forEach(sentence -> page.element("p", "finding", sentence));
        String caption = ViewSettings.of(scenario).caption();
        if (caption != null) {
            page.note("What to look for, live or in v2x replay: " + caption);
        }
        page.facts(facts(scenario, summary));
        SumoRoad network = SumoRoad.of(scenario.road());
        if (network != null) {
            MapSection.write(page, run, network, heartbeat);
        }
        var tracks = new ThinnedTrajectories(run, heartbeat);
        // Where traffic as a whole is the subject, it comes before single vehicles.
        boolean trafficFirst = scenario.road().closed() || scenario.demand() != null;
        if (trafficFirst) {
            TrafficSection.write(page, run, tracks.positionsM(), heartbeat);
        }
        HandoverFigure.of(run).ifPresent(page::figure);
        List<Figure> radio = RadioPlots.of(run, true);
        boolean radioFirst = !trafficFirst && network == null && !radio.isEmpty() && RadioPlots.explainLosses(run);
        new MotionFigures(scenario, summary, tracks).addTo(page, radioFirst ? radio.get(0) : null);
        if (!trafficFirst) {
            TrafficSection.write(page, run, tracks.positionsM(), heartbeat);
        }
        if (summary.messages().offered() > 0) {
            page.figure(LossFigure.of(run));
        }
        radio.stream().skip(radioFirst ? 1 : 0).forEach(page::figure);
        incidents(page, scenario, summary);
        if (!summary.vehicles().isEmpty()) {
            vehicles(page, summary);
        }
        logged(page, summary);
        RepeatSection.write(page.heading("Repeat this run"), run, requirements);
        OutputFolder.at(run.folder()).write(RunFiles.REPORT, page.html(scenario.name() + " - v2x report"));
    }

    /** {@code prefix} comes before each sentence. */
    static void verdict(HtmlPage page, String prefix, Summary summary, RequirementOutcome requirements) {
        boolean finished = summary.status() == Status.FINISHED;
        if (!finished) {
            String end = summary.status().word() + " at " + number(summary.simulatedS(), 2) + " s";
            page.verdict("partial", prefix + "This run did not finish (" + end + "): " + summary.cause());
        }
        boolean bad = summary.collisions() > 0 || !requirements.missed().isEmpty();
        page.verdict(bad ? "bad" : finished ? "good" : "", prefix + requirements.inWords() + summary.verdict());
    }

    static Map<String, String> facts(Scenario scenario, Summary summary) {
        Summary.Messages messages = summary.messages();
        var facts = new LinkedHashMap<String, String>();
        facts.put(
                SumoRoad.of(scenario.road()) == null ? "Vehicles" : "Nodes",
                Long.toString(summary.vehicles().size() + summary.arrivals()));
        facts.put("Simulated", number(summary.simulatedS(), 2) + " s");
        facts.put("Topology", TypeCatalogue.nameOf(scenario.topology().getClass()));
        String lost = number(100.0 * (double) messages.lost() / (double) messages.offered(), 1);
        facts.put("Messages lost", messages.offered() == 0 ? "none offered" : lost + "% of " + messages.offered());
        RadioFigures radio = summary.radio();
        if (radio != null && radio.throughputKbps() != null && messages.offered() > 0) {
            facts.put("Radio throughput", number(radio.throughputKbps(), 1) + " kbit/s");
        }
        if (radio != null && radio.cbr() != null) {
            facts.put("Mean busy ratio", number(100 * radio.cbr().mean(), 1) + "%");
        }
        if (summary.settlingTimeS() != null && summary.settlingTimeS() > 0) {
            facts.put(
                    "Settled after",
                    number(summary.settlingTimeS(), 1) + " s, " + number(summary.settlingDistanceM(), 0) + " m");
        }
        declared(summary)
                .filter(figure -> figure.value() != null || figure.vehicles().isEmpty())
                .forEach(figure -> facts.put(heading(figure), significant(figure.value())));
        facts.put("Seed", Long.toString(summary.seed()));
        facts.put("Mode", summary.mode());
        return facts;
    }

    /** Collisions and events, in order of time. */
    private static void incidents(HtmlPage page, Scenario scenario, Summary summary) {
        record Incident(double timeS, String what) {}
        var all = new ArrayList<Incident>();
        for (Event event : scenario.events()) {
            all.add(new Incident((double) event.at().toNanos() / 1e9, EventText.keys(event)));
        }
        for (Collision hit : summary.firstCollisions()) {
            all.add(new Incident(
                    hit.timeS(),
                    "collision: " + hit.behind() + " ran into " + hit.ahead()
                            + (hit.impactSpeedMps() == null
                                    ? ""
                                    : ", with a speed of impact of " + FixedPoint.format(hit.impactSpeedMps(), 1)
                                            + " m/s")));
        }
        all.removeIf(incident -> incident.timeS() > summary.simulatedS());
        List<LabelledRow> rows = all.stream()
                .sorted(Comparator.comparingDouble(Incident::timeS))
                .limit(MOST_TABLE_ROWS)
                .map(incident -> new LabelledRow().add("What", incident.what()).add("Time (s)", incident.timeS(), 2))
                .toList();
        if (!rows.isEmpty()) {
            page.heading("Events and collisions").table(rows);
        }
        if (all.size() > MOST_TABLE_ROWS) {
            page.note("The first " + MOST_TABLE_ROWS + ".");
        }
    }

    private static void vehicles(HtmlPage page, Summary summary) {
        List<Summary.FigureValues> declared =
                declared(summary).filter(figure -> !figure.vehicles().isEmpty()).toList();
        var rows = new ArrayList<LabelledRow>();
        summary.vehicles().entrySet().stream().limit(MOST_TABLE_ROWS).forEach(entry -> {
            Summary.Vehicle vehicle = entry.getValue();
            LabelledRow row = new LabelledRow()
                    .add("Vehicle", entry.getKey())
                    .add("Distance (m)", vehicle.distanceM(), 1)
                    .add("Least gap (m)", vehicle.minGapM(), 2)
                    .add("Least speed (m/s)", vehicle.minSpeedMps(), 2)
                    .add("Top speed (m/s)", vehicle.maxSpeedMps(), 2)
                    .add("Amplitude (m/s)", vehicle.speedAmplitudeMps(), 3)
                    .add("RMS accel. (m/s²)", vehicle.rmsAccelMps2(), 2)
                    .add("∫v² dt (m²/s)", vehicle.speedSquaredIntegralM2ps(), 0)
                    .add("Energy (J/kg)", vehicle.energyJpkg(), 1)
                    .add("Settled (s)", vehicle.settlingTimeS(), 2);
            for (Summary.FigureValues figure : declared) {
                row.add(heading(figure), significant(figure.vehicles().get(entry.getKey())));
            }
            rows.add(row);
        });
        page.heading("Vehicles").table(rows);
        if (rows.size() < summary.vehicles().size()) {
            page.note("The first " + rows.size() + " vehicles; " + RunFiles.SUMMARY + " has all.");
        }
    }

    /** The figures of Java metrics. */
    private static Stream<Summary.FigureValues> declared(Summary summary) {
        return summary.metrics().entrySet().stream()
                .filter(entry -> LoggedFigure.parse(entry.getKey()) == null)
                .map(Map.Entry::getValue);
    }

    /** A row for each name that programs have logged. */
    private static void logged(HtmlPage page, Summary summary) {
        var rowByName = new LinkedHashMap<String, LabelledRow>();
        summary.metrics().forEach((path, values) -> {
            LoggedFigure figure = LoggedFigure.parse(path);
            if (figure != null) {
                rowByName
                        .computeIfAbsent(figure.name(), name -> new LabelledRow().add("Name", name))
                        .add(figure.statisticInWords(), significant(values.value()));
            }
        });
        if (!rowByName.isEmpty()) {
            page.heading("Logged by programs").table(List.copyOf(rowByName.values()));
            page.note("Over all nodes. Last is the mean of their last values.");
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
        return value == null ? "–" : FixedPoint.format(value, places);
    }
}
