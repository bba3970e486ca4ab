package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.frame.Reception.Outcome;
import v2x.testing.Results;

class ReportCommandTest extends CommandTest {
    @Test
    void oneRunGetsItsReportBackAndTwoGetAComparison() throws IOException {
        Results run = local("mlt-merge", "--set duration=1s");
        String first = run.text("report.html");
        Files.delete(run.folder().resolve("report.html"));

        assertThat(v2x("report", run.folder().toString()).status()).isZero();
        assertThat(run.text("report.html")).isEqualTo(first);
        assertThat(v2x(
                                "report",
                                run.folder().toString(),
                                local("mlt-merge", "--set duration=2s").folder().toString())
                        .out())
                .contains("against-out-2.html");
    }

    @Test
    void aSharedRadiosPlotsAreDrawnAgainFromTheFolder() throws IOException {
        Results run = local("mlt-merge", "--set duration=1s --set network.radio.type=its-g5");
        String report = run.text("report.html");
        Files.delete(run.folder().resolve("report.html"));

        assertThat(v2x("report", run.folder().toString()).status()).isZero();

        assertThat(run.text("report.html"))
                .isEqualTo(report)
                .contains("Delivery by distance", "lost: range", "Channel busy ratio");
        List<Results.Line> windows = run.table("busy_ratio.csv");
        assertThat(windows).hasSize(10);
        assertThat(windows.stream().mapToDouble(row -> row.number("mean")).sum() / 10)
                .isPositive()
                .isCloseTo(run.figure("/radio/cbr/mean"), within(1e-6));
    }

    @Test
    void theDirectLinksLossIsNotDrawnAsThatOfACellularNetwork() {
        String edge = "--set rsus.rsu.via=cell --set networks.cell.uplink.loss=50%";

        assertThat(local("mlt-merge", "--set duration=1s " + edge).text("report.html"))
                .contains("Measured loss")
                .doesNotContain("configured: 0%");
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

    @Test
    void aMissedRequirementOpensTheVerdictAndSurvivesARebuild() throws IOException {
        Results run = new Results(newFolder());
        v2x(words(
                "--mode local --set duration=1s --require simulated_s>2", "run", "mlt-merge", "--out=" + run.folder()));
        String first = run.text("report.html");
        Files.delete(run.folder().resolve("report.html"));
        v2x("report", run.folder().toString());

        assertThat(run.text("report.html"))
                .isEqualTo(first)
                .contains("<p class=\"verdict bad\">Missed: simulated_s &gt; 2 (it is 1). No collision.");
    }

    @Test
    void theCommandKeepsTheChoiceOfSumoAndTheControllersTime() {
        Results run = local("mlt-merge", "--set duration=1s --controller-timeout 2min --sumo /opt/sumo;1");

        assertThat(run.text("report.html")).contains(" --controller-timeout=120000ms '--sumo=/opt/sumo;1'</pre>");
    }

    @Test
    void aDamagedRecordOfTheRunIsRefusedByName() throws IOException {
        Path folder = local("mlt-merge", "--set duration=1s").folder();
        for (String name : List.of("controllers.json", "requirements.json")) {
            for (String text : List.of("", "{}", "[null]", "[\"x\"]", "{\"controllers\": [{}], \"plugins\": {}}")) {
                Files.writeString(folder.resolve(name), text);
                assertThat(v2x("report", folder.toString()).err()).as(text).contains(name, "Remove it");
            }
            Files.delete(folder.resolve(name));
        }
    }
}
