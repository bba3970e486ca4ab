package v2x.world.sumo.traci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.InputException;

class SumoSettingsTest {
    @TempDir
    Path folder;

    private Path install(String home, String name) throws IOException {
        Path program = Files.createFile(
                Files.createDirectories(folder.resolve(home + "/bin")).resolve(name));
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return program;
    }

    @Test
    void theFlagComesBeforeSumoHomeAndThatBeforeThePath() throws IOException {
        Path flagged = install("flag", "sumo");
        Path inHome = install("home", "sumo");
        Path onPath = install("usr", "sumo");
        String path = folder.resolve("usr/bin").toString();
        var both = Map.of("SUMO_HOME", folder.resolve("home").toString(), "PATH", path);

        assertThat(SumoSettings.of(folder.resolve("flag")).executable(both)).isEqualTo(flagged);
        assertThat(SumoSettings.DEFAULT.executable(both)).isEqualTo(inHome);
        assertThat(SumoSettings.DEFAULT.executable(Map.of("SUMO_HOME", folder.toString(), "PATH", path)))
                .isEqualTo(onPath);
    }

    @Test
    void theWindowsProgramLiesBesideTheNamedOne() throws IOException {
        Path window = install("flag", "sumo-gui");

        assertThat(SumoSettings.of(install("flag", "sumo")).withGui(true).executable(Map.of()))
                .isEqualTo(window);
    }

    @Test
    void withoutSumoTheMessageSaysHowToGetIt() {
        assertThatThrownBy(() -> SumoSettings.DEFAULT.executable(Map.of("PATH", folder.toString())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("SUMO_HOME", "apt install sumo", "--sumo PATH");
    }
}
