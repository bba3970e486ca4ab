package v2x.results.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.results.files.RecordedCode;
import v2x.results.files.SafeFiles;
import v2x.results.files.SavedRun;
import v2x.results.metrics.MinMax;

/** One page on two runs: how their outcomes and their inputs differ, and their plots on the same axes. */
public final class ComparisonReport {
    private static final int MOST_DIFFERENCES = 40;
    private static final int LONGEST_NAME = 100;
    static final List<String> LETTERS = List.of("A", "B");

    private static final String NOTHING = "–";

    private ComparisonReport() {}

    /** Writes it into the first run's folder, and says where. */
    public static Path write(SavedRun first, SavedRun second) {
        return write(first, second, run -> RequirementOutcome.NONE);
    }

    public static Path write(SavedRun first, SavedRun second, Function<SavedRun, RequirementOutcome> requirementsOf) {
        List<SavedRun> runs = List.of(first, second);
        String title = name(first) + " against " + name(second);
        List<List<String>> differences = differingInputs(first, second);
        var page = new HtmlPage().title(title).verdict("", answer(first.summary(), second.summary()));
        for (int i = 0; i < runs.size(); i++) {
            SavedRun run = runs.get(i);
            RunReport.verdict(page, LETTERS.get(i) + ", " + name(run) + ": ", run.summary(), requirementsOf.apply(run));
            RunFindings.of(run).forEach(sentence -> page.note(sentence));
        }
        differences(page, differences);
        ComparedFigures.write(page, first, second);
        page.heading("In numbers").table(List.of("", "A", "B"), sideBySide(facts(first), facts(second)));
        for (int i = 0; i < runs.size(); i++) {
            SavedRun run = runs.get(i);
            if (run.scenario().demand() != null) {
                page.title("The traffic of " + LETTERS.get(i));
                TrafficSection.write(page, run, new MinMax(), () -> {});
            }
        }
        page.heading("Repeat these runs");
        for (int i = 0; i < runs.size(); i++) {
            page.note(LETTERS.get(i) + ", " + name(runs.get(i)));
            RepeatSection.write(page, runs.get(i), requirementsOf.apply(runs.get(i)));
        }
        String stem = name(second).replaceAll("[^\\p{L}\\p{N}_.-]+", "-");
        Path file =
                first.folder().resolve("against-" + stem.substring(0, Math.min(LONGEST_NAME, stem.length())) + ".html");
        SafeFiles.replace(file, page.html(title + " - v2x report").getBytes(UTF_8));
        return file;
    }

    private static String name(SavedRun run) {
        return String.valueOf(run.folder().toAbsolutePath().normalize().getFileName());
    }

    private static Map<String, String> facts(SavedRun run) {
        Map<String, String> facts = RunReport.facts(run.scenario(), run.summary());
        facts.put("Collisions", Long.toString(run.summary().collisions()));
        facts.put("Least gap (m)", RunReport.number(run.summary().minGapM(), 2));
        facts.put("RMS acceleration (m/s²)", RunReport.number(run.summary().rmsAccelMps2(), 2));
        facts.put("String stability ratio", RunReport.number(run.summary().stringStabilityRatio(), 2));
        return facts;
    }

    private static List<List<String>> sideBySide(Map<String, String> first, Map<String, String> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .map(key -> List.of(key, first.getOrDefault(key, NOTHING), second.getOrDefault(key, NOTHING)))
                .toList();
    }

    private static String answer(Summary a, Summary b) {
        if (a.digest() != null && a.digest().equals(b.digest())) {
            return "A and B have the same digest: their vehicles moved alike.";
        }
        String collisions = a.collisions() > 0 && b.collisions() > 0
                ? "Both collide, with " + a.collisions() + " in A and " + b.collisions() + " in B."
                : a.collisions() > 0
                        ? "A collides, and B does not."
                        : b.collisions() > 0 ? "B collides, and A does not." : "Neither collides.";
        return collisions
                + inBoth("The least gap", a.minGapM(), b.minGapM(), "m")
                + inBoth("The mean delay", delayS(a), delayS(b), "s")
                + inBoth("RMS acceleration", a.rmsAccelMps2(), b.rmsAccelMps2(), "m/s²");
    }

    private static @Nullable Double delayS(Summary summary) {
        return summary.arrivals() > 0 ? summary.traffic().totalDelayS() : null;
    }

    private static String inBoth(String what, @Nullable Double a, @Nullable Double b, String unit) {
        return a == null || b == null
                ? ""
                : " %s is %s %s in A and %s %s in B."
                        .formatted(what, RunReport.number(a, 2), unit, RunReport.number(b, 2), unit);
    }

    private static void differences(HtmlPage page, List<List<String>> rows) {
        page.heading("What differs in their inputs");
        if (rows.isEmpty()) {
            page.note("Nothing in their scenarios, controllers or plugins.");
            return;
        }
        page.table(List.of("Input", "A", "B"), rows.subList(0, Math.min(MOST_DIFFERENCES, rows.size())));
        if (rows.size() > MOST_DIFFERENCES) {
            page.note("And " + (rows.size() - MOST_DIFFERENCES) + " more.");
        }
    }

    /** A row for each input that differs: its name, its value in A, and its value in B. */
    public static List<List<String>> differingInputs(SavedRun first, SavedRun second) {
        return sideBySide(inputs(first), inputs(second)).stream()
                .filter(row -> !row.get(1).equals(row.get(2)))
                .toList();
    }

    /** The user's own code comes first, since a long list is cut. A file's hash tells of an edit between the runs. */
    private static Map<String, String> inputs(SavedRun run) {
        var inputs = new LinkedHashMap<String, String>();
        RecordedCode code = RecordedCode.in(run.folder());
        code.controllers().forEach(program -> inputs.put("--controller " + program.nodes(), program.command()));
        code.controllers()
                .forEach(program -> program.files().forEach((file, hash) -> inputs.put("file " + file, brief(hash))));
        code.plugins().forEach((jar, hash) -> inputs.put("--plugin " + jar, brief(hash)));
        inputs.put("release of v2x", run.summary().version());
        inputs.put("clock", run.summary().realtime() == null ? "lock-step" : "real time");
        inputs.putAll(keys(run));
        inputs.keySet().removeIf(key -> key.startsWith("view.")); // it changes no result
        return inputs;
    }

    private static String brief(String sha256) {
        return "SHA-256 %.12s".formatted(sha256);
    }

    /** The keys of the saved scenario, in which what all vehicles share appears once. */
    private static Map<String, String> keys(SavedRun run) {
        byte[] saved = requireNonNull(ScenarioWriter.files(run.scenario()).get(RunFiles.SCENARIO));
        var keys = new LinkedHashMap<String, String>();
        var origin = new YamlValue.Location(RunFiles.SCENARIO, 1, "");
        flatten("", YamlParser.parse(new String(saved, UTF_8), origin, new InputErrors()), keys);
        return keys;
    }

    private static void flatten(String path, @Nullable YamlValue value, Map<String, String> keys) {
        if (value instanceof YamlValue.Fields fields) {
            fields.fields().forEach((key, inner) -> flatten(path.isEmpty() ? key : path + "." + key, inner, keys));
        } else if (value instanceof YamlValue.Items list) {
            int number = 1;
            for (YamlValue item : list.items()) {
                String id = item instanceof YamlValue.Fields fields ? fields.text("id") : null;
                flatten(path + "." + (id == null ? Integer.toString(number) : id), item, keys);
                number++;
            }
        } else if (value instanceof YamlValue.Text text) {
            keys.put(path, text.text());
        }
    }
}
