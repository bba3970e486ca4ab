package v2x.study.risk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.input.config.InputErrors;
import v2x.network.transport.RunFailure;
import v2x.results.files.RunCommands;
import v2x.results.files.SummaryFile;
import v2x.study.measure.IntervalEstimate;
import v2x.study.sweep.Experiment;

/** The answers that a folder's estimates give, and the files that hold them. */
public final class RiskResults {
    private final RiskFolder folder;
    private final Experiment experiment;
    private final List<RiskAnswer> answers = new ArrayList<>();
    private final List<List<RiskFolder.SavedFailure>> failures = new ArrayList<>();

    private RiskResults(RiskFolder folder) {
        this.folder = folder;
        experiment = folder.manifest().experiment();
    }

    /** Writes the tables and the report. It refuses while an estimate is missing: the quick ones are those that died out. */
    public static RiskResults join(RiskFolder folder) {
        RiskSettings settings = folder.manifest().settings();
        List<SortedMap<Integer, RiskFolder.FinishedEstimate>> byPoint = folder.estimates();
        int wanted = byPoint.size() * settings.estimates();
        int missing = wanted - byPoint.stream().mapToInt(Map::size).sum();
        if (missing > 0) {
            throw new RunFailure(
                    missing + " of the " + wanted + " estimates in "
                            + folder.out().path()
                            + " are not done, so there is no answer yet. Wait for its shards, or repeat its v2x risk command without --shard.");
        }
        var results = new RiskResults(folder);
        byPoint.forEach(point -> results.add(point.values(), settings.runs()));
        results.writeTables();
        RiskReport.write(folder, results);
        return results;
    }

    /** Shards save failures without knowing of each other's, so there can be more than one process would have saved. */
    private void add(Collection<RiskFolder.FinishedEstimate> estimates, int size) {
        answers.add(new RiskAnswer(
                estimates.stream().map(RiskFolder.FinishedEstimate::estimate).toList(), size));
        List<RiskFolder.SavedFailure> saved = estimates.stream()
                .flatMap(each -> Stream.ofNullable(each.saved()))
                .toList();
        failures.add(saved.stream().limit(RiskStudy.MOST_FAILURES).toList());
        saved.stream()
                .skip(RiskStudy.MOST_FAILURES)
                .forEach(surplus -> folder.out().delete(surplus.file()));
    }

    private void writeTables() {
        RiskSettings settings = folder.manifest().settings();
        var json = new LinkedHashMap<String, @Nullable Object>();
        json.put("format", RiskFolder.FORMAT);
        json.put("version", folder.manifest().version());
        json.put("scenario", experiment.scenario());
        json.put("requirements", experiment.requirements());
        json.put("settings", settings);
        if (experiment.factors().isEmpty()) {
            json.putAll(details(0));
        } else {
            json.put("runs", answers.stream().mapToLong(RiskAnswer::runs).sum());
            json.put(
                    "points",
                    IntStream.range(0, answers.size()).mapToObj(this::details).toList());
        }
        folder.out().write(RiskFolder.ANSWER, SummaryFile.json(json));

        var header = new ArrayList<>(experiment.names());
        header.addAll(figures(answers.get(0)).keySet());
        var rows = new ArrayList<List<Object>>();
        for (int point = 0; point < answers.size(); point++) {
            var row = new ArrayList<Object>(experiment.point(point).labels());
            figures(answers.get(point)).values().forEach(value -> row.add(cell(value)));
            rows.add(row);
        }
        folder.out().writeTable(RiskFolder.TABLE, header, rows);
    }

    /** As text, since a table's numbers have a fixed count of decimals, which would make a small probability zero. */
    static String cell(@Nullable Object value) {
        return value == null || (value instanceof Double number && number.isNaN()) ? "" : value.toString();
    }

    private static Map<String, @Nullable Object> figures(RiskAnswer answer) {
        var figures = new LinkedHashMap<String, @Nullable Object>();
        IntervalEstimate probability = answer.probability();
        figures.put("probability", known(probability.value()));
        figures.put("low", known(probability.low()));
        figures.put("high", probability.high());
        figures.put("runs", answer.runs());
        figures.put("method", answer.split() ? "splitting" : "plain");
        figures.put("reliable", answer.reliable());
        figures.put("died_out", answer.diedOut());
        figures.put("plain_runs", answer.plainRuns());
        figures.put("plain_failures", answer.plainFailures());
        figures.put("per_vehicle_hour", known(answer.perVehicleHour()));
        figures.put("per_vehicle_km", known(answer.perVehicleKm()));
        return figures;
    }

    private static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private Map<String, @Nullable Object> details(int point) {
        RiskAnswer answer = answers.get(point);
        var details = new LinkedHashMap<String, @Nullable Object>();
        var values = new LinkedHashMap<String, String>();
        experiment
                .names()
                .forEach(name ->
                        values.put(name, experiment.point(point).labels().get(values.size())));
        if (!values.isEmpty()) {
            details.put("values", values);
        }
        details.putAll(figures(answer));
        details.put(
                "estimates",
                answer.estimates().stream()
                        .map(each -> known(each.probability() > 0 ? each.probability() : Double.NaN))
                        .toList());
        details.put("nearest", answer.found() ? null : answer.nearest().orElse(null));
        details.put("failures", failures.get(point));
        return details;
    }

    List<RiskAnswer> answers() {
        return answers;
    }

    List<RiskFolder.SavedFailure> failures(int point) {
        return failures.get(point);
    }

    /** A header and a row for each point, or nothing if no key is varied. */
    public List<List<String>> overview() {
        if (experiment.factors().isEmpty()) {
            return List.of();
        }
        var header = new ArrayList<>(experiment.names());
        header.addAll(
                List.of("Probability", "95% interval", "Per vehicle-hour", "Per vehicle-km", "Runs", "Died out", ""));
        var rows = new ArrayList<List<String>>(List.of(header));
        for (RiskAnswer answer : answers) {
            var row = new ArrayList<>(experiment.point(rows.size() - 1).labels());
            row.replaceAll(InputErrors::quote);
            row.addAll(List.of(
                    answer.found() ? RiskText.number(answer.probability().value()) : "none found",
                    RiskText.interval(answer),
                    rate(answer.perVehicleHour()),
                    rate(answer.perVehicleKm()),
                    RiskText.count(answer.runs()),
                    answer.split()
                            ? answer.diedOut() + " of " + answer.estimates().size()
                            : "-",
                    answer.found() && !answer.reliable() ? "unreliable" : ""));
            rows.add(row);
        }
        return rows;
    }

    private static String rate(double value) {
        return Double.isFinite(value) ? RiskText.number(value) : "-";
    }

    /** The answer in words, or what must be said beside the {@link #overview}. */
    public List<String> sentences() {
        var lines = new ArrayList<String>();
        if (experiment.factors().isEmpty()) {
            lines.addAll(RiskText.sentences(answers.get(0), experiment.requirements()));
        } else {
            lines.add(RiskText.range(answers, experiment.requirements()));
            if (answers.stream().anyMatch(answer -> !answer.found())) {
                lines.add(
                        "Where no failure was found, one may still be possible. The bound is that of the plain runs, and the report says how near any run came.");
            }
            if (answers.stream().anyMatch(answer -> answer.found() && !answer.reliable())) {
                lines.add(
                        "An unreliable answer rests on few of its estimates, and is more likely too low than too high. Raise --runs.");
            }
        }
        lines.addAll(RiskText.basis(experiment.requirements(), folder.manifest().fixedDraws()));
        return lines;
    }

    /** The command that repeats a failure of the point at which they are rarest. */
    public Optional<String> exampleCommand() {
        return IntStream.range(0, answers.size())
                .boxed()
                .filter(point -> !failures.get(point).isEmpty())
                .min(Comparator.comparingDouble(
                        point -> answers.get(point).probability().value()))
                .map(point -> command(folder, failures.get(point).get(0)));
    }

    static String command(RiskFolder folder, RiskFolder.SavedFailure failure) {
        return new RunCommands(folder.manifest().experiment().workingFolder())
                .line(folder.out().path().resolve(failure.file()), failure.flags());
    }
}
