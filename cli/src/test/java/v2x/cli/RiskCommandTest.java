package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.frame.Reception.Outcome;
import v2x.testing.Results;

/** {@code v2x risk} on scenarios of a few rounds. */
class RiskCommandTest extends CommandTest {
    /** Ten messages. */
    private static final String LINK =
            "{duration: 1s, tick: 100ms, defaults: {speed: 20m/s}, vehicles: [{id: a, position: 100m}, {id: b}]}";
    /** The follower learns only by radio that its leader brakes. */
    private static final String STOP = """
        duration: 5s
        tick: 100ms
        defaults: {speed: 20m/s}
        vehicles:
          - {id: a, position: 25m, controller: {type: profile, points: [[0.5s, 20m/s], [4.5s, 8m/s]]}}
          - {id: b, controller: mlt-linear}
        """;

    private static final String STREAK = "--loss 30% --require messages.max_burst<7 --runs 30 --estimates 7 ";

    private Outcome risk(String yaml, Path out, String flags) {
        return v2x(words(flags, "risk", file("scenario.yaml", yaml), "--out", out.toString()));
    }

    private static JsonNode answerIn(Path out) {
        return Results.json(new Results(out).text("risk.json"));
    }

    private JsonNode answer(String yaml, Path out, String flags) {
        Outcome outcome = risk(yaml, out, flags);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return answerIn(out);
    }

    @Test
    void theChanceToLoseAllTenMessagesIsTheTenthPowerOfTheLoss() {
        JsonNode answer = answer(LINK, newFolder(), "--loss 50% --runs 60 --require messages.max_burst<=9");

        double exact = Math.pow(0.5, 10);
        assertThat(answer.get("probability").asDouble()).isBetween(exact / 2, 2 * exact);
        // A run is two vehicles at 20 m/s for a second.
        assertThat(answer.get("per_vehicle_km").asDouble())
                .isCloseTo(answer.get("probability").asDouble() / 0.04, withinPercentage(0.01));
    }

    @Test
    void jobsShardsAndAddedEstimatesChangeNothing() {
        Path whole = newFolder();
        Path sharded = newFolder();
        Path extended = newFolder();
        JsonNode expected = answer(LINK, whole, STREAK + "--jobs 1");

        assertThat(risk(LINK, sharded, STREAK + "--shard 1/2 --jobs 3").status())
                .isZero();
        assertThat(v2x("report", sharded.toString()).err()).contains("4 of the 7 estimates");
        assertThat(risk(LINK, sharded, STREAK + "--shard 0/2").status()).isZero();
        assertThat(v2x("report", sharded.toString()).status()).isZero();
        answer(LINK, extended, STREAK.replace("estimates 7", "estimates 5"));

        assertThat(answerIn(sharded)).isEqualTo(expected);
        assertThat(sharded.resolve("failures").toFile().list())
                .containsExactlyInAnyOrder(whole.resolve("failures").toFile().list());
        assertThat(risk(LINK, extended, STREAK).err()).contains("Estimate 6/7").doesNotContain("Estimate 5/7");
        assertThat(risk(LINK, extended, STREAK.replace("estimates 7", "estimates 5"))
                        .err())
                .contains("Add --estimates 7 or more");
        assertThat(answerIn(extended)).isEqualTo(expected);
        assertThat(risk(LINK, whole, STREAK + "--delay 10ms").err()).contains("holds a different study");
    }

    @Test
    void aSavedFailureCollidesAndCanBeExplained() {
        Path out = newFolder();
        JsonNode failure = answer(STOP, out, "--loss 70% --runs 40 --estimates 2")
                .get("failures")
                .get(0);
        String saved = out.resolve(failure.get("file").asText()).toString();

        JsonNode repeated = local(saved, "").summary();
        assertThat(new Results(out).text(failure.get("file").asText())).contains("reseed:");
        assertThat(repeated.get("collisions").asInt()).isPositive();
        assertThat(repeated.get("digest")).isEqualTo(failure.get("digest"));
        assertThat(v2x("explain", saved, "--out", newFolder().toString()).status())
                .isZero();
        assertThat(v2x("risk", saved, "--out", newFolder().toString()).err()).contains("the scenario has reseed");
    }

    @Test
    void eachRootSeedDrawsItsOwnScenario() {
        Path out = newFolder();
        String flags = "--require messages.max_burst<10 --runs 60 --estimates 4 ";
        JsonNode answer = answer(LINK, out, flags + set("network.loss={choice: [0%, 50%]}"));

        double exact = Math.pow(0.5, 10) / 2;
        assertThat(exact)
                .isBetween(answer.get("low").asDouble(), answer.get("high").asDouble());
        assertThat(risk(LINK, out, flags + set("network.loss={choice: [0%, 60%]}"))
                        .err())
                .contains("holds a different study");
    }

    @Test
    void withAGuardItFindsNoFailureAndSaysWhatThatShows() {
        Path out = newFolder();
        Outcome outcome = risk(STOP, out, "--loss 85% --runs 30 --estimates 2 --set vehicles.b.guard=true");

        // 1 - 0.05^(1/60) is 0.049.
        assertThat(outcome.out())
                .contains(
                        "No failure was found",
                        "nearest had a gap of",
                        "below 0.049",
                        "does not show: that a failure is impossible");
        assertThat(answerIn(out).get("probability").isNull()).isTrue();
    }

    @Test
    void aRequirementWithoutAScoreIsSampledPlainly() {
        Path out = newFolder();
        Outcome outcome = risk(LINK, out, "--loss 50% --require messages.lost<6 --runs 50 --estimates 4");

        JsonNode answer = answerIn(out);
        assertThat(outcome.out()).contains("no score for messages.lost < 6", "of 200 plain runs failed");
        // Six or more of ten, by the binomial distribution.
        assertThat(386.0 / 1024)
                .isBetween(answer.get("low").asDouble(), answer.get("high").asDouble());
    }

    @Test
    void variedValuesGiveATableAndALogarithmicPlot() {
        Path out = newFolder();
        JsonNode points = answer(
                        LINK,
                        out,
                        "--vary network.loss=0%,30%,60% --require messages.max_age_ms<700 --runs 30 --estimates 4")
                .get("points");

        assertThat(points.get(0).get("probability").isNull()).isTrue();
        assertThat(points.get(1).get("probability").asDouble())
                .isPositive()
                .isLessThan(points.get(2).get("probability").asDouble());
        assertThat(new Results(out).text("figures/probability.svg")).contains(">1e-2<", "Message loss (%)");
        assertThat(new Results(out).text("risk.csv").lines()).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({
        "--estimates 1, between 2 and",
        "--runs 0, between 10 and",
        "--floor 0, at least 1e-100",
        "--floor NaN, at least 1e-100",
        "--seed x, whole number",
        "--shard 2/2, I/N",
        "--vary network.loss=10%..110%:50%, network.loss=110%"
    })
    void aBadFlagIsRefusedBeforeAnythingIsWritten(String flag, String advice) {
        Path out = newFolder();
        Outcome outcome = risk(LINK, out, flag);

        assertThat(outcome.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcome.err()).contains(advice);
        assertThat(out).doesNotExist();
    }
}
