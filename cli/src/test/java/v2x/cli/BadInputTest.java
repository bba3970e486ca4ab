package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

class BadInputTest extends CommandTest {
    private static final String ONE = "duration: 1s\nvehicles: [{id: a}]\n";

    private void assertRefused(Outcome outcome, String... parts) {
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(parts);
        assertThat(outcome.out()).isEmpty();
        assertThat(scratch.resolve("out")).doesNotExist();
    }

    private Outcome run(String scenario, String flags) {
        return v2x(words(flags, "run", scenario, "--out", scratch.resolve("out").toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "network: {loss: 30} | bad.yaml:3: network.loss | For 30 percent, write 30% or 0.3.",
                "defaults: {controller: {type: mlt-linear, weights: heavy}} | weights | equal or geometric",
                "defaults: {controller: {type: trace, file: none.csv}} | no file | none.csv",
            })
    void aMistakeInAScenarioEndsTheCommandBeforeItWritesAnything(String line, String cause, String fix) {
        assertRefused(run(file("bad.yaml", ONE + line + "\n"), ""), cause, fix);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--loss 30 | write 30% or 0.3",
                "--delay 50 | Write 50ms or 50s",
                "--jitter 5 | Write 5ms or 5s",
                "--seed x | whole number",
                "--set network.beacon | write PATH=VALUE",
                "--set network.beecon=1s | Did you mean network.beacon?",
                "--set vehicles.m33.speed=1 | Did you mean m3?",
                "--set vehicles.m3.position=-31m | puts m3 inside m2",
                "--set duration=1e8s | the limit is 10^9",
                "--mode fast | processes or local",
                "--processes 0 | at least 1",
                "--processes two | --processes",
                "--broker localhost:1883 | mqtt://localhost:1883",
                "--broker mqtt://me:secret@localhost | V2X_USERNAME",
                "--mode local --broker mqtt://localhost | no broker",
                "--tap m33 | Did you mean m3?",
                "--run a/# | --run",
                "--node-timeout 1ms | at least 3s",
                "--los 30% | Did you mean --loss"
            })
    void aMistakeInAFlagIsNamedWithItsFix(String flags, String message) {
        assertRefused(run("mlt-merge", flags), message);
    }

    @Test
    void whatIsNoScenarioIsRefused() {
        assertRefused(run("mlt-merg", ""), "Did you mean mlt-merge?");
        assertRefused(run(scratch.toString(), ""), "is a folder");
        assertRefused(run(file("empty.yaml", ""), ""), "no scenario");
        assertRefused(run(file("none.yaml", "duration: 1s"), ""), "vehicles is missing");
        assertRefused(
                run(file("picture.yaml", new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13}), ""),
                "picture.yaml");
        assertRefused(v2x("list", "mlt-liner"), "Did you mean mlt-linear?");
    }

    @Test
    void aFolderThatHoldsARunNeedsForceWhichSparesOtherFiles() throws IOException {
        Results first = local("mlt-merge-extreme", "--messages");
        String digest = first.digest();
        Path notes = Files.writeString(first.folder().resolve("notes.txt"), "mine");
        String[] again = words(
                "--mode local --loss 10%",
                "run", "mlt-merge-extreme", "--out", first.folder().toString());

        assertRefused(v2x(again), "--force");
        assertThat(first.digest()).isEqualTo(digest);
        assertThat(v2x(words("--force", again)).status()).isZero();
        assertThat(first.digest()).isNotEqualTo(digest);
        assertThat(notes).hasContent("mine");
        assertThat(first.folder().resolve("messages.csv")).doesNotExist();
    }

    @Test
    void aUsersOwnScenarioIsNeverOverwritten() {
        String own = file("scenario.yaml", "# mine\n" + ONE);

        assertRefused(v2x("run", own, "--mode", "local", "--force", "--out", scratch.toString()), "would overwrite");
        assertRefused(v2x("run", own, "--mode", "local", "--out", own), "is a file");
        assertRefused(v2x("run", own, "--mode", "local", "--out", own + "/below"), "cannot write");
        assertThat(Path.of(own)).hasContent("# mine\n" + ONE);
    }
}
