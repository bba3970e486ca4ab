package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.testing.Results;

/** {@code v2x explain} and {@code v2x worst-case}. */
class ExplainCommandTest extends CommandTest {
    /** The follower learns only by radio that its leader brakes. */
    private static final String STOP = """
        duration: 12s
        defaults: {speed: 20m/s}
        vehicles:
          - {id: a, position: 25m, controller: {type: profile, points: [[2s, 20m/s], [7s, 8m/s]]}}
          - {id: b, controller: mlt-linear}
          - {id: c, position: -200m}
        """;

    private String scenario() {
        return file("stop.yaml", STOP);
    }

    private static Outcome explain(Path run, Path folder, String flags) {
        return v2x(words(flags, "explain", run.toString(), "--out", folder.toString()));
    }

    private static List<String> drops(Results explanation) {
        return explanation
                .text("scenario.yaml")
                .lines()
                .filter(line -> line.contains("kind: state, at:"))
                .toList();
    }

    @Test
    void aRunIsExplainedByTheRequirementThatItMissedWhateverTheJobs() {
        Path run = newFolder();
        Outcome ran =
                v2x(words("--mode local --loss 80% --require messages.max_burst<4", "run", scenario(), "--out=" + run));
        Results one = new Results(newFolder());
        Results many = new Results(newFolder());

        explain(run, one.folder(), "--jobs 1");
        explain(run, many.folder(), "--jobs 4");

        assertThat(ran.status()).isEqualTo(1);
        assertThat(drops(one)).hasSize(4);
        assertThat(many.text("explanation.json")).isEqualTo(one.text("explanation.json"));
    }

    @Test
    void aSafeRunAnEditedRunAndTheRunsOwnFolderAreRefused() {
        Results safe = local(scenario(), "");
        Results crash = local(scenario(), "--loss 100%");

        assertThat(explain(safe.folder(), newFolder(), "").err()).contains("nothing to explain");
        assertThat(explain(crash.folder(), crash.folder(), "--force").err()).contains("would overwrite");
        file(
                scratch.relativize(crash.folder()) + "/scenario.yaml",
                crash.text("scenario.yaml").replace("100%", "99%"));
        assertThat(explain(crash.folder(), newFolder(), "").err()).contains("does not repeat the run's digest");
    }

    @Test
    void theFindingsArePrintedAndAnEarlierExplanationNeedsForce() {
        Path why = newFolder();
        Outcome outcome = explain(local(scenario(), "--loss 100%").folder(), why, "");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .containsPattern("b missed \\d+ states in a row from a")
                .containsPattern("\nCauses of the blamed messages: \\d+ link ");
        assertThat(explain(why, why, "").err()).contains("--force");
    }

    @Test
    void theWorstCaseIsPrintedAndSavedForTheLinksThatTheFlagsPick() {
        Path worst = newFolder();

        assertThat(v2x(words("--from a --step 4s", "worst-case", scenario(), "--out=" + worst))
                        .out())
                .contains("b hears nothing from a");
        assertThat(worst.resolve("worst-case.json")).exists();
        assertThat(v2x(words("--from c", "worst-case", scenario())).err()).contains("no link from c");
    }
}
