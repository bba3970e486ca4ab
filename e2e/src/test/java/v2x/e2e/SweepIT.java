package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Needs;
import v2x.testing.Results;

@Execution(ExecutionMode.CONCURRENT)
class SweepIT extends ProcessTest {
    private static final String GRID = "--vary network.loss=30%,90% --vary network.delay=0ms,490ms --seeds ";

    private Results inThisJvm(String flags) {
        Results results = new Results(newFolder());
        assertThat(v2x(words(flags, "sweep", SMALL, "--out=" + results.folder()))
                        .status())
                .isZero();
        return results;
    }

    private static long recorded(Path folder) throws IOException {
        if (!Files.isDirectory(folder.resolve("parts"))) {
            return 0;
        }
        try (Stream<Path> journals = Files.list(folder.resolve("parts"))) {
            return journals.mapToLong(journal -> new Results(folder)
                            .text("parts/" + journal.getFileName())
                            .lines()
                            .count())
                    .sum();
        }
    }

    @Test
    void aSweepThatIsKilledAndThenInterruptedResumesToTheSameTable() throws IOException {
        Results results = new Results(newFolder());
        String[] command = words(GRID + 40, "sweep", SMALL, "--out=" + results.folder());
        for (String signal : List.of("KILL", "TERM")) {
            long before = recorded(results.folder());
            Started sweep = closing(Started.v2x(scratch, Map.of(), command));
            Started.until("some runs", () -> recorded(results.folder()) > before + 5 || !sweep.alive());
            Started.signal(scratch, signal, sweep.pid());
            assertThat(sweep.status()).isEqualTo(signal.equals("KILL") ? 137 : 130);
        }

        Started resumed = closing(Started.v2x(scratch, Map.of(), command));
        resumed.succeeds();

        assertThat(resumed.err()).containsPattern("resumed: [1-9]\\d* of 160");
        assertThat(results.text("runs.csv"))
                .isEqualTo(inThisJvm(GRID + "40 --jobs 1").text("runs.csv"));
    }

    @Test
    void slurmGivesTheSameTable() {
        Needs.program("slurmctld");
        Needs.that(System.getProperty("user.name").equals("root"), "a private Slurm cluster needs root");
        Results results = new Results(newFolder());
        String thenWait = "\"$@\" && while [ -n \"$(squeue -h)\" ]; do sleep 0.2; done";

        Started cluster = closing(Started.of(
                scratch,
                words(
                        GRID + "3 --slurm 2 --sbatch=--time=5",
                        Started.ROOT.resolve(".ci/with-slurm").toString(),
                        "sh",
                        "-c",
                        thenWait,
                        "sh",
                        Started.ROOT.resolve("v2x").toString(),
                        "sweep",
                        SMALL,
                        "--out",
                        scratch.relativize(results.folder()).toString())));

        assertThat(cluster.succeeds()).contains("Submitted 2 shards");
        assertThat(results.text("slurm/shard-1.log")).contains("Shard 1/2 is complete after 6 runs");
        assertThat(results.text("runs.csv")).isEqualTo(inThisJvm(GRID + 3).text("runs.csv"));
    }

    @Test
    void theReportShowsItsFiguresAndACommandThatRepeatsARowInProcesses() {
        Results results = inThisJvm(GRID + "1 " + set("defaults.stale={policy: hold}") + " --set duration=10s");
        String command;
        try (var browser = new Browser(scratch)) {
            browser.driver.get(results.folder().resolve("report.html").toUri().toString());

            assertThat(browser.texts("figure h2")).contains("Collision rate", "Collision rate: map", "Minimum gap");
            assertThat(browser.complaints()).isEmpty();
            command = browser.texts("pre").get(3);
        }

        // The browser hands the flag's no-break space back as a space, which means the same.
        String line = "PATH='" + Started.ROOT + "':$PATH; " + command + " --processes 2 --out '" + scratch + "/again'";
        closing(Started.of(scratch, "sh", "-c", line)).succeeds();

        Results again = new Results(scratch.resolve("again"));
        assertThat(again.summary().get("mode").asText()).isEqualTo("processes");
        assertThat(again.digest()).isEqualTo(results.table("runs.csv").get(3).text("digest"));
    }
}
