package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.transport.MemoryBus;
import v2x.results.files.SavedRun;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class WriteFailureTest extends RunTest {
    @Test
    void aRunWhoseReportCannotBeWrittenSaysHowFarItCameAndGivesNoFigures() throws IOException {
        Files.createDirectories(scratch.resolve("report.html/in the way"));

        Ending ending = BusRun.record(
                Scenarios.named("mlt-merge-extreme", "duration=2s"),
                Scenarios.CATALOGUE,
                scratch,
                null,
                new MemoryBus(),
                1);

        var run = new Results(scratch);
        assertThat(ending.status()).isEqualTo(Status.FAILED);
        assertThat(run.status()).isEqualTo("failed");
        assertThat(run.summary().get("cause").asText()).contains("cannot write", "report.html");
        assertThat(run.figure("/simulated_s")).isEqualTo(2);
        assertThat(run.summary().has("collisions")).isFalse();
        assertThat(Scenarios.refusal(() -> SavedRun.read(scratch, Scenarios.CATALOGUE)))
                .contains("has no results", "cannot write");
    }
}
