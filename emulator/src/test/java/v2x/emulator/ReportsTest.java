package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.results.files.SavedRun;
import v2x.results.report.ComparisonReport;
import v2x.results.report.RunReport;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** The reports of whole runs. */
class ReportsTest extends RunTest {
    private static final int STROKES_PER_CROSS = 2;

    private static String path(String report, String title) {
        Matcher path =
                Pattern.compile(" d=\"([^\"]*)\"><title>" + title + "</title>").matcher(report);
        assertThat(path.find()).as(title).isTrue();
        return path.group(1);
    }

    /** The numbers at a figure's ticks. */
    private static List<String> numbersOn(String page, String title) {
        int from = page.indexOf("<h2>" + title);
        return Pattern.compile(">(-?[\\d.]+)</text>")
                .matcher(page.substring(from, page.indexOf("</svg>", from)))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static SavedRun saved(Results run) {
        return SavedRun.read(run.folder(), Scenarios.CATALOGUE);
    }

    private static void rebuild(Results run) {
        SavedRun saved = saved(run);
        RunReport.write(saved, () -> {});
    }

    @Test
    void aReportIsRebuiltFromTheFolderAlone() throws IOException {
        Results run = local("platoon-blackout", "duration=12s");
        String first = run.text("report.html");
        Files.delete(run.folder().resolve("report.html"));

        rebuild(run);

        assertThat(run.text("report.html")).isEqualTo(first).doesNotContain("configured: 0%");
        // containsSubsequence takes seconds on a page of this size.
        int at = 0;
        for (String part : List.of(
                "verdict bad",
                "At 5 s the channel has loss 100%. At 8 s v1 brakes at 8m/s2.",
                "Up to the first collision",
                "<h2>Speeds",
                "<h2>Gaps",
                "Time-space diagram",
                "Accelerations",
                "String stability",
                "Measured loss",
                "network: {loss: 100%}",
                "collision: v2 ran into v1",
                "v2x run '" + run.folder().resolve("scenario.yaml"))) {
            at = first.indexOf(part, at);
            assertThat(at).as(part).isNotNegative();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mlt-merge", "mixed-merge", "lane-change", "ring-jam"})
    void aRunWhoseTableGotNoRowStillHasAReport(String scenario) throws IOException {
        Results run = local(scenario, "duration=25s; sensors.period=100ms");
        Files.writeString(
                run.folder().resolve("trajectories.csv"),
                run.text("trajectories.csv").lines().findFirst().orElseThrow() + "\n");

        Files.delete(run.folder().resolve("report.html"));
        rebuild(run);

        assertThat(run.text("report.html")).contains(scenario);
    }

    @Test
    void twoRunsStandSideBySideOnTheSameAxesWithWhatDiffers() {
        Results calm = local("mlt-merge", "duration=40s");
        Results lossy = local("mlt-merge", "duration=40s; network.loss=90%; defaults.stale.policy=hold");
        String own = calm.text("report.html");

        Path written = ComparisonReport.write(saved(calm), saved(lossy));

        assertThat(written).hasFileName("against-out-2.html");
        String page = calm.text("against-out-2.html");
        assertThat(page.replace("\n", ""))
                .contains("A, out 1: No collision", "<td>network.loss</td><td>0%</td><td>90%</td>")
                .doesNotContain("<td>duration");
        assertThat(page).contains("</h1>\n<p class=\"verdict\">B collides, and A does not. The least gap is");
        assertThat(numbersOn(page, "Speeds: A")).isNotEmpty().isEqualTo(numbersOn(page, "Speeds: B"));
        assertThat(path(page, "collision").split("M"))
                .hasSize(1 + STROKES_PER_CROSS * (int) lossy.figure("/collisions"));
        assertThat(calm.text("report.html")).isEqualTo(own);
    }

    /** A report's size depends on its vehicles and not on its rows, once each span of a curve holds several. */
    @Test
    void aThousandVehiclesOverTenMinutesFitInTenMegabytesWithTheirCollisions() {
        Results run = local(file("long.yaml", """
            duration: 10min
            tick: 500ms
            record: {period: 5s}
            network: {beacon: 5s}
            sensors: {period: 500ms}
            platoon: {size: 1000, gap: 200m, speed: 20, controller: {type: sine, amplitude: 2, omega: 0.3}}
            """), "vehicles.v701.controller={type: cruise, speed: 21}");
        String report = run.text("report.html");

        assertThat(report.length()).isLessThan(10_000_000);
        assertThat(run.figure("/collisions")).isPositive();
        assertThat(path(report, "collision").split("M"))
                .hasSize(1 + STROKES_PER_CROSS * (int) run.figure("/collisions"));
        assertThat(report).contains("collision: v701 ran into v700", "<title>least gap</title>");
    }

    @ParameterizedTest
    @CsvSource({
        "mlt-merge-sinr, Places in the merging string, Delivery by distance",
        "crowded-motorway, Speeds, Delivery by distance",
        "lane-change-congested, Paths across the road, Places in the string"
    })
    void aReportOpensWithBothHalvesOfItsStory(String scenario, String left, String right) {
        String report = local(scenario, "duration=6s").text("report.html");

        assertThat(Pattern.compile("<h2>([^<]*)").matcher(report).results().map(found -> found.group(1)))
                .startsWith(left, right)
                .doesNotHaveDuplicates();
        assertThat(report.indexOf("<div class=\"row\"><figure>")).isBetween(0, report.indexOf("<figure>"));
    }

    @Test
    void aLeaderThatSwaysOftenHasItsLastSwingsEnlarged() {
        String sway =
                "record.period=100ms; platoon.size=2; platoon.leader.controller={type: sine, amplitude: 0.5, omega: 3}; duration=";

        assertThat(numbersOn(local("demo", sway + "50s").text("report.html"), "The last swings"))
                .as("swings of 2.1 s")
                .contains("46", "48")
                .doesNotContain("40");
        assertThat(local("demo", sway + "10s").text("report.html")).doesNotContain("The last swings");
    }

    @Test
    void theCaptionIsGivenAsText() {
        assertThat(local("demo", "duration=1s; view.caption='<b>v1</b> & v2'").text("report.html"))
                .contains("What to look for, live or in v2x replay: &lt;b&gt;v1&lt;/b&gt; &amp; v2</p>")
                .doesNotContain("Settled after");
    }

    /** The linear analysis has ring-jam's rightmost root above zero, and ring-calmed's below. */
    @Test
    void aGrowingWaveOnARingIsCalledUnstableAndACalmedOneIsNot() {
        Results jam = local("ring-jam", "duration=200s; sensors.period=20ms");
        Results calmed = local("ring-calmed", "duration=100s; sensors.period=20ms");

        assertThat(jam.figure("/string_stability_ratio"))
                .isGreaterThan(1)
                .isCloseTo(spreadMps(jam, 175) / spreadMps(jam, 25), withinPercentage(1));
        assertThat(jam.text("report.html")).contains("The ring is unstable: its wave grows.", "Size of the wave");
        assertThat(calmed.figure("/string_stability_ratio")).isLessThan(1);
        assertThat(calmed.text("report.html")).contains("The wave dies down.");
        assertThat(numbersOn(jam.text("report.html"), "Speed over time and place")
                        .get(0))
                .as("the colours start near the least speed")
                .startsWith("2");
    }

    /** The most by which two vehicles' speeds differ in the rows of 25 s. */
    private static double spreadMps(Results run, double fromS) {
        return run.table("trajectories.csv").stream()
                .filter(row -> row.number("time_s") > fromS && row.number("time_s") <= fromS + 25)
                .collect(Collectors.groupingBy(
                        row -> row.text("time_s"), Collectors.summarizingDouble(row -> row.number("speed_mps"))))
                .values()
                .stream()
                .mapToDouble(speeds -> speeds.getMax() - speeds.getMin())
                .max()
                .orElseThrow();
    }
}
