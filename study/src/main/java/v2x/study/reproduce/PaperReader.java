package v2x.study.reproduce;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Location;
import v2x.study.ParallelRuns;
import v2x.study.ScenarioText;
import v2x.study.measure.MetricLabels;

/** Reads a paper.yaml, and checks it against the experiments and scenarios that it names. */
public final class PaperReader {
    private static final int MOST_MISTAKES = 20;

    private final PaperFiles files;
    private final ParallelRuns runs;
    private final Function<String, ScenarioText> finder;
    private final Map<String, PaperExperiment> experiments = new LinkedHashMap<>();
    private final Map<String, PaperAnalysis> analyses = new LinkedHashMap<>();
    private final Set<String> mistakes = new LinkedHashSet<>();

    private PaperReader(PaperFiles files, ParallelRuns runs, Function<String, ScenarioText> finder) {
        this.files = files;
        this.runs = runs;
        this.finder = name ->
                files.folder() == null ? files.file(name).orElseGet(() -> finder.apply(name)) : finder.apply(name);
    }

    /** {@code finder} gives the scenario that a name stands for. */
    public static Paper read(PaperFiles files, ParallelRuns runs, Function<String, ScenarioText> finder) {
        ScenarioText text = files.file(PaperFiles.MAIN).orElseThrow();
        var problems = new InputErrors();
        YamlValue top = YamlParser.parse(text.text(), new Location(text.fileName(), 1, ""), problems);
        problems.throwIfAny();
        var reader = new PaperReader(files, runs, finder);
        Paper paper = PaperKeys.read(top, reader::paper);
        reader.throwIfMistaken();
        return paper;
    }

    private void throwIfMistaken() {
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes.stream().limit(MOST_MISTAKES).collect(Collectors.joining("\n")));
        }
    }

    /** Notes a section's mistake, so that those of the others are reported with it. */
    private <T> Optional<T> section(YamlValue value, Function<PaperKeys, T> reader) {
        try {
            return Optional.of(PaperKeys.read(value, reader));
        } catch (InputException e) {
            mistakes.add(e.getMessage());
            return Optional.empty();
        }
    }

    private <T> List<T> each(PaperKeys keys, String key, Function<PaperKeys, T> reader) {
        return keys.items(key).stream()
                .flatMap(item -> section(item, reader).stream())
                .toList();
    }

    private Paper paper(PaperKeys keys) {
        keys.entries("experiments")
                .forEach((name, value) -> section(value, own -> new PaperExperiment(files, name, own, runs, finder))
                        .ifPresent(experiment -> experiments.put(name, experiment)));
        keys.entries("analyses")
                .forEach((name, value) -> section(value, own -> new PaperAnalysis(name, own, runs.catalogue()))
                        .ifPresent(analysis -> analyses.put(name, analysis)));
        throwIfMistaken();
        if (keys.items("figures").isEmpty()) {
            throw keys.mistake("figures", "must list at least one figure or table.");
        }
        var ids = new HashSet<String>();
        return new Paper(
                files,
                keys.text("name"),
                keys.text("citation"),
                keys.text("tolerances", ""),
                each(keys, "figures", own -> figure(own, ids)));
    }

    private static String newId(PaperKeys keys, Set<String> taken) {
        String id = keys.identifier("id");
        if (!taken.add(id.toLowerCase(Locale.ROOT))) {
            throw keys.mistake("id", "is there twice. Give each its own.");
        }
        return id;
    }

    private Paper.PaperFigure figure(PaperKeys keys, Set<String> takenIds) {
        String id = newId(keys, takenIds);
        String notRun = keys.text("not_run", "");
        if (notRun.isEmpty()
                == (keys.items("plots").isEmpty() && keys.items("claims").isEmpty())) {
            throw keys.mistake(
                    "not_run", "must say why a figure has no plots or claims, and be left out if it has any.");
        }
        var sources = new PaperSources(experiments, analyses, MetricLabels.installed(), null, null).within(keys);
        var claimIds = new HashSet<String>();
        return new Paper.PaperFigure(
                id,
                keys.text("label", "Figure " + id),
                keys.text("shows"),
                keys.text("note", ""),
                notRun,
                each(keys, "plots", own -> PaperPlot.read(own, sources)),
                each(keys, "claims", own -> Claim.read(newId(own, claimIds), own, sources)));
    }
}
