package v2x.study.analysis;

import static v2x.study.analysis.AnalysisResult.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import v2x.results.report.LabelledRow;

/** The stochastic capacity, at one point, as a curve or as a heat map. */
public final class CapacityStudy {
    private static final String POINTS = "capacity.csv";
    public static final List<String> FILES = List.of(POINTS, RunFiles.REPORT);
    public static final List<Class<? extends Record>> KEYS = List.of(CapacityModel.class, MonteCarloSampling.class);

    private static final int USUAL_DRAWS = 100_000;
    private static final int DRAWS_IN_A_MAP = 10_000;
    private static final double NEARLY_ALL = 0.999;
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
    private List<CapacityEstimate> results = List.of();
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
        results = models.parallelStream().map(model -> model.estimate(draws)).toList();
        result.table(POINTS, grid, (row, point) -> addCells(row, results.get(point)));
        switch (grid.axes().size()) {
            case 0 -> point(results.get(0));
            case 1 -> curves();
            default -> maps();
        }
        result.keys(grid, List.of(models.get(0), new MonteCarloSampling(count, sampling.seed())));
        return result;
    }

    private static void addCells(LabelledRow row, CapacityEstimate one) {
        row.add("following_vph", cell(one.followingVph()))
                .add("following_sd_vph", cell(one.followingSdVph()))
                .add("merging_vph", cell(one.mergingVph()))
                .add("merging_sd_vph", cell(one.mergingSdVph()))
                .add("merging_count_vph", cell(one.mergingCountVph()))
                .add("time_gap_s", cell(one.timeGapS()));
    }

    private void point(CapacityEstimate one) {
        result.sayf(
                "Car following: %.0f vehicles/h, with a standard deviation of %.0f, at a mean time gap of %.3f s.",
                one.followingVph(), one.followingSdVph(), one.timeGapS());
        result.sayf(
                "Merging: %.0f vehicles/h, with a standard deviation of %.0f. A detector would count %.0f.",
                one.mergingVph(), one.mergingSdVph(), one.mergingCountVph());
        List<LabelledRow> rows = one.levels().stream()
                .map(level -> new LabelledRow()
                        .add("Leaders", level.leaders())
                        .add("Time gap (s)", level.timeGapS(), 3)
                        .add(FLOW, level.flowVph(), 0)
                        .add("Share in car following (%)", 100 * level.followingShare(), 2)
                        .add("Share in merging (%)", 100 * level.mergingShare(), 2))
                .toList();
        result.page.heading("By the number of leaders heard").table(rows);
    }

    private void curves() {
        extremes();
        var series = new ArrayList<Series>();
        series.addAll(banded("car following", 0, CapacityEstimate::followingVph, CapacityEstimate::followingSdVph));
        series.addAll(banded("merging", 1, CapacityEstimate::mergingVph, CapacityEstimate::mergingSdVph));
        result.chart(
                Figure.of("Capacity", grid.axes().get(0).plotAxis(), Axis.of(FLOW, List.of(0.0)), series),
                "Each band spans one standard deviation either way, between vehicles that hear different numbers of"
                        + " leaders.");
    }

    private List<Series> banded(
            String name,
            int colour,
            ToDoubleFunction<CapacityEstimate> mean,
            ToDoubleFunction<CapacityEstimate> deviation) {
        List<Curve> curves = Stream.of(-1, 0, 1)
                .map(sign -> grid.curve(point ->
                        mean.applyAsDouble(results.get(point)) + sign * deviation.applyAsDouble(results.get(point))))
                .toList();
        return List.of(
                new Series("", Colours.category(colour), Style.AREA, Curve.band(curves.get(0), curves.get(2))),
                new Series(name, Colours.category(colour), colour == 0 ? Style.LINE : Style.DASHED, curves.get(1)));
    }

    private void maps() {
        extremes();
        map("Car following", FLOW, CapacityEstimate::followingVph, "The flow at the mean headway.");
        map("Merging", FLOW, CapacityEstimate::mergingVph, "The mean of the vehicles' flows.");
        String spread = "Between vehicles that hear different numbers of leaders.";
        map("Spread in car following", "Deviation (vehicles/h)", CapacityEstimate::followingSdVph, spread);
        map("Spread in merging", "Deviation (vehicles/h)", CapacityEstimate::mergingSdVph, spread);
    }

    private void map(String title, String label, ToDoubleFunction<CapacityEstimate> value, String caption) {
        HeatMap map = grid.map(Axis.of(label), point -> value.applyAsDouble(results.get(point)));
        result.chart(Figure.of(title, map), caption);
    }

    private void extremes() {
        result.say("", range("car following", CapacityEstimate::followingVph));
        result.say("", range("merging", CapacityEstimate::mergingVph));
        if (IntStream.range(0, results.size())
                .allMatch(point -> results.get(point).levels().get(0).timeGapS()
                        <= models.get(point).safeGapS())) {
            result.say("", "One leader already allows the least time gap, tau_safe, so hearing more gains nothing.");
        } else if (results.stream().allMatch(one -> one.levels().get(0).followingShare() > NEARLY_ALL)) {
            result.say(
                    "",
                    "Interference leaves nearly every vehicle with one leader. A lower threshold lets it hear more.");
        }
    }

    private String range(String regime, ToDoubleFunction<CapacityEstimate> flowVph) {
        Comparator<Integer> byFlow = Comparator.comparingDouble(point -> flowVph.applyAsDouble(results.get(point)));
        List<Integer> points = IntStream.range(0, results.size()).boxed().toList();
        int worst = Collections.min(points, byFlow);
        int best = Collections.max(points, byFlow);
        long leastVph = Math.round(flowVph.applyAsDouble(results.get(worst)));
        long mostVph = Math.round(flowVph.applyAsDouble(results.get(best)));
        if (leastVph == mostVph) {
            return "In %s, a lane carries %s vehicles/h at every value of %s tried."
                    .formatted(
                            regime,
                            mostVph,
                            grid.axes().stream()
                                    .map(ParameterGrid.GridAxis::path)
                                    .collect(Collectors.joining(" and ")));
        }
        return "In %s, capacity is highest at %s, with %s vehicles/h, and lowest at %s, with %s."
                .formatted(regime, grid.assignments(best), mostVph, grid.assignments(worst), leastVph);
    }
}
