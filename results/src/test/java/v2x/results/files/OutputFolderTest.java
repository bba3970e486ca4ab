package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    private Path scratch;

    @Test
    void aRunBegunAgainGetsAFolderOfItsOwnAndKeepsIt() {
        OutputFolder first = OutputFolder.at(scratch.resolve("trial")).create();

        assertThat(first.again().create().create().path()).isEqualTo(scratch.resolve("trial-2"));
        assertThat(first.again().create().path())
                .isEqualTo(scratch.resolve("trial-3"))
                .isEmptyDirectory();
    }

    @Test
    void forceReplacesAStudyOfTheSameKindAndNothingElse() throws IOException {
        List<String> others = List.of("report.html");
        Files.writeString(scratch.resolve("report.html"), "mine");
        assertThatThrownBy(() -> OutputFolder.forStudy(scratch, true, "roots.csv", others))
                .hasMessageContaining("would overwrite");

        Files.writeString(scratch.resolve("roots.csv"), "");
        assertThatThrownBy(() -> OutputFolder.forStudy(scratch, false, "roots.csv", others))
                .hasMessageContaining("add --force");
        assertThat(OutputFolder.forStudy(scratch, true, "roots.csv", others).path())
                .isEqualTo(scratch);
    }

    @Test
    void aRunMayShareAFolderWithItsScenarioOnlyIfSavingItChangesNothing() throws IOException {
        Map<String, byte[]> saved = Map.of("scenario.yaml", "duration: 1s".getBytes(UTF_8));
        Files.writeString(scratch.resolve("scenario.yaml"), "duration: 1s");
        assertThat(OutputFolder.forRun(scratch, false, () -> saved).path()).isEqualTo(scratch);

        Files.writeString(scratch.resolve("scenario.yaml"), "duration: 2s");
        assertThatThrownBy(() -> OutputFolder.forRun(scratch, true, () -> saved))
                .hasMessageContaining("would overwrite");
    }

    @Test
    void anUnusedFolderIsTakenBackOnlyIfItWasMadeForTheRun() throws IOException {
        OutputFolder.at(scratch.resolve("new")).reserve().releaseIfUnused();
        OutputFolder.at(Files.createDirectory(scratch.resolve("old"))).reserve().releaseIfUnused();

        assertThat(scratch.resolve("new")).doesNotExist();
        assertThat(scratch.resolve("old")).isEmptyDirectory();
    }
}
