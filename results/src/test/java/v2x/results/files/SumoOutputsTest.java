package v2x.results.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.InputException;

class SumoOutputsTest {
    @TempDir
    Path run;

    private void runSumo(String... outputs) throws IOException {
        var folder = new SumoOutputs(run);
        Path draft = folder.begin();
        EarlierResults.removeRun(run);
        for (String name : outputs) {
            Files.createDirectories(draft.resolve(name).resolveSibling(""));
            Files.writeString(draft.resolve(name), "SUMO's");
        }
        folder.keep();
    }

    @Test
    void aLaterRunLeavesNothingOfAnEarlierOrAKilledOne() throws IOException {
        runSumo("out/fcd.xml");
        Files.writeString(new SumoOutputs(run).begin().resolve("half.xml"), "");
        runSumo("trips.xml");

        assertThat(run.resolve("sumo").toFile().list()).containsExactlyInAnyOrder("trips.xml", ".v2x.files");
        assertThat(run.toFile().list()).containsExactly("sumo");
    }

    @Test
    void aFileThatTheUserChangedIsNeitherReplacedNorRemoved() throws IOException {
        runSumo("a.sumocfg", "fcd.xml");
        Path edited = Files.writeString(run.resolve("sumo/a.sumocfg"), "edited");

        assertThatThrownBy(this::runSumo).isInstanceOf(InputException.class).hasMessageContaining(edited.toString());
        EarlierResults.removeRun(run); // as a run on another road does

        assertThat(edited).hasContent("edited");
        assertThat(run.resolve("sumo/fcd.xml")).doesNotExist();
    }

    @Test
    void aFolderOfTheUsersWithThatNameIsRefused() throws IOException {
        Path own = Files.writeString(Files.createDirectory(run.resolve("sumo")).resolve("my.net.xml"), "mine");

        assertThatThrownBy(this::runSumo).isInstanceOf(InputException.class);
        assertThat(own).hasContent("mine");
    }
}
