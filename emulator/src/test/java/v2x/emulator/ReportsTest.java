package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
                "Time-space diagram",
                "Speeds",
                "Gaps",
                "Accelerations",
                "String stability",
                "Measured loss",
                "network: {loss: 100%}",
                "collision: v2 ran into v1",
                "v2x run scenario.yaml")) {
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
    void twoRunsAreLaidOverEachOtherWithWhatDiffers() {
        Results calm = local("mlt-merge", "duration=40s");
        Results lossy = local("mlt-merge", "duration=40s; network.loss=90%; defaults.stale.policy=hold");
        String own = calm.text("report.html");

        Path written = ComparisonReport.write(saved(calm), saved(lossy));

        assertThat(written).hasFileName("against-out-2.html");
        String page = calm.text("against-out-2.html");
        assertThat(page.replace("\n", ""))
                .contains("A, out 1: No collision", "<td>network.loss</td><td>0%</td><td>90%</td>")
                .doesNotContain("<td>duration");
        String speeds = page.substring(page.indexOf("<h2>Speeds"), page.indexOf("<h2>Gaps"));
        for (String colour : new String[] {"#0072b2", "#e69f00"}) {
            assertThat(speeds.split(colour, -1)).as("12 lines and a legend").hasSize(1 + 13);
        }
        assertThat(path(page, "B collision").split("M"))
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
}
