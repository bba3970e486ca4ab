package v2x.study.reproduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.scenario.KeyOverride;
import v2x.study.ParallelRuns;
import v2x.study.ScenarioText;
import v2x.study.measure.Requirements;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.ExperimentFile;

/** An experiment file of a paper, and how much of it is run on each channel. */
final class PaperExperiment {
    private static final int MOST_SEEDS = 10_000;

    final String name;
    final String paper;
    final Experiment experiment;

    private final ParallelRuns runs;
    private final Function<String, ScenarioText> finder;
    private final Map<String, ScenarioText> textByName = new ConcurrentHashMap<>();
    private final Map<Integer, Scenario> firstByPoint = new HashMap<>();
    private final int lossySeeds;
    private final int quickSeeds;
    private final List<PaperPoint> withoutRadio;
    private final List<PaperPoint> quickPoints;

    PaperExperiment(
            PaperFiles files, String name, PaperKeys keys, ParallelRuns runs, Function<String, ScenarioText> finder) {
        this.name = name;
        this.runs = runs;
        this.finder = finder;
        paper = files.name();
        ScenarioText text = files.file(file())
                .orElseThrow(() -> new InputException(paper + " has no experiment file " + InputErrors.quote(file())
                        + ". "
                        + SpellingHint.hint(file(), "", files.textByFile().keySet())));
        experiment = ExperimentFile.read(text, files.folder() == null ? file() : text.fileName())
                .withFlags(List.of(), List.of(), List.of(), null, new Requirements(List.of()), List.of());
        if (experiment.seeds() > MOST_SEEDS) {
            throw new InputException(text.fileName() + " has more than 10,000 seeds. Run so many with v2x sweep.");
        }
        lossySeeds = keys.count("lossy_seeds", experiment.seeds(), 1, MOST_SEEDS);
        quickSeeds = keys.count("quick_seeds", experiment.seeds(), 0, MOST_SEEDS);
        withoutRadio = keys.has("no_radio") ? points(keys, "no_radio") : List.of();
        quickPoints = points(keys, "quick_points");
    }

    String file() {
        return name + ".yaml";
    }

    /** The points that a key names, in its order, and all if it is left out. */
    List<PaperPoint> points(PaperKeys keys, String key) {
        List<PaperPoint> all = IntStream.range(0, experiment.points())
                .mapToObj(index -> new PaperPoint(this, index))
                .toList();
        var named = new LinkedHashSet<PaperPoint>();
        for (String pattern : keys.texts(key)) {
            List<PaperPoint> matching = all.stream()
                    .filter(point -> FilenameUtils.wildcardMatch(point.label(), pattern))
                    .toList();
            if (matching.isEmpty()) {
                throw keys.mistake(
                        key,
                        "names " + InputErrors.quote(pattern) + ", which is no point of " + file() + ". "
                                + (experiment.factors().isEmpty()
                                        ? "It varies nothing, so leave this out."
                                        : SpellingHint.hint(
                                                pattern,
                                                "",
                                                all.stream()
                                                        .map(PaperPoint::label)
                                                        .toList())));
            }
            named.addAll(matching);
        }
        return named.isEmpty() ? all : List.copyOf(named);
    }

    /** The channel whose runs stand for this one's. */
    LossChannel channelRun(PaperPoint point, LossChannel channel) {
        return withoutRadio.contains(point) ? LossChannel.CLEAN : channel;
    }

    int seeds(LossChannel channel, ReproductionScope scope) {
        return scope == ReproductionScope.QUICK
                ? quickSeeds
                : channel == LossChannel.CLEAN ? experiment.seeds() : lossySeeds;
    }

    boolean isRun(PaperPoint point, ReproductionScope scope) {
        return scope != ReproductionScope.QUICK || (quickSeeds > 0 && quickPoints.contains(point));
    }

    int firstSeed() {
        return experiment.seedRange().first();
    }

    /** Any thread may call this. The channel comes where {@code v2x sweep FILE --set} would put it. */
    Scenario scenario(int index, LossChannel channel, int seed) {
        Experiment.SweepPoint point = experiment.point(index);
        var settings = new ArrayList<>(point.settings(seed));
        channel.assignment().map(KeyOverride::parse).ifPresent(settings::add);
        return runs.read(textByName.computeIfAbsent(point.scenario(), finder), settings);
    }

    /** A point as written, with the first seed. */
    Scenario first(int index) {
        return firstByPoint.computeIfAbsent(index, unused -> scenario(index, LossChannel.CLEAN, firstSeed()));
    }
}
