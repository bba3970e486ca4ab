package v2x.study.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.SpellingHint;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.LocalFiles;
import v2x.results.files.RunCommands;
import v2x.results.metrics.RunOutputs;
import v2x.study.ScenarioText;
import v2x.study.measure.MetricLabels;
import v2x.study.measure.Requirement;
import v2x.study.measure.Requirements;
import v2x.study.measure.SummaryValues;
import v2x.study.sweep.Factor.Level;

/** A file that holds what the flags of {@code v2x sweep} would. docs/studies/studies.md has its keys. */
public final class ExperimentFile {
    private static final List<String> KEYS =
            List.of(Factor.SCENARIO, "seeds", "set", "vary", "require", "plot", "columns");
    /** Sections whose keys are set one by one, so that naming one of them does not reset the others. */
    private static final List<String> SECTIONS =
            List.of("network", "sensors", "record", "defaults", "platoon", "chain");

    private static final int USUAL_SEEDS = 10;

    private final InputErrors problems = new InputErrors();
    private final Path folder;
    private final List<KeyOverride> settings = new ArrayList<>();
    private final List<Factor> factors = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final List<String> plots = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private String scenario = "";
    private SeedRange seeds = new SeedRange(1, USUAL_SEEDS);

    private ExperimentFile(Path folder) {
        this.folder = folder;
    }

    /** A scenario counts as an experiment that only names it. All of an experiment's mistakes are reported together. */
    public static ExperimentFile read(ScenarioText text, String typedName) {
        var file = new ExperimentFile(text.folder());
        YamlValue parsed = YamlParser.parse(text.text(), new YamlValue.Location(text.fileName(), 1, ""), file.problems);
        if (!(parsed instanceof Fields top) || (top.get(Factor.SCENARIO) == null && top.get("vary") == null)) {
            file.scenario = typedName;
            return file;
        }
        top.fields().forEach((key, value) -> file.collectingErrors(value, () -> file.take(key, value)));
        boolean named = !file.scenario.isEmpty()
                || file.factors.stream()
                        .anyMatch(factor -> factor.levels().stream().allMatch(level -> level.scenario() != null));
        if (!named) {
            file.problems.add(top.origin(), "scenario is missing. Add it: a file, or the name of a bundled scenario.");
        }
        file.problems.throwIfAny();
        return file;
    }

    /** The command's flags add to the file, and replace its seeds and any factor of the same name. */
    public Experiment withFlags(
            List<KeyOverride> moreSettings,
            List<String> runFlags,
            List<Factor> varied,
            @Nullable SeedRange otherSeeds,
            Requirements required,
            List<String> morePlots) {
        List<String> written = factors.stream().map(Factor::name).toList();
        for (Factor factor : varied) {
            if (written.contains(factor.name())) {
                factors.set(written.indexOf(factor.name()), factor);
            } else {
                factors.add(factor);
            }
        }
        settings.addAll(moreSettings);
        requirements.addAll(required.stated());
        plots.addAll(morePlots);
        SeedRange range = otherSeeds == null ? seeds : otherSeeds;
        return new Experiment(
                scenario,
                settings,
                runFlags,
                factors,
                range.count(),
                new Requirements(requirements),
                plots,
                false,
                range.first() - 1,
                RunCommands.currentFolder(),
                false,
                columns);
    }

    private void collectingErrors(YamlValue value, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            String prefix = value.origin() + ": ";
            String message = e.getMessage();
            problems.add(value.origin(), message.startsWith(prefix) ? message.substring(prefix.length()) : message);
        }
    }

    private void take(String key, YamlValue value) {
        switch (key.toLowerCase(Locale.ROOT)) {
            case Factor.SCENARIO -> scenario = locate(text(value));
            case "seeds" -> seeds = SeedRange.parse(text(value), "seeds");
            case "set" -> settings.addAll(settingsOf(fields(value, "{network.delay: 50ms}")));
            case "vary" -> fields(value, "{network.loss: [0%, 30%]}").fields().forEach(this::addFactor);
            case "require" ->
                items(value)
                        .forEach(item -> collectingErrors(
                                item, () -> requirements.add(Requirement.parse(text(item), "require"))));
            case "plot" -> addNumbers(value, "plot", PointSummary.RATES, plots);
            case "columns" -> addNumbers(value, "columns", List.of(RunOutputs.DIGEST), columns);
            default ->
                throw new InputException("unknown key " + InputErrors.quote(key) + " in an experiment. "
                        + SpellingHint.hint(key, "", KEYS));
        }
    }

    private void addNumbers(YamlValue names, String key, List<String> alsoValid, List<String> numbers) {
        items(names)
                .forEach(item -> collectingErrors(item, () -> {
                    SummaryValues.check(text(item), key, MetricLabels.installed(), alsoValid);
                    numbers.add(text(item));
                }));
    }

    private void addFactor(String name, YamlValue levels) {
        String where = levels.origin().toString();
        collectingErrors(levels, () -> factors.add(Factor.checked(name, levels(name, levels), where)));
    }

    private List<Level> levels(String name, YamlValue value) {
        var levels = new ArrayList<Level>();
        if (value instanceof Fields blocks) {
            blocks.fields()
                    .forEach((label, block) ->
                            levels.add(isKey(name) ? level(label, name, block) : block(label, block)));
            return levels;
        }
        for (YamlValue item : items(value)) {
            String where = item.origin().toString();
            if (item instanceof YamlValue.Text text) {
                (value instanceof YamlValue.Text
                                ? ValueRanges.parse(text.text(), where)
                                : ValueRanges.expand(text.text(), where))
                        .forEach(one -> levels.add(level(
                                one,
                                name,
                                new YamlValue.Text(item.origin(), one, text.quoted() && one.equals(text.text())))));
            } else {
                levels.add(level(flow(name, item), name, item));
            }
        }
        return levels;
    }

    private static boolean isKey(String name) {
        return name.contains(".")
                || name.equals(Factor.SCENARIO)
                || SECTIONS.contains(name)
                || RecordKeys.of(Scenario.class).names().contains(name);
    }

    private Level level(String label, String path, YamlValue value) {
        return path.equals(Factor.SCENARIO)
                ? new Level(label, locate(text(value)), List.of())
                : new Level(label, null, settingsAt(path, value));
    }

    private Level block(String label, YamlValue value) {
        if (value instanceof YamlValue.Empty) {
            return new Level(label, null, List.of());
        }
        Fields block = fields(value, "{defaults.guard: true}");
        YamlValue own = block.get(Factor.SCENARIO);
        return new Level(label, own == null ? null : locate(text(own)), settingsOf(block.without(Factor.SCENARIO)));
    }

    private List<KeyOverride> settingsOf(Fields block) {
        block.fields().forEach((path, value) -> {
            if (value instanceof YamlValue.Empty) {
                problems.add(value.origin(), InputErrors.quote(path) + " has no value. Give it one, or leave it out.");
            }
        });
        return block.fields().entrySet().stream()
                .flatMap(entry -> settingsAt(entry.getKey(), entry.getValue()).stream())
                .toList();
    }

    private List<KeyOverride> settingsAt(String path, YamlValue value) {
        if (value instanceof Fields section && SECTIONS.contains(path)) {
            return section.fields().entrySet().stream()
                    .flatMap(entry -> settingsAt(path + "." + entry.getKey(), entry.getValue()).stream())
                    .toList();
        }
        return List.of(Factor.setting(path, flow(path, value), value.origin().toString()));
    }

    /** A value as --set takes it, where a file's path starts from the working directory. */
    private String flow(String key, YamlValue value) {
        if (value instanceof Fields fields) {
            return fields.fields().entrySet().stream()
                    .map(entry -> word(entry.getKey()) + ": " + flow(key + "." + entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof YamlValue.Items list) {
            return list.items().stream().map(item -> flow(key, item)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof YamlValue.Text text) {
            if (key.matches("(.*\\.)?file")) {
                return word(LocalFiles.resolve(folder, text.text()).toString());
            }
            // Under params, only its quotes keep a text such as "12" from being a number.
            boolean looksTyped = text.text().matches("(?i)[-+.\\de]+|true|false");
            return text.quoted() && looksTyped && KeyOverride.isUnderParams(key)
                    ? quoted(text.text())
                    : word(text.text());
        }
        return "null";
    }

    private static String word(String text) {
        boolean plain = text.matches("-?[\\p{L}\\d./+]([\\p{L}\\d./+%_²°^ -]*[^\\s:,\\[\\]{}#])?")
                && !text.equalsIgnoreCase("null");
        return plain ? text : quoted(text);
    }

    /** In single quotes a lone line end would be folded into a space. */
    private static String quoted(String text) {
        return "'" + text.replace("'", "''").replaceAll("\n+", "$0\n") + "'";
    }

    /** A file beside the experiment, or else the name of a bundled scenario. */
    private String locate(String name) {
        Path beside = LocalFiles.resolve(folder, name.replace('\\', '/'));
        return Files.isRegularFile(beside) || name.matches(".*[./\\\\].*") ? beside.toString() : name;
    }

    private static List<YamlValue> items(YamlValue value) {
        return value instanceof YamlValue.Items list
                ? list.items()
                : value instanceof YamlValue.Empty ? List.of() : List.of(value);
    }

    private static String text(YamlValue value) {
        if (value instanceof YamlValue.Text text) {
            return text.text().strip();
        }
        throw new InputException(value.origin().name() + " must be a single value.");
    }

    private static Fields fields(YamlValue value, String example) {
        if (value instanceof Fields fields) {
            return fields;
        }
        throw new InputException(value.origin().name() + " must be keys and values, as in " + example + ".");
    }
}
