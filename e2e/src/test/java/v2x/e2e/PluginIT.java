package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Needs;
import v2x.testing.Results;

/** The example Maven project, built as a user would build a copy of it. */
@Execution(ExecutionMode.CONCURRENT)
class PluginIT extends ProcessTest {
    @Test
    void theExamplePassesItsOwnTestsAndDrivesInEveryMode() throws IOException {
        Path project = Trees.copy(Started.ROOT.resolve("examples/java-plugin"), scratch.resolve("my project"));
        String build = closing(new Started(
                        project,
                        Trees.QUICK_MAVEN,
                        List.of(
                                Needs.program("mvn"),
                                "-B",
                                "-ntp",
                                "-Dv2x.jar=" + Started.ROOT.resolve("cli/target/v2x.jar"),
                                "package")))
                .succeeds();
        assertThat(build).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
        Files.copy(project.resolve("target/time-gap.jar"), scratch.resolve("time gap.jar"));
        String plugin = "--plugin=" + scratch.resolve("time gap.jar");
        String flags = "--loss 30% --set duration=5s --set defaults.controller=time-gap";

        Results local = new Results(newFolder());
        assertThat(v2x(words(
                                flags,
                                "run",
                                "mlt-merge",
                                plugin,
                                "--mode",
                                "local",
                                "--out",
                                local.folder().toString()))
                        .status())
                .isZero();
        Results apart = new Results(newFolder());
        start(
                        flags,
                        "run",
                        "mlt-merge",
                        plugin,
                        "--processes",
                        "1",
                        "--out",
                        apart.folder().toString())
                .succeeds();
        Results sweep = new Results(newFolder());
        assertThat(v2x(words(
                                flags,
                                "sweep",
                                "mlt-merge",
                                plugin,
                                "--vary",
                                "defaults.controller.headway=1s,2s",
                                "--seeds",
                                "1",
                                "--out",
                                sweep.folder().toString()))
                        .err())
                .isEmpty();

        assertThat(apart.digest()).isEqualTo(local.digest());
        assertThat(sweep.table("runs.csv").get(0).text("digest")).isEqualTo(local.digest());
        assertThat(sweep.table("runs.csv").get(1).text("digest")).isNotEqualTo(local.digest());
        assertThat(local.text("controllers.json")).containsPattern("time gap.jar\" : \"[0-9a-f]{64}\"");
        assertThat(v2x("schema", plugin).out()).contains("time-gap");
        assertThat(v2x("list").out()).doesNotContain("time-gap");
    }

    @Test
    void theExampleCompilesAgainstTheApiAndSeesNothingElse() throws IOException {
        Path project = Trees.copy(Started.ROOT.resolve("examples/java-plugin"), scratch.resolve("my project"));
        Files.writeString(project.resolve("src/main/java/Outside.java"), "class Outside { v2x.cli.Emulation run; }");

        Started build = closing(new Started(
                project,
                Trees.QUICK_MAVEN,
                List.of(
                        Needs.program("mvn"),
                        "-B",
                        "-ntp",
                        "-Dv2x.jar=" + Started.ROOT.resolve("cli/target/v2x.jar"),
                        "-Dv2x.core.jar=" + Started.ROOT.resolve("core/target/v2x-core.jar"),
                        "compile")));

        assertThat(build.status()).isEqualTo(1);
        assertThat(build.out()).contains("package v2x.cli does not exist", "] 1 error");
    }

    @Test
    void whatIsNoPluginIsRefused() throws IOException {
        Path empty = scratch.resolve("empty.jar");
        new ZipOutputStream(Files.newOutputStream(empty)).close();

        Map.of(
                        scratch.resolve("missing.jar").toString(), "there is no such file",
                        scratch.toString(), "is a folder",
                        file("My.java", "class My {}"), "cannot be read as a jar",
                        empty.toString(), "holds no type")
                .forEach((jar, message) -> {
                    Outcome outcome = v2x("list", "--plugin", jar);
                    assertThat(outcome.status()).isEqualTo(2);
                    assertThat(outcome.err()).contains(message);
                });
    }
}
