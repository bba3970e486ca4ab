package v2x.results.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.results.files.SafeFiles;
import v2x.results.files.SavedRun;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Colours;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.ReferenceLine;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** One page with two runs laid over each other: A in blue, B in orange. */
public final class ComparisonReport {
    private static final int MOST_DIFFERENCES = 40;
    private static final int LONGEST_NAME = 100;
    private static final List<String> LETTERS = List.of("A", "B");

    /** For collisions and least gaps, which must stand out from the lines of their run. */
    private static final List<String> DARK = List.of("#002b45", "#7a3400");

    private static final String NOTHING = "–";

    private ComparisonReport() {}

    /** Writes it into the first run's folder, and says where. */
    public static Path write(SavedRun first, SavedRun second) {
        List<SavedRun> runs = List.of(first, second);
        String title = name(first) + " against " + name(second);
        var page = new HtmlPage().title(title);
        for (int i = 0; i < runs.size(); i++) {
            SavedRun run = runs.get(i);
            RunReport.verdict(page, LETTERS.get(i) + ", " + name(run) + ": ", run.summary());
        }
        page.table(List.of("", "A (blue)", "B (orange)"), sideBySide(facts(first), facts(second)));
        differences(page, first, second);
        overlay(first, second).forEach(page::figure);
        for (int i = 0; i < runs.size(); i++) {
            SavedRun run = runs.get(i);
            if (run.scenario().demand() != null) {
                page.title("The traffic of " + LETTERS.get(i));
                TrafficSection.write(page, run, new MinMax(), () -> {});
            }
        }
        page.heading("Repeat these runs");
        for (SavedRun run : runs) {
            page.element("pre", "", "v2x run '" + name(run).replace("'", "'\\''") + "/" + RunFiles.SCENARIO + "'");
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

    private static void differences(HtmlPage page, SavedRun first, SavedRun second) {
        List<List<String>> rows = sideBySide(keys(first), keys(second)).stream()
                .filter(row -> !row.get(1).equals(row.get(2)))
                .toList();
        page.heading("What differs in the scenarios");
        if (!rows.isEmpty()) {
            page.table(List.of("Key", "A", "B"), rows.subList(0, Math.min(MOST_DIFFERENCES, rows.size())));
        }
        if (rows.isEmpty() || rows.size() > MOST_DIFFERENCES) {
            page.note(rows.isEmpty() ? "Nothing." : "And " + (rows.size() - MOST_DIFFERENCES) + " more.");
        }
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

    private static List<Figure> overlay(SavedRun first, SavedRun second) {
        var byTitle = new LinkedHashMap<String, Figure>();
        List<SavedRun> runs = List.of(first, second);
        // The calmer run goes on top, where the other cannot bury it.
        for (int i : rmsAccelMps2(first) < rmsAccelMps2(second) ? List.of(1, 0) : List.of(0, 1)) {
            SavedRun run = runs.get(i);
            var tracks = new ThinnedTrajectories(run, () -> {});
            List<Figure> figures = new MotionFigures(run.scenario(), run.summary(), tracks).all();
            if (run.summary().messages().offered() > 0) {
                figures.add(LossFigure.of(run));
            }
            figures.addAll(RadioPlots.of(run, false));
            for (Figure figure : figures) {
                byTitle.put(figure.title(), laidOver(byTitle.get(figure.title()), figure, i));
            }
        }
        return List.copyOf(byTitle.values());
    }

    private static double rmsAccelMps2(SavedRun run) {
        return Objects.requireNonNullElse(run.summary().rmsAccelMps2(), 0.0);
    }

    private static Figure laidOver(@Nullable Figure under, Figure figure, int run) {
        var series = new ArrayList<Series>(under == null ? List.of() : under.series());
        var referenceLines = new LinkedHashSet<ReferenceLine>(under == null ? List.of() : under.referenceLines());
        referenceLines.addAll(figure.referenceLines());
        var named = new LinkedHashSet<String>();
        for (Series own : figure.series()) {
            if (own.style() == Style.AREA || own.colour().equals(Colours.QUIET)) {
                series.add(under == null ? own : new Series("", own.colour(), own.style(), own.curve()));
            } else {
                // The vehicles of a run share one entry in the legend.
                boolean vehicle = own.isLine() && !figure.x().label().equals(MotionFigures.PLACE);
                String name = own.name().isEmpty() ? "" : LETTERS.get(run) + (vehicle ? "" : " " + own.name());
                String colour = own.colour().equals(Colours.ALARM) ? DARK.get(run) : Colours.category(run);
                series.add(new Series(named.add(name) ? name : "", colour, own.style(), own.curve()));
            }
        }
        series.sort(Comparator.comparing(each -> DARK.contains(each.colour())));
        List<ReferenceLine> lines = List.copyOf(referenceLines);
        return new Figure(figure.title(), figure.x(), figure.y(), series, null, lines, figure.toScale(), "");
    }
}
