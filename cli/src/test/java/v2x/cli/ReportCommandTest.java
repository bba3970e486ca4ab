package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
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
}
