package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest extends CommandTest {
    private static String path(String report, String title) {
        Matcher path =
                Pattern.compile(" d=\"([^\"]*)\"><title>" + title + "</title>").matcher(report);
        assertThat(path.find()).as(title).isTrue();
        return path.group(1);
    }

    @Test
    void aReportIsRebuiltFromTheFolderAlone() throws IOException {
        Results run = local("platoon-blackout", "--set duration=12s");
        String first = run.text("report.html");
        Files.delete(run.folder().resolve("report.html"));

        assertThat(v2x("report", run.folder().toString()).status()).isZero();

        assertThat(run.text("report.html"))
                .isEqualTo(first)
                .containsSubsequence(
                        "verdict bad",
                        "Time-space diagram",
                        "Speeds",
                        "Gaps",
                        "Accelerations",
                        "String stability",
                        "Measured loss",
                        "network: {loss: 100%}",
                        "collision: v2 ran into v1",
                        "v2x run scenario.yaml")
                .doesNotContain("configured: 0%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mlt-merge", "mixed-merge", "lane-change", "ring-jam"})
    void aRunWhoseTableGotNoRowStillHasAReport(String scenario) throws IOException {
        Results run = local(scenario, "--set duration=25s --set sensors.period=100ms");
        Files.writeString(
                run.folder().resolve("trajectories.csv"),
                run.text("trajectories.csv").lines().findFirst().orElseThrow() + "\n");

        Outcome outcome = v2x("report", run.folder().toString());

        assertThat(outcome.status()).as(outcome.err()).isZero();
    }

    @Test
    void twoRunsAreLaidOverEachOtherWithWhatDiffers() {
        Results calm = local("mlt-merge", "--set duration=40s");
        Results lossy = local("mlt-merge", "--set duration=40s --loss 90% --set defaults.stale.policy=hold");
        String own = calm.text("report.html");

        Outcome outcome = v2x("report", calm.folder().toString(), lossy.folder().toString());

        assertThat(outcome.out()).contains("against-out-2.html");
        String page = calm.text("against-out-2.html");
        assertThat(page.replace("\n", ""))
                .contains("A, out 1: No collision", "<td>network.loss</td><td>0%</td><td>90%</td>")
                .doesNotContain("<td>duration");
        String speeds = page.substring(page.indexOf("<h2>Speeds"), page.indexOf("<h2>Gaps"));
        for (String colour : new String[] {"#0072b2", "#e69f00"}) {
            assertThat(speeds.split(colour, -1)).as("12 lines and a legend").hasSize(1 + 13);
        }
        assertThat(path(page, "B collision").split("M")).hasSize(1 + (int) lossy.figure("/collisions"));
        assertThat(calm.text("report.html")).isEqualTo(own);
    }

    @Test
    void whatIsNoRunIsRefusedWithTheReason() throws IOException {
        Results run = local("mlt-merge", "--set duration=1s");
        Files.writeString(run.folder().resolve("trajectories.csv"), "time_s,vehicle\n0,m1\n");

        for (String command : new String[] {"report", "replay"}) {
            assertThat(v2x(command, scratch.resolve("nothing").toString()).err())
                    .contains("there is no folder");
            assertThat(v2x(command, scratch.toString()).err()).contains("no summary of a run");
            Outcome damaged = v2x(command, run.folder().toString());
            assertThat(damaged.err()).contains("trajectories.csv", "there is no column");
            assertThat(damaged.status()).isEqualTo(2);
        }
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
            """), set("vehicles.v701.controller={type: cruise, speed: 21}"));
        String report = run.text("report.html");

        assertThat(report.length()).isLessThan(10_000_000);
        assertThat(run.figure("/collisions")).isPositive();
        assertThat(path(report, "collision").split("M")).hasSize(1 + (int) run.figure("/collisions"));
        assertThat(report).contains("collision: v701 ran into v700", "<title>least gap</title>");
    }
}
