package v2x.study.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import v2x.core.units.FixedPoint;
import v2x.input.config.InputErrors;
import v2x.input.scenario.RunFiles;
import v2x.protocol.Version;
import v2x.results.files.RunCommands;
import v2x.results.report.HtmlPage;
import v2x.study.FigureFiles;
import v2x.study.measure.IntervalEstimate;
import v2x.study.measure.SummaryValues;

/** A sweep's report.html and its figures. */
public final class SweepReport {
    private static final int MOST_ROWS = 2000;

    private SweepReport() {}

    static void write(SweepFolder folder, SweepResults results) {
        Experiment experiment = results.experiment();
        String title = (experiment.endsAtFirstMiss() ? "Tolerance" : "Sweep")
                + (experiment.scenario().isEmpty() ? "" : " of " + experiment.scenario());
        HtmlPage page = new HtmlPage().title(title);
        page.verdict(tone(results), results.verdict());
        if (!experiment.endsAtFirstMiss()) {
            worstPoint(results).ifPresent(sentence -> page.element("p", "finding", sentence));
        }
        results.missing().ifPresent(missing -> page.verdict("partial", missing));
        results.unlogged().ifPresent(problem -> page.verdict("partial", problem));
        results.outdated().ifPresent(warning -> page.verdict("partial", warning));
        if (results.failed() > 0) {
            page.verdict("partial", "Runs that failed, and enter no statistic: " + results.failed() + ".");
            page.element("pre", "", String.join("\n", results.failures()));
        }
        var facts = new LinkedHashMap<String, String>();
        facts.put("Points", Integer.toString(results.points().size()));
        facts.put(
                "Seeds",
                experiment.seedRange().first() + " to " + experiment.seedRange().last());
        facts.put("Required", experiment.requirements().toString());
        facts.put("Release", "v2x " + Version.CURRENT);
        page.facts(facts);
        figures(folder, results, page);
        PairedReport.addTo(page, folder, results);
        table(folder, results, page);
        folder.out().write(RunFiles.REPORT, page.html(title));
    }

    /** The colour of success needs every run to be there, to have finished and to have held. */
    private static String tone(SweepResults results) {
        boolean complete = results.failed() == 0
                && results.missing().isEmpty()
                && results.unlogged().isEmpty();
        boolean bad = results.tolerance()
                .map(found -> found.limit() == null)
                .orElse(results.sum(point -> point.missed + point.collided) > 0
                        || (results.failed() > 0 && results.sum(point -> point.finished) == 0));
        return bad ? "bad" : complete ? "good" : "partial";
    }

    /** Where the misses are, or else where the runs came closest to a collision. */
    private static Optional<String> worstPoint(SweepResults results) {
        List<PointSummary> points = results.points();
        if (points.size() < 2) {
            return Optional.empty();
        }
        Function<PointSummary, String> name =
                point -> String.join(", ", results.experiment().assignments(points.indexOf(point)));
        PointSummary worst = Collections.max(
                points, Comparator.comparingDouble(point -> point.missed / Math.max(1.0, point.finished)));
        if (worst.missed > 0) {
            return Optional.of("Runs %s at %s of %s points, most often at %s: %s of %s."
                    .formatted(
                            results.experiment().requirements().usual() ? "collide" : "miss",
                            points.stream().filter(point -> point.missed > 0).count(),
                            points.size(),
                            name.apply(worst),
                            worst.missed,
                            worst.finished));
        }
        ToDoubleFunction<PointSummary> gapM =
                point -> point.estimate(SummaryValues.MIN_GAP).value();
        return points.stream()
                .filter(point -> !Double.isNaN(gapM.applyAsDouble(point)))
                .min(Comparator.comparingDouble(gapM))
                .map(point -> "Vehicles come closest at " + name.apply(point) + ", where a run's least gap is "
                        + FixedPoint.format(gapM.applyAsDouble(point), 2) + " m on average.");
    }

    private static void figures(SweepFolder folder, SweepResults results, HtmlPage page) {
        var figures = new SweepFigures(results);
        for (String measure : results.experiment().plotted()) {
            List<FigureFiles> plots = figures.of(measure);
            if (plots.isEmpty()) {
                page.note("No run has " + measure + ", so it is not plotted.");
            }
            plots.forEach(plot -> plot.publish(folder.out(), page));
        }
        if (figures.panels() > SweepFigures.MOST_PANELS) {
            page.note("The figures show the first %s of %s combinations of the further keys. summary.csv has them all."
                    .formatted(SweepFigures.MOST_PANELS, figures.panels()));
        }
    }

    private static void table(SweepFolder folder, SweepResults results, HtmlPage page) {
        List<List<String>> overview = overview(results);
        int rows = Math.min(MOST_ROWS, results.points().size());
        page.heading("Points");
        page.note("Brackets hold 95% intervals. summary.csv has every metric, with quantiles."
                + (rows < results.points().size() ? " These are its first " + rows + " rows." : ""));
        page.table(overview.get(0), overview.subList(1, rows + 1));
        page.heading("Repeat a run");
        Experiment experiment = results.experiment();
        page.note(
                "Each command repeats a row of runs.csv in processes. It has the first seed of its point that missed, or else the first: for another"
                        + " row, change --seed. v2x explain then says why that run missed."
                        + (experiment.workingFolder() == null
                                ? " Type it in the folder in which the sweep was started."
                                : ""));
        var commands = new RunCommands(experiment.workingFolder());
        for (int point = 0; point < rows; point++) {
            SweepRunResult run = results.points().get(point).example;
            int seed = run == null ? experiment.seedRange().first() : experiment.seedOf(run.run());
            page.command(commands.line(folder.runArguments(point, seed)), run == null ? null : run.digest());
        }
    }

    /** A header, and a row for each point. */
    public static List<List<String>> overview(SweepResults results) {
        Experiment experiment = results.experiment();
        List<String> plotted = experiment.plotted();
        var header = new ArrayList<>(experiment.names());
        header.add("Runs");
        plotted.forEach(measure -> header.add(SweepFigures.valueLabel(results.labels(), measure)));
        var rows = new ArrayList<List<String>>(List.of(header));
        for (PointSummary point : results.points()) {
            var row = new ArrayList<>(experiment.point(rows.size() - 1).labels());
            row.replaceAll(InputErrors::quote);
            row.add(Integer.toString(point.finished));
            plotted.forEach(measure -> row.add(cell(point, measure)));
            rows.add(row);
        }
        return rows;
    }

    private static String cell(PointSummary point, String measure) {
        int runs = point.runsWith(measure);
        return cell(point.estimate(measure), PointSummary.RATES.contains(measure))
                + (runs > 0 && runs < point.finished ? " (" + runs + " of " + point.finished + " runs)" : "");
    }

    static String cell(IntervalEstimate estimate, boolean rate) {
        if (Double.isNaN(estimate.value())) {
            return "-";
        }
        double scale = rate ? 100 : 1;
        int places = rate || Math.abs(estimate.value()) >= 100 ? 1 : Math.abs(estimate.value()) >= 1 ? 2 : 3;
        DoubleFunction<String> text = number -> FixedPoint.format(scale * number, places);
        return text.apply(estimate.value())
                + (Double.isNaN(estimate.low())
                        ? ""
                        : " [" + text.apply(estimate.low()) + ", " + text.apply(estimate.high()) + "]");
    }
}
