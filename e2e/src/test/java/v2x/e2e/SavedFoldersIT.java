package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Results;

/** The folders that the release saved, with the built command. */
@Execution(ExecutionMode.CONCURRENT)
class SavedFoldersIT extends ProcessTest {
    @ParameterizedTest
    @ValueSource(strings = {"run", "demand"})
    void aSavedRunIsReplayedWithItsMessages(String name) {
        var saved = new Results(SavedFoldersTest.SAVED.resolve(name));

        Site site = Site.of(start("--port 0", "replay", saved.folder().toString()));
        Started.until(
                "the end of the repeated run",
                () -> !site.json("/state").at("/standing/note").asText().startsWith("Repeating"));

        // The note stays, with the reason, unless the repeated run gave the saved digest.
        JsonNode state = site.json("/state");
        assertThat(state.at("/standing/note").textValue()).isNull();
        assertThat(state.at("/standing/phase").asText()).isEqualTo("replay");
        assertThat(state.get("scenes")).isNotEmpty();
        assertThat(site.metric("simulated_seconds")).isEqualTo(saved.figure("/simulated_s"));
    }

    /** A sweep resumes only under the version that began it, and only the built jar knows its version. */
    @Test
    void aSavedHalfOfASweepIsResumedWithoutRepeatingARun() throws IOException {
        var half = new Results(Trees.copy(SavedFoldersTest.SAVED.resolve("shards"), newFolder()));
        Files.delete(journals(half).get(1));
        String flags = "--set duration=3s --vary network.loss=0%,50% --seeds 2 --plot vehicles.r1.min_speed_mps";

        Started onCluster = start(
                flags + " --kubernetes 2 --image lab/v2x:1",
                "sweep",
                "mlt-merge-extreme",
                "--out",
                half.folder().toString());
        assertThat(onCluster.status()).isEqualTo(2);
        assertThat(onCluster.err()).contains("Resume it without --kubernetes");

        Started resumed = start(
                flags, "sweep", "mlt-merge-extreme", "--out", half.folder().toString());
        resumed.succeeds();

        assertThat(resumed.err()).contains("An earlier build of v2x did 2 of the 4 runs", "--rerun-outdated");
        assertThat(column(half, "outdated")).containsExactly("true", "false", "true", "false");
        assertThat(column(half, "radio.throughput_kbps"))
                .map(String::isEmpty)
                .containsExactly(true, false, true, false);
        assertThat(column(half, "digest"))
                .isEqualTo(column(new Results(SavedFoldersTest.SAVED.resolve("sweep")), "digest"));
        assertThat(journals(half)).flatMap(Files::readAllLines).hasSize(4);
    }

    @Test
    void aSavedSweepIsExtendedWithoutRepeatingARun() throws IOException {
        var sweep = new Results(Trees.copy(SavedFoldersTest.SAVED.resolve("sweep"), newFolder()));
        String flags = "--set duration=3s --vary network.loss=0%,20%,50% --seeds 3..3 --plot vehicles.r1.min_speed_mps";

        start(flags, "sweep", "mlt-merge-extreme", "--out", sweep.folder().toString())
                .succeeds();

        assertThat(journals(sweep)).flatMap(Files::readAllLines).hasSize(9);
        assertThat(sweep.table("runs.csv"))
                .filteredOn(row -> row.text("outdated").equals("true"))
                .map(row -> row.text("network.loss") + " " + row.text("seed"))
                .containsExactly("0% 1", "0% 2", "50% 1", "50% 2");
    }

    private static List<String> column(Results sweep, String name) {
        return sweep.table("runs.csv").stream().map(row -> row.text(name)).toList();
    }

    private static List<Path> journals(Results sweep) throws IOException {
        try (Stream<Path> files = Files.list(sweep.folder().resolve("parts"))) {
            return files.sorted().toList();
        }
    }
}
