package v2x.study.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.study.ParallelRuns;
import v2x.study.StudyTest;
import v2x.study.measure.Requirements;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** The searches for the messages, and for the blackout, that make a run fail. */
class SearchTest extends StudyTest {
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

    private static List<String> drops(Results explanation) {
        return explanation
                .text("scenario.yaml")
                .lines()
                .filter(line -> line.contains("kind: state, at:"))
                .toList();
    }

    /** Explains a saved run into a folder, and returns all that it says. */
    private String explain(Results run, Results why, String... requirements) {
        Scenario failing = Scenarios.named(run.folder().toString());
        try (ParallelRuns runs = runs(2)) {
            LossExplanation explanation =
                    new LossExplainer(failing, Requirements.parse(List.of(requirements)), runs).explain(run.digest());
            explanation.write(
                    LossExplanation.folder(why.folder(), false, failing).create(), "v2x run scenario.yaml");
            return String.join("\n", explanation.findings()) + "\n" + String.join("\n", explanation.sentences());
        }
    }

    @Test
    void theLieThatCausesACrashIsNamedAndPlottedAndAHarmlessOneIsNot() {
        Results run = local(
                "platoon-lying-leader",
                "duration=10s; defaults.gnss={deviation: 1m}",
                "events=[{at: 1s, vehicle: v4, falsify: {noise: {lateral: 1m}}}, {at: 5s, vehicle: v1, falsify: {offset: {speed: 3m/s}}}]");
        var why = new Results(newFolder());

        assertThat(explain(run, why))
                .contains(
                        "v1 falsifies what it sends from 5",
                        "offset: {speed: 3m/s}",
                        "does not need the other event",
                        "also fails with no GNSS error",
                        "v2 was wrong about v1",
                        "+3.0 m/s in speed")
                .doesNotContain("v4 falsifies", "Look to the controller");
        Results.Line last = why.table("figures/wrong-speed-1.csv").stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
        assertThat(last.number("believed_speed_mps") - last.number("true_speed_mps"))
                .isCloseTo(3, within(1e-3));
    }

    @Test
    void aCrashThatNeedsTheGnssErrorsIsBlamedOnThem() {
        Results run = local(
                "platoon-lying-leader",
                "events=[]; duration=20s; defaults.gnss={deviation: 20m}; defaults.controller={type: consensus, gap: 2m, time_gap: 0s}");

        assertThat(explain(run, new Results(newFolder())))
                .contains("Without the GNSS errors, the run meets", "was wrong about");
    }

    @Test
    void theSpeedOfImpactCanBeRequiredAndIsZeroWithoutACollision() {
        Requirements gentle = Requirements.parse(List.of("max_impact_speed_mps < 1"));

        assertThat(gentle.missedBy(inMemory("platoon-lying-leader", "duration=10s")))
                .hasSize(1);
        assertThat(gentle.missedBy(inMemory("platoon-lying-leader", "duration=6s")))
                .isEmpty();
    }

    private WorstCaseResult worstCase(String from, int stepS, String... overrides) {
        Scenario scenario = Scenarios.named(scenario(), overrides);
        try (ParallelRuns runs = runs(2)) {
            return new WorstCaseSearch(scenario, new Requirements(List.of()), runs)
                    .search(from, Links.ANY, Duration.ofSeconds(stepS), scenario.duration());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "network.loss=99%; network.delay=50ms; network.jitter=40ms",
                "events=[{\"at\":1s,\"for\":8s,\"vehicle\":a,\"radio\":off}]",
                "network.trace.file=OUTAGE"
            })
    void theListedMessagesAloneCauseTheCollisionAndEachIsNeeded(String cause) {
        String outage = file(
                "outage.csv",
                IntStream.range(1, 1000)
                        .mapToObj(second -> second + ",lost\n")
                        .collect(Collectors.joining("", "time_s,delay_ms\n0,20\n", "")));
        Results run = local(scenario(), cause.replace("OUTAGE", outage));
        Results why = new Results(newFolder());

        assertThat(explain(run, why))
                .containsPattern(
                        "b missed \\d+ states in a row from a, from .*, while a was braking. It believed a up to .* m further ahead");
        List<String> drops = drops(why);
        Results again = local(why.folder().toString());
        assertThat(again.figure("/collisions")).isPositive();
        assertThat(again.figure("/messages/lost")).isEqualTo(drops.size()).isLessThan(run.figure("/messages/lost") / 3);
        for (String drop : drops) {
            String spared = why.text("scenario.yaml").replace(drop + "\n", "");
            assertThat(inMemory(file("spared.yaml", spared)).collisions())
                    .as(drop)
                    .isZero();
        }
        assertThat(why.table("figures/belief-1.csv"))
                .anyMatch(row -> row.number("believed_distance_m") > row.number("true_distance_m") + 3);
    }

    @Test
    void theMessagesOfVehiclesThatArriveLaterCanBeBlamedToo() {
        Results why = new Results(newFolder());

        explain(
                local(
                        "mixed-merge-partial",
                        "duration=60s; network.loss=30%",
                        "demand.lanes.main.arrivals=[[1s, cav], [50s, cav]]; demand.lanes.ramp.arrivals=[[25s, cav]]"),
                why,
                "messages.lost<3");

        assertThat(local(why.folder().toString()).figure("/messages/lost")).isEqualTo(3);
    }

    @Test
    void aCollisionThatNeedsNoLossIsSaidToNeedNone() {
        Results why = new Results(newFolder());

        assertThat(explain(local(scenario(), "network.loss=50%; vehicles.b.controller=cruise"), why))
                .contains("needs no loss at all");
        assertThat(drops(why)).isEmpty();
    }

    @Test
    void aRadiosLateLossesAreBlamedWithTheCauseThatTheyHadInTheRun() {
        // At 25 m the mean power is 11 dB below the sensitivity. Rounds of 10 ms make the frames late.
        Results run = local(scenario(), "network.radio={type: its-g5, power_dbm: -20}; sensors.period=10ms");
        Results why = new Results(newFolder());

        assertThat(explain(run, why)).containsPattern("b missed \\d+ states in a row from a, .* Cause: range\\.");

        JsonNode json = Results.json(why.text("explanation.json"));
        assertThat(json.get("messages").findValuesAsText("cause"))
                .hasSameSizeAs(drops(why))
                .containsOnly("range");
        assertThat(why.text("report.html")).contains("range (too weak at the receiver)");
        Summary again = inMemory(why.folder().toString());
        assertThat(again.collisions()).isPositive();
        assertThat(again.digest()).isEqualTo(json.get("digest").asText());
    }

    @Test
    void aRadioThatHappensToLoseNothingIsStillKeptFromLosing() {
        Results why = new Results(newFolder());

        explain(local(scenario(), "network.radio=its-g5; network.loss=50%; duration=1s"), why, "messages.lost<1");

        assertThat(why.text("scenario.yaml")).contains("drop_only: true");
    }

    /** The gate passes every second state, so the queue never drops two in a row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        messages.lost<1      | queues alone are enough | true
        messages.max_burst<3 | They take part          | true
        min_gap_m>100        | They are not needed     | false
        """)
    void whatARadiosQueuesDropIsNeverListedAndItsPartIsStated(String requirement, String words, boolean needsLoss) {
        Results run = local(
                scenario(),
                "network.radio={type: its-g5, dcc: reactive}; network.beacon=50ms; network.loss=30%; duration=2s");
        Results why = new Results(newFolder());

        assertThat(explain(run, why, requirement)).contains(words, "explain cannot let those through");

        JsonNode json = Results.json(why.text("explanation.json"));
        assertThat(json.get("needs_loss").asBoolean()).isEqualTo(needsLoss);
        assertThat(json.get("causes").has("queue")).isFalse();
        Summary again = inMemory(why.folder().toString());
        assertThat(again.messages().lost())
                .isEqualTo(drops(why).size() + json.get("queue_drops").asLong());
        assertThat(Requirements.parse(List.of(requirement)).missedBy(again)).isNotEmpty();
    }

    @Test
    void theWorstBlackoutCollidesAndNoShorterOneFromAnyStartDoes() {
        Results worst = new Results(newFolder());

        WorstCaseResult found = worstCase(Links.ANY, 1);
        found.write(
                WorstCaseResult.folder(worst.folder(), false, Scenarios.named(scenario()))
                        .create(),
                "v2x run scenario.yaml");

        assertThat(found.lines()).anyMatch(line -> line.contains("b hears nothing from a"));
        assertThat(local(worst.folder().toString()).figure("/collisions")).isPositive();
        JsonNode blackout = Results.json(worst.text("worst-case.json")).get("blackout");
        long shorterMs = Math.round(1000 * blackout.get("for_s").asDouble()) - 100;
        for (int startMs = 0; startMs < 12_000; startMs += 100) {
            String event = "[{at: %sms, for: %sms, network: {loss: 100%%}}]".formatted(startMs, shorterMs);
            assertThat(inMemory(scenario(), "events=" + event).collisions())
                    .as(event)
                    .isZero();
        }
    }

    @Test
    void aSearchThatFindsNoBlackoutSaysWhy() {
        assertThat(worstCase(Links.ANY, 4, "defaults.guard=true").lines())
                .anyMatch(line -> line.contains("No blackout of a single link"));
        assertThat(worstCase(Links.ANY, 1, "network.loss=100%").lines())
                .anyMatch(line -> line.contains("needs no blackout"));
        assertThat(Scenarios.refusal(() -> worstCase("c", 1))).contains("no link from c");
    }
}
