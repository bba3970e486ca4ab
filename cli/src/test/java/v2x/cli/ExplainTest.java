package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Results;

class ExplainTest extends CommandTest {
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--loss 99% --delay 50ms --jitter 40ms",
                "--set events=[{\"at\":1s,\"for\":8s,\"vehicle\":a,\"radio\":off}]",
                "--set network.trace.file=OUTAGE"
            })
    void theListedMessagesAloneCauseTheCollisionAndEachIsNeeded(String cause) {
        String outage = file(
                "outage.csv",
                IntStream.range(1, 1000)
                        .mapToObj(second -> second + ",lost\n")
                        .collect(Collectors.joining("", "time_s,delay_ms\n0,20\n", "")));
        Results run = local(scenario(), cause.replace("OUTAGE", outage));
        Results why = new Results(newFolder());

        Outcome outcome = explain(run.folder(), why.folder(), "");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .containsPattern(
                        "b missed \\d+ states in a row from a, from .*, while a was braking. It believed a up to .* m"
                                + " further ahead");
        List<String> drops = drops(why);
        Results again = local(why.folder().toString(), "--messages");
        assertThat(again.figure("/collisions")).isPositive();
        assertThat(again.figure("/messages/lost")).isEqualTo(drops.size()).isLessThan(run.figure("/messages/lost") / 3);
        for (String drop : drops) {
            String spared = why.text("scenario.yaml").replace(drop + "\n", "");
            assertThat(Emulation.of(file("spared.yaml", spared)).run().collisions())
                    .as(drop)
                    .isZero();
        }
        assertThat(why.table("figures/belief-1.csv"))
                .anyMatch(row -> row.number("believed_distance_m") > row.number("true_distance_m") + 3);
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
    void theMessagesOfVehiclesThatArriveLaterCanBeBlamedToo() {
        Results why = new Results(newFolder());

        Outcome outcome = v2x(words(
                "--set duration=60s --loss 30% --require messages.lost<3",
                "explain", "eco-ramp-2", "--out=" + why.folder()));

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(local(why.folder().toString(), "").figure("/messages/lost")).isEqualTo(3);
    }

    @Test
    void aCollisionThatNeedsNoLossIsSaidToNeedNone() {
        Results why = new Results(newFolder());

        Outcome outcome = explain(
                local(scenario(), "--loss 50% --set vehicles.b.controller=cruise")
                        .folder(),
                why.folder(),
                "");

        assertThat(outcome.out()).contains("needs no loss at all");
        assertThat(drops(why)).isEmpty();
        assertThat(explain(why.folder(), why.folder(), "").err()).contains("--force");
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
    void theWorstBlackoutCollidesAndNoShorterOneFromAnyStartDoes() {
        Results worst = new Results(newFolder());

        Outcome outcome = v2x("worst-case", scenario(), "--out", worst.folder().toString());

        assertThat(outcome.out()).contains("b hears nothing from a");
        assertThat(local(worst.folder().toString(), "").figure("/collisions")).isPositive();
        JsonNode blackout = Results.json(worst.text("worst-case.json")).get("blackout");
        long shorterMs = Math.round(1000 * blackout.get("for_s").asDouble()) - 100;
        for (int startMs = 0; startMs < 12_000; startMs += 100) {
            String event = "[{at: %sms, for: %sms, network: {loss: 100%%}}]".formatted(startMs, shorterMs);
            assertThat(Emulation.of(scenario()).set("events", event).run().collisions())
                    .as(event)
                    .isZero();
        }
    }

    @Test
    void aSearchThatFindsNoBlackoutSaysWhy() {
        assertThat(v2x(words("--set defaults.guard=true --step 4s", "worst-case", scenario()))
                        .out())
                .contains("No blackout of a single link");
        assertThat(v2x(words("--loss 100%", "worst-case", scenario())).out()).contains("needs no blackout");
        assertThat(v2x(words("--from c", "worst-case", scenario())).err()).contains("no link from c");
    }
}
