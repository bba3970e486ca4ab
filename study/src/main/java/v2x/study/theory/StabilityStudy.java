package v2x.study.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import v2x.control.stability.Complex;
import v2x.control.stability.Linearised;
import v2x.control.stability.MixedString;
import v2x.control.stability.MltString;
import v2x.core.InputException;
import v2x.core.config.Catalogue;
import v2x.core.config.Problems;
import v2x.core.driving.ControlLaw;
import v2x.core.scenario.RunFiles;
import v2x.monitor.files.Decimals;
import v2x.monitor.plot.Colours;
import v2x.monitor.plot.Curve;
import v2x.monitor.plot.Figure;
import v2x.monitor.plot.Figure.Series;
import v2x.monitor.plot.Figure.Style;
import v2x.monitor.plot.Plate;
import v2x.monitor.plot.Scale;

/** The stability of a control law, for one set of gains or as a chart. */
public final class StabilityStudy {
    private static final String POINTS = "stability.csv";
    private static final String RESPONSE = "response.csv";
    private static final String ROOTS = "roots.csv";
    public static final List<String> FILES = List.of(POINTS, RESPONSE, ROOTS, RunFiles.REPORT);

    private static final int MOST_ROOTS = 12;
    /** Near the plant's border the peak has no bound, and would use up the whole scale. */
    private static final double HIGHEST_GAIN_SHOWN = 2;

    private final Grid grid;
    private final List<Subject> subjects;
    private final List<Linearised> strings;
    private final Findings findings;

    public StabilityStudy(Catalogue catalogue, String lawName, Grid grid) {
        Class<? extends Record> law = law(catalogue, lawName);
        this.grid = grid;
        subjects = grid.bind(Subject.types(law)).stream()
                .map(keys -> Subject.of(law, keys))
                .toList();
        strings = subjects.stream().map(Subject::linearised).toList();
        findings = new Findings("Stability of " + Catalogue.nameOf(law));
    }

    private static Class<? extends Record> law(Catalogue catalogue, String name) {
        Map<String, Class<? extends Record>> laws = catalogue.options(ControlLaw.class);
        laws.values().removeIf(type -> !Subject.analysable(type));
        Class<? extends Record> law = laws.get(name.toLowerCase(Locale.ROOT));
        if (law == null) {
            throw new InputException(Problems.quote(name) + " is no controller that can be analysed. Name one of "
                    + String.join(", ", laws.keySet()) + ". For a scenario, v2x check warns of unstable gains.");
        }
        return law;
    }

    /** The records whose keys the analysis of a law takes. */
    public static List<Class<? extends Record>> keys(Catalogue catalogue, String lawName) {
        return Subject.types(law(catalogue, lawName));
    }

    /** {@code omegasRadPerS} are frequencies at which to give the gain too. */
    public Findings run(List<Double> omegasRadPerS) {
        List<Verdict> verdicts = strings.parallelStream().map(Verdict::of).toList();
        var header = new ArrayList<>(Verdict.COLUMNS);
        omegasRadPerS.forEach(omega -> header.add("gain_at_" + Findings.cell(omega)));
        findings.table(
                POINTS,
                grid,
                header,
                point -> Stream.concat(
                                verdicts.get(point).cells().stream(),
                                omegasRadPerS.stream()
                                        .map(omega ->
                                                Findings.cell(strings.get(point).gain(omega))))
                        .toList());
        if (grid.sides().isEmpty()) {
            point(strings.get(0), verdicts.get(0), omegasRadPerS);
        } else {
            chart(verdicts);
        }
        findings.keys(grid, subjects.get(0).records());
        return findings;
    }

    private void point(Linearised string, Verdict verdict, List<Double> omegasRadPerS) {
        List<Complex> roots = string.roots().stream().limit(MOST_ROOTS).toList();
        List<Complex> ringRoots = string.ringRoots().stream().limit(MOST_ROOTS).toList();
        findings.say(
                verdict.stringStable() ? "good" : verdict.plantStable() ? "partial" : "bad",
                "Open road" + company(string) + ": "
                        + (verdict.plantStable()
                                ? "plant stable and string " + (verdict.stringStable() ? "stable" : "unstable")
                                        + ". The peak gain is " + Verdict.inWords(verdict.peak())
                                : "plant unstable, with " + verdict.unstableRoots() + " unstable root"
                                        + (verdict.unstableRoots() == 1 ? "" : "s") + ", and so string unstable")
                        + "." + rightmost(roots));
        findings.say(
                verdict.ringStable() ? "good" : "bad",
                "Ring of " + string.ring() + " vehicles: " + (verdict.ringStable() ? "stable." : "unstable.")
                        + rightmost(ringRoots));
        omegasRadPerS.forEach(omega -> findings.say(
                "",
                String.format(Locale.ROOT, "The gain at %s rad/s is %.4f.", Findings.cell(omega), string.gain(omega))));
        response(string, verdict);
        findings.table(
                ROOTS,
                List.of("road", "re_ps", "im_radps"),
                Stream.concat(rows("open", roots), rows("ring", ringRoots)));
        plotRoots("Rightmost roots on the open road", roots, "Those of the controller's own loop.");
        plotRoots(
                "Rightmost roots on the ring",
                ringRoots,
                "The root at zero, which moves all vehicles alike, is left out.");
    }

    private static String company(Linearised string) {
        return string instanceof MixedString mixed
                ? " at " + Decimals.format(mixed.speedMps(), 2) + " m/s"
                        + (mixed.behind() > 0 ? ", to the last of " + mixed.behind() + " behind" : "")
                : "";
    }

    private static String rightmost(List<Complex> roots) {
        if (roots.isEmpty()) {
            return "";
        }
        Complex root = roots.get(0);
        return String.format(Locale.ROOT, " The rightmost root is %+.4f", root.re())
                + (root.im() == 0 ? "." : String.format(Locale.ROOT, " ± %.4fi.", root.im()));
    }

    private static Stream<List<String>> rows(String road, List<Complex> roots) {
        return roots.stream().map(root -> List.of(road, Findings.cell(root.re()), Findings.cell(root.im())));
    }

    private void response(Linearised string, Verdict verdict) {
        double peakRadPerS = verdict.peak().omegaRadPerS();
        double[] omegas = DoubleStream.concat(
                        DoubleStream.of(string.frequenciesRadPerS()), DoubleStream.of(peakRadPerS))
                .sorted()
                .distinct()
                .toArray();
        findings.table(
                RESPONSE,
                List.of("omega_radps", "gain"),
                DoubleStream.of(omegas)
                        .mapToObj(omega -> List.of(Findings.cell(omega), Findings.cell(string.gain(omega)))));
        var gains = new Curve();
        DoubleStream.of(omegas)
                .filter(omega -> omega <= Math.max(Math.PI, 2 * peakRadPerS))
                .forEach(omega -> gains.add(omega, string.gain(omega)));
        findings.page.figure(
                new Figure(
                        "Frequency response",
                        "Frequency (rad/s)",
                        "Gain in speed, head to tail",
                        false,
                        List.of(
                                new Series("gain", Colours.category(0), Style.LINE, gains),
                                new Series(
                                        "peak",
                                        Colours.ALARM,
                                        Style.DOTS,
                                        new Curve()
                                                .add(peakRadPerS, verdict.peak().gain()))),
                        List.of(new Figure.Guide("", 1))),
                verdict.plantStable()
                        ? "A swing in speed grows where the curve is above 1."
                        : "The plant is unstable, so no steady swing sets in, whatever this curve says.");
    }

    private void plotRoots(String title, List<Complex> roots, String caption) {
        var stable = new Curve();
        var unstable = new Curve();
        roots.stream()
                .flatMap(root -> Stream.of(root, root.conjugate()))
                .forEach(root -> (root.re() < 0 ? stable : unstable).add(root.re(), root.im()));
        double topRadPerS = 1.1 * roots.stream().mapToDouble(Complex::im).reduce(0.5, Math::max);
        List<Series> series = Stream.of(
                        new Series(
                                "",
                                "#333333",
                                Style.DASHED,
                                new Curve().add(0, -topRadPerS).add(0, topRadPerS)),
                        new Series("stable", Colours.category(0), Style.DOTS, stable),
                        new Series("unstable", Colours.ALARM, Style.DOTS, unstable))
                .filter(one -> one.curve().size() > 0)
                .toList();
        findings.page.figure(
                new Figure(title, "Real part (1/s)", "Imaginary part (rad/s)", false, series, List.of()),
                caption + " A root to the right of the dashed line grows.");
    }

    private void chart(List<Verdict> verdicts) {
        findings.say(
                "",
                String.format(
                        Locale.ROOT,
                        "Of %d points, %d are plant stable and %d string stable on the open road, and %d stable on the"
                                + " ring.",
                        verdicts.size(),
                        verdicts.stream().filter(Verdict::plantStable).count(),
                        verdicts.stream().filter(Verdict::stringStable).count(),
                        verdicts.stream().filter(Verdict::ringStable).count()));
        Scale gain = Scale.of("Peak gain", List.of(1.0));
        String clipped = "Cut off at " + Findings.cell(HIGHEST_GAIN_SHOWN) + ", and blank where the plant is unstable.";
        IntToDoubleFunction peakAt =
                point -> Math.min(HIGHEST_GAIN_SHOWN, verdicts.get(point).peakGain());
        if (grid.sides().size() == 1) {
            Curve stable =
                    grid.curve(point -> verdicts.get(point).stringStable() ? peakAt.applyAsDouble(point) : Double.NaN);
            findings.plate(
                    new Plate(
                            "Peak gain",
                            grid.sides().get(0).scale(),
                            gain,
                            List.of(
                                    new Series("", Colours.category(1), Style.LINE, grid.curve(peakAt)),
                                    new Series("string stable", Colours.category(0), Style.DOTS, stable))),
                    clipped);
            return;
        }
        findings.plate(
                new Plate(
                        "On the open road",
                        grid.map(
                                Scale.named("", List.of("string stable", "plant stable only")),
                                point -> verdicts.get(point).stringStable()
                                        ? 0
                                        : verdicts.get(point).plantStable() ? 1 : Double.NaN),
                        border()),
                "Blank where the plant is unstable.");
        findings.plate(
                new Plate(
                        "On the ring",
                        grid.map(
                                Scale.named("", List.of("stable", "unstable")),
                                point -> verdicts.get(point).ringStable() ? 0 : 1),
                        List.of()),
                "On a stable ring, a wave that goes round dies out.");
        findings.plate(new Plate("Peak gain", grid.map(gain, peakAt), List.of()), clipped);
    }

    /** The closed form for fresh states and no lag, to hold against the cells. */
    private List<Series> border() {
        if (!(strings.get(0) instanceof MltString)) {
            return List.of();
        }
        Curve line = grid.zeroLine(point -> ((MltString) strings.get(point)).marginPerS());
        return line.size() == 0 ? List.of() : List.of(new Series("we·tau·theta = 2·wv", "#000000", Style.DASHED, line));
    }
}
