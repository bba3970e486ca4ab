package v2x.study.analysis;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.control.capacity.CapacityEstimate;
import v2x.control.capacity.CapacityModel;
import v2x.control.capacity.NormalSamples;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.input.scenario.RunFiles;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.plot.HeatMap;

/** The stochastic capacity, at one point, as a curve or as a heat map. */
public final class CapacityStudy {
    private static final String POINTS = "capacity.csv";
    public static final List<String> FILES = List.of(POINTS, RunFiles.REPORT);
    public static final List<Class<? extends Record>> KEYS = List.of(CapacityModel.class, MonteCarloSampling.class);

    private static final int USUAL_DRAWS = 100_000;
    private static final int DRAWS_IN_A_MAP = 10_000;
    private static final String FLOW = "Capacity (vehicles/h)";

    public record MonteCarloSampling(
            @Key(
                    value = "draws",
                    fallback = Key.ABSENT,
                    min = 100,
                    max = 1_000_000,
                    doc = "how many samples; 100,000, or 10,000 for each cell of a heat map")
            @Nullable
            Integer draws,

            @Key(value = "seed", fallback = "1", doc = "decides the samples")
            long seed) {}

    private final ParameterGrid grid;
    private final List<CapacityModel> models;
    private final MonteCarloSampling sampling;
    private final AnalysisResult result = new AnalysisResult("Stochastic capacity");

    public CapacityStudy(ParameterGrid grid) {
        if (grid.varies("draws") || grid.varies("seed")) {
            throw new InputException(
                    "all points share their samples, so draws and seed cannot vary. Give them with --set.");
        }
        this.grid = grid;
        List<AnalysisKeys> keys = grid.bind(KEYS);
        models = keys.stream().map(point -> point.get(CapacityModel.class)).toList();
        sampling = keys.get(0).get(MonteCarloSampling.class);
    }

    public AnalysisResult run() {
        int count =
                sampling.draws() != null ? sampling.draws() : grid.axes().size() == 2 ? DRAWS_IN_A_MAP : USUAL_DRAWS;
        var draws = new NormalSamples(
                sampling.seed(),
                count,
                models.stream().mapToInt(CapacityModel::interferers).max().orElseThrow());
        List<CapacityEstimate> results =
                models.parallelStream().map(model -> model.estimate(draws)).toList();
        result.table(
                POINTS,
                grid,
                List.of(
                        "following_vph",
                        "following_sd_vph",
                        "merging_vph",
                        "merging_sd_vph",
                        "merging_count_vph",
                        "time_gap_s"),
                point -> cells(results.get(point)));
        switch (grid.axes().size()) {
            case 0 -> point(results.get(0));
            case 1 -> curves(results);
            default -> maps(results);
        }
        result.keys(grid, List.of(models.get(0), new MonteCarloSampling(count, sampling.seed())));
        return result;
    }

    private static List<String> cells(CapacityEstimate one) {
        return Stream.of(
                        one.followingVph(),
                        one.followingSdVph(),
                        one.mergingVph(),
                        one.mergingSdVph(),
                        one.mergingCountVph(),
                        one.timeGapS())
                .map(AnalysisResult::cell)
                .toList();
    }

    private void point(CapacityEstimate one) {
        result.say(
                "",
                format(
                        "Car following: %.0f vehicles/h, with a standard deviation of %.0f, at a mean time gap of %.3f"
                                + " s.",
                        one.followingVph(), one.followingSdVph(), one.timeGapS()));
        result.say(
                "",
                format(
                        "Merging: %.0f vehicles/h, with a standard deviation of %.0f. A detector would count %.0f.",
                        one.mergingVph(), one.mergingSdVph(), one.mergingCountVph()));
        result.page
                .element("h2", "", "By the number of leaders heard")
                .table(
                        List.of("Leaders", "Time gap (s)", FLOW, "Share in car following (%)", "Share in merging (%)"),
                        one.levels().stream()
                                .map(level -> List.of(
                                        Integer.toString(level.leaders()),
                                        format("%.3f", level.timeGapS()),
                                        format("%.0f", level.flowVph()),
                                        format("%.2f", 100 * level.followingShare()),
                                        format("%.2f", 100 * level.mergingShare())))
                                .toList());
    }

    private void curves(List<CapacityEstimate> results) {
        extremes(results);
        List<Series> series = Stream.concat(
                        banded(
                                "car following",
                                0,
                                results,
                                CapacityEstimate::followingVph,
                                CapacityEstimate::followingSdVph),
                        banded("merging", 1, results, CapacityEstimate::mergingVph, CapacityEstimate::mergingSdVph))
                .toList();
        result.chart(
                Figure.of("Capacity", grid.axes().get(0).plotAxis(), Axis.of(FLOW), series),
                "Each band spans one standard deviation either way, between vehicles that hear different numbers of"
                        + " leaders.");
    }

    private Stream<Series> banded(
            String name,
            int colour,
            List<CapacityEstimate> results,
            ToDoubleFunction<CapacityEstimate> mean,
            ToDoubleFunction<CapacityEstimate> deviation) {
        List<Curve> curves = Stream.of(-1, 0, 1)
                .map(sign -> grid.curve(point ->
                        mean.applyAsDouble(results.get(point)) + sign * deviation.applyAsDouble(results.get(point))))
                .toList();
        return Stream.of(
                new Series("", Colours.category(colour), Style.AREA, Curve.band(curves.get(0), curves.get(2))),
                new Series(name, Colours.category(colour), Style.LINE, curves.get(1)));
    }

    private void maps(List<CapacityEstimate> results) {
        extremes(results);
        map("Car following", FLOW, results, CapacityEstimate::followingVph, "The flow at the mean headway.");
        map("Merging", FLOW, results, CapacityEstimate::mergingVph, "The mean of the vehicles' flows.");
        String spread = "Between vehicles that hear different numbers of leaders.";
        map("Spread in car following", "Deviation (vehicles/h)", results, CapacityEstimate::followingSdVph, spread);
        map("Spread in merging", "Deviation (vehicles/h)", results, CapacityEstimate::mergingSdVph, spread);
    }

    private void map(
            String title,
            String label,
            List<CapacityEstimate> results,
            ToDoubleFunction<CapacityEstimate> value,
            String caption) {
        HeatMap map = grid.map(Axis.of(label), point -> value.applyAsDouble(results.get(point)));
        result.chart(Figure.of(title, map), caption);
    }

    private void extremes(List<CapacityEstimate> results) {
        var following =
                results.stream().mapToDouble(CapacityEstimate::followingVph).summaryStatistics();
        var merging = results.stream().mapToDouble(CapacityEstimate::mergingVph).summaryStatistics();
        result.say(
                "",
                format(
                        "Over %d points, car following carries %.0f to %.0f vehicles/h, and merging %.0f to %.0f.",
                        results.size(), following.getMin(), following.getMax(), merging.getMin(), merging.getMax()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // that annotation would be a library of its own
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
