package v2x.study.analysis;

import static v2x.study.analysis.AnalysisResult.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.control.stability.Complex;
import v2x.control.stability.LinearisedString;
import v2x.control.stability.MixedStringModel;
import v2x.control.stability.MltStringModel;
import v2x.control.stability.PlatoonStringModel;
import v2x.core.InputException;
import v2x.core.driving.ControlLaw;
import v2x.core.units.FixedPoint;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.results.files.DecimalWriter;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.plot.HeatMap;

/** The stability of a control law, for one set of gains or as a chart. */
public final class StabilityStudy {
    private static final String POINTS = "stability.csv";
    private static final String RESPONSE = "response.csv";
    private static final String ROOTS = "roots.csv";
    public static final List<String> FILES = List.of(POINTS, RESPONSE, ROOTS, RunFiles.REPORT);

    private static final int MOST_ROOTS = 12;
    /** Near the plant's border the peak has no bound, and would use up the whole scale. */
    private static final double HIGHEST_GAIN_SHOWN = 2;

    private final ParameterGrid grid;
    private final List<AnalysedLaw> laws;
    private final List<LinearisedString> strings;
    private final AnalysisResult result;

    public StabilityStudy(TypeCatalogue catalogue, String lawName, ParameterGrid grid) {
        Class<? extends Record> law = law(catalogue, lawName);
        this.grid = grid;
        laws = grid.bind(AnalysedLaw.types(law)).stream()
                .map(keys -> AnalysedLaw.of(law, keys))
                .toList();
        strings = laws.stream().map(AnalysedLaw::linearised).toList();
        result = new AnalysisResult("Stability of " + TypeCatalogue.nameOf(law));
    }

    private static Class<? extends Record> law(TypeCatalogue catalogue, String name) {
        Map<String, Class<? extends Record>> laws = catalogue.options(ControlLaw.class);
        laws.values().removeIf(type -> !AnalysedLaw.analysable(type));
        Class<? extends Record> law = laws.get(name.toLowerCase(Locale.ROOT));
        if (law == null) {
            throw new InputException(InputErrors.quote(name) + " is no controller that can be analysed. Name one of "
                    + String.join(", ", laws.keySet()) + ". For a scenario, v2x check warns of unstable gains.");
        }
        return law;
    }

    /** The records whose keys the analysis of a law takes. */
    public static List<Class<? extends Record>> keys(TypeCatalogue catalogue, String lawName) {
        return AnalysedLaw.types(law(catalogue, lawName));
    }

    /** {@code omegasRadPerS} are frequencies at which to give the gain too. */
    public AnalysisResult run(List<Double> omegasRadPerS) {
        List<StabilityVerdict> verdicts =
                strings.parallelStream().map(StabilityVerdict::of).toList();
        PlatoonFindings platoon = strings.get(0) instanceof PlatoonStringModel
                ? new PlatoonFindings(
                        grid,
                        strings.stream().map(PlatoonStringModel.class::cast).toList())
                : null;
        result.table(POINTS, grid, (row, point) -> {
            verdicts.get(point).addTo(row);
            for (double omega : omegasRadPerS) {
                row.add("gain_at_" + cell(omega), cell(strings.get(point).gain(omega)));
            }
            if (platoon != null) {
                platoon.addTo(row, point, omegasRadPerS);
            }
        });
        boolean single = grid.axes().isEmpty();
        List<Complex> roots =
                single ? strings.get(0).roots().stream().limit(MOST_ROOTS).toList() : List.of();
        List<Complex> ringRoots =
                single ? strings.get(0).ringRoots().stream().limit(MOST_ROOTS).toList() : List.of();
        if (single) {
            sayVerdicts(strings.get(0), verdicts.get(0), roots, ringRoots, omegasRadPerS);
        } else {
            chart(verdicts);
        }
        if (platoon != null) {
            platoon.addTo(result, omegasRadPerS);
        }
        if (single) {
            response(strings.get(0), verdicts.get(0));
            roots(roots, ringRoots, verdicts.get(0).hasRing());
        }
        result.keys(grid, laws.get(0).records());
        return result;
    }

    private void sayVerdicts(
            LinearisedString string,
            StabilityVerdict verdict,
            List<Complex> roots,
            List<Complex> ringRoots,
            List<Double> omegasRadPerS) {
        result.say(
                verdict.stringStable() ? "good" : verdict.plantStable() ? "partial" : "bad",
                "Open road" + conditions(string) + ": "
                        + (verdict.plantStable()
                                ? "plant stable and string " + (verdict.stringStable() ? "stable" : "unstable")
                                        + ". The peak gain is " + StabilityVerdict.inWords(verdict.peak())
                                : "plant unstable, with " + verdict.unstableRoots() + " unstable root"
                                        + (verdict.unstableRoots() == 1 ? "" : "s") + ", and so string unstable")
                        + "." + rightmost(roots));
        if (verdict.hasRing()) {
            result.say(
                    verdict.ringStable() ? "good" : "bad",
                    "Ring of " + string.ring() + " vehicles: " + (verdict.ringStable() ? "stable." : "unstable.")
                            + rightmost(ringRoots));
        }
        omegasRadPerS.forEach(omega -> result.sayf("The gain at %s rad/s is %.4f.", cell(omega), string.gain(omega)));
    }

    private void roots(List<Complex> roots, List<Complex> ringRoots, boolean hasRing) {
        var rows = new ArrayList<List<String>>();
        roots.forEach(root -> rows.add(List.of("open", cell(root.re()), cell(root.im()))));
        ringRoots.forEach(root -> rows.add(List.of("ring", cell(root.re()), cell(root.im()))));
        result.table(ROOTS, List.of("road", "re_ps", "im_radps"), rows);
        plotRoots("Rightmost roots on the open road", roots, "Those of the controller's own loop.");
        if (hasRing) {
            plotRoots(
                    "Rightmost roots on the ring",
                    ringRoots,
                    "The root at zero, which moves all vehicles alike, is left out.");
        }
    }

    private static String conditions(LinearisedString string) {
        if (string instanceof PlatoonStringModel) {
            return ", from one follower to the next";
        }
        return string instanceof MixedStringModel mixed
                ? " at " + DecimalWriter.format(mixed.speedMps(), 2) + " m/s"
                        + (mixed.behind() > 0 ? ", to the last of " + mixed.behind() + " behind" : "")
                : "";
    }

    private static String rightmost(List<Complex> roots) {
        if (roots.isEmpty()) {
            return "";
        }
        Complex root = roots.get(0);
        String real = FixedPoint.format(root.re(), 4);
        return " The rightmost root is " + (Double.parseDouble(real) > 0 ? "+" : "") + real
                + (root.im() == 0 ? "." : String.format(Locale.ROOT, " ± %.4fi.", root.im()));
    }

    private void response(LinearisedString string, StabilityVerdict verdict) {
        double peakRadPerS = verdict.peak().omegaRadPerS();
        double[] omegas = DoubleStream.concat(
                        DoubleStream.of(string.frequenciesRadPerS()), DoubleStream.of(peakRadPerS))
                .sorted()
                .distinct()
                .toArray();
        var rows = new ArrayList<List<String>>();
        var gains = new Curve();
        for (double omega : omegas) {
            double gain = string.gain(omega);
            rows.add(List.of(cell(omega), cell(gain)));
            if (omega <= Math.max(Math.PI, 2 * peakRadPerS)) {
                gains.add(omega, gain);
            }
        }
        result.table(RESPONSE, List.of("omega_radps", "gain"), rows);
        Curve peak = new Curve().add(peakRadPerS, verdict.peak().gain());
        var series = new ArrayList<>(List.of(
                new Series("gain", Colours.category(0), Style.LINE, gains),
                new Series("peak", Colours.ALARM, Style.DOTS, peak)));
        String quantity =
                string instanceof PlatoonStringModel ? "Gain, follower to follower" : "Gain in speed, head to tail";
        if (string instanceof PlatoonStringModel platoon && platoon.hearsLeader()) {
            var tail = new Curve();
            IntStream.range(0, gains.size()).forEach(i -> tail.add(gains.x(i), platoon.tailGain(gains.x(i))));
            series.add(new Series(
                    "speed, leader to follower " + platoon.followers(), Colours.category(1), Style.DASHED, tail));
        }
        result.figure(Figure.of("Frequency response", "Frequency (rad/s)", quantity, series)
                .withReferenceLine("", 1)
                .withCaption(
                        verdict.plantStable()
                                ? "A swing grows where the curve is above 1."
                                : "The plant is unstable, so no steady swing sets in, whatever this curve says."));
    }

    private void plotRoots(String title, List<Complex> roots, String caption) {
        var stable = new Curve();
        var unstable = new Curve();
        roots.stream()
                .flatMap(root -> Stream.of(root, root.conjugate()))
                .forEach(root -> (root.re() < 0 ? stable : unstable).add(root.re(), root.im()));
        double topRadPerS = 1.1 * roots.stream().mapToDouble(Complex::im).reduce(0.5, Math::max);
        Curve imaginaryAxis = new Curve().add(0, -topRadPerS).add(0, topRadPerS);
        List<Series> series = Stream.of(
                        new Series("", "#333333", Style.DASHED, imaginaryAxis),
                        new Series("stable", Colours.category(0), Style.DOTS, stable),
                        new Series("unstable", Colours.ALARM, Style.DOTS, unstable))
                .filter(one -> one.curve().size() > 0)
                .toList();
        result.figure(Figure.of(title, "Real part (1/s)", "Imaginary part (rad/s)", series)
                .withCaption(caption + " A root to the right of the dashed line grows."));
    }

    private void chart(List<StabilityVerdict> verdicts) {
        boolean hasRing = verdicts.get(0).hasRing();
        long damping = verdicts.stream().filter(StabilityVerdict::stringStable).count();
        result.say(
                damping == verdicts.size() ? "good" : damping == 0 ? "bad" : "partial",
                damping == 0
                        ? "The law is string unstable at every value tried: a disturbance grows down the string."
                        : "The law is string stable "
                                + grid.where(point -> verdicts.get(point).stringStable())
                                + ". There a disturbance shrinks down the string.");
        result.sayf(
                "Of %d points, %d are plant stable and %d string stable on the open road%s.",
                verdicts.size(),
                verdicts.stream().filter(StabilityVerdict::plantStable).count(),
                verdicts.stream().filter(StabilityVerdict::stringStable).count(),
                hasRing
                        ? ", and "
                                + verdicts.stream()
                                        .filter(StabilityVerdict::ringStable)
                                        .count() + " stable on the ring"
                        : "");
        Axis gain = Axis.of("Peak gain (above 1, swings grow)", List.of(1.0));
        String clipped = "Cut off at " + cell(HIGHEST_GAIN_SHOWN) + ", and blank where the plant is unstable.";
        IntToDoubleFunction peakAt =
                point -> Math.min(HIGHEST_GAIN_SHOWN, verdicts.get(point).peakGain());
        if (grid.axes().size() == 1) {
            Curve stable =
                    grid.curve(point -> verdicts.get(point).stringStable() ? peakAt.applyAsDouble(point) : Double.NaN);
            List<Series> series = List.of(
                    new Series("", Colours.category(1), Style.LINE, grid.curve(peakAt)),
                    new Series("string stable", Colours.category(0), Style.DOTS, stable));
            result.chart(
                    Figure.of("Peak gain", grid.axes().get(0).plotAxis(), gain, series)
                            .withReferenceLine("", 1),
                    clipped);
            return;
        }
        HeatMap open = grid.map(
                Axis.named("", List.of("string stable", "plant stable only")),
                point -> verdicts.get(point).stringStable()
                        ? 0
                        : verdicts.get(point).plantStable() ? 1 : Double.NaN);
        HeatMap ring = grid.map(
                Axis.named("", List.of("stable", "unstable")),
                point -> verdicts.get(point).ringStable() ? 0 : 1);
        result.chart(
                Figure.of("On the open road", open, closedFormBorder()),
                "Where it is string stable, a disturbance shrinks from car to car. Where only the plant is, each car settles, but a disturbance grows. Blank where a single car does not settle.");
        if (hasRing) {
            result.chart(Figure.of("On the ring", ring), "On a stable ring, a wave that goes round dies out.");
        }
        result.chart(Figure.of("Peak gain", grid.map(gain, peakAt)), clipped);
    }

    /** The closed form for fresh states and no lag, to hold against the cells. */
    private Series closedFormBorder() {
        Curve line = strings.get(0) instanceof MltStringModel
                ? grid.zeroLine(point -> ((MltStringModel) strings.get(point)).marginPerS())
                : new Curve();
        return new Series(line.size() == 0 ? "" : "we·tau·theta = 2·wv", "#000000", Style.DASHED, line);
    }
}
