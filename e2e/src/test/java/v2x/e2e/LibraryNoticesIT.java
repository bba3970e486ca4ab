package v2x.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.emulator.JvmCommand;

/** The step of the build that gathers the libraries' notices. */
class LibraryNoticesIT {
    @Test
    void aLibraryWithNeitherALicenceNorARowFailsTheBuild(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("rows.txt"),
                "commons-csv | MIT | 2011 Ann | a.example\ncommons-c.v | MIT | - | b.example\n");
        try (var spdx = new ZipOutputStream(Files.newOutputStream(folder.resolve("spdx.jar")))) {
            spdx.putNextEntry(new ZipEntry("resources/stdlicenses/MIT.json"));
            spdx.write("{\"licenseText\": \"The terms.\"}".getBytes(UTF_8));
        }

        try (var step = Started.of(
                folder,
                JvmCommand.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Started.ROOT.resolve("cli/src/assembly/LibraryNotices.java").toString(),
                "rows.txt",
                "spdx.jar",
                "out")) {
            assertThat(step.status()).isEqualTo(1);
            assertThat(step.err()).contains("have no notice", "progressbar").doesNotContain("commons-io");
        }
        assertThat(folder.resolve("out/commons-io/META-INF/NOTICE.txt")).isNotEmptyFile();
        assertThat(folder.resolve("out/commons-csv/LICENSE-AND-COPYRIGHT.txt"))
                .content()
                .containsOnlyOnce("Copyright")
                .containsSubsequence("2011 Ann", "The terms.", "b.example", "The terms.");
    }
}
