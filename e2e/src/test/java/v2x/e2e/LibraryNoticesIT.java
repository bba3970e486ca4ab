package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.emulator.JvmCommand;

/** The step of the build that gathers the libraries' notices. */
class LibraryNoticesIT {
    @Test
    void aLibraryWithNeitherALicenceNorARowFailsTheBuild(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("no-rows.txt"), "");

        // Without rows, no text is looked up, so any jar can stand for SPDX's.
        try (var step = Started.of(
                folder,
                JvmCommand.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Started.ROOT.resolve("cli/src/assembly/LibraryNotices.java").toString(),
                "no-rows.txt",
                Started.ROOT.resolve("cli/target/v2x.jar").toString(),
                "out")) {
            assertThat(step.status()).isEqualTo(1);
            assertThat(step.err()).contains("have no notice", "progressbar").doesNotContain("commons-io");
        }
        assertThat(folder.resolve("out/commons-io/META-INF/NOTICE.txt")).isNotEmptyFile();
    }
}
