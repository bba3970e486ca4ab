package v2x.study.reproduce;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.study.measure.MetricLabels;

/** The experiments and analyses that a plot or a measure may name, and those that its figure names for it. */
record PaperSources(
        Map<String, PaperExperiment> experiments,
        Map<String, PaperAnalysis> analyses,
        MetricLabels labels,
        @Nullable PaperExperiment usualExperiment,
        @Nullable PaperAnalysis usualAnalysis) {
    /** With those that these keys name as the usual ones. */
    PaperSources within(PaperKeys keys) {
        return new PaperSources(
                experiments,
                analyses,
                labels,
                keys.has("experiment") ? experiment(keys) : usualExperiment,
                keys.has("analysis") ? analysis(keys) : usualAnalysis);
    }

    PaperExperiment experiment(PaperKeys keys) {
        return named(keys, "experiment", experiments, usualExperiment);
    }

    PaperAnalysis analysis(PaperKeys keys) {
        return named(keys, "analysis", analyses, usualAnalysis);
    }

    private static <T> T named(PaperKeys keys, String key, Map<String, T> byName, @Nullable T usual) {
        return keys.has(key) || usual == null ? requireNonNull(byName.get(keys.oneOf(key, byName.keySet()))) : usual;
    }
}
