package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.ScenarioReader;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class EventsTest extends RunTest {
    private Results three(String more) {
        return withMessages(
                file("three.yaml", "duration: 20s\nplatoon: {size: 3, speed: 20, controller: mlt-linear}\n" + more));
    }

    private static List<Double> sentS(Results run, String link, String outcome) {
        return run.table("messages.csv").stream()
                .filter(row -> link.equals(row.text("sender") + ">" + row.text("receiver"))
                        && row.text("outcome").equals(outcome))
                .map(row -> row.number("sent_s"))
                .toList();
    }

    @Test
    void aBrakingActsAtItsExactTickAndBeyondTheUsualLimit() {
        Results run = three("events: [{at: 5.03s, for: 1s, vehicle: v1, brake: 8m/s2}]");

        assertThat(run.at("v1", 5.1).number("speed_mps")).isEqualTo(19.44);
        assertThat(run.figure("/vehicles/v1/min_speed_mps")).isCloseTo(12, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{type: sequencer}]"})
    void orderAndSubscriptionsFollowACutInAJoinAndADeparture(String rsus) {
        Results run = local(file("moves.yaml", """
            duration: 60s
            defaults: {speed: 20, controller: mlt-linear}
            platoon: {size: 3}
            vehicles: [{id: cutter}, {id: last}]
            rsus: %s
            events:
              - {at: 5s, vehicle: cutter, action: cut-in, ahead_of: v2}
              - {at: 10s, vehicle: last, action: join, behind: v3, gap: 40m}
              - {at: 20s, vehicle: v2, action: leave}
            """.formatted(rsus)));

        assertThat(run.links("state"))
                .filteredOn(link -> !link.endsWith("rsu"))
                .containsExactlyInAnyOrder("v1>v2", "v2>v3", "v1>cutter", "cutter>v2", "v3>last", "cutter>v3");
        assertThat(run.at("cutter", 5.1).number("gap_m")).isCloseTo(8, within(0.1));
        assertThat(run.figure("/vehicles/v2/exit_time_s")).isEqualTo(20.1);
        assertThat(Stream.of("cutter", "v3", "last"))
                .allSatisfy(id -> assertThat(run.at(id, 60).number("gap_m")).isCloseTo(20.5, within(0.01)));
        assertThat(run.figure("/collisions")).isZero();
        assertThat(local(run.folder().toString()).digest()).isEqualTo(run.digest());
    }

    @Test
    void aDuplicateCountsAsOffered() {
        Results run = three("network: {duplicate: 100%, delay: 150ms}");

        assertThat(run.figure("/messages/offered"))
                .isEqualTo(2 * 2 * 200)
                .isEqualTo(run.table("messages.csv").size());
    }

    @Test
    void aSlowLinkDeliversAtItsRateAndDropsWhatItsQueueCannotHold() {
        Results.Line link =
                three("network: {rate: 8kbit/s, queue: 5}").table("links.csv").get(0);

        // 200 bytes take 200 ms, so every second message finds the queue full once it has built up.
        assertThat(link.number("delivered")).isEqualTo(99);
        assertThat(link.number("lost")).isEqualTo(200 - 99 - 5);
        assertThat(link.number("p99_delay_ms")).isEqualTo(1000);
    }

    private static Scenario withLossFlag(String scenario, String loss) {
        return new ScenarioReader(Scenarios.CATALOGUE)
                .read(
                        Scenarios.file(scenario),
                        List.of(
                                KeyOverride.parse("duration=400s"),
                                KeyOverride.ofFlag("--loss", "network.loss", loss)));
    }

    @Test
    void aNetemLineIsItsKeysAndTheLossFlagKeepsAModelsType() {
        Results netem = local("mlt-merge-extreme", "network.netem=delay 50ms 10ms loss gemodel 2.222% 20%");
        Results heavier = local(withLossFlag(netem.folder().toString(), "40%"), false);

        assertThat(netem.text("scenario.yaml")).contains("gilbert-elliott", "delay: 50ms", "jitter: 10ms");
        assertThat(heavier.figure("/messages/lost") / heavier.figure("/messages/offered"))
                .isCloseTo(0.4, within(0.02));
        assertThat(heavier.table("links.csv").get(0).number("mean_burst")).isCloseTo(5, within(0.8));
        assertThat(Scenarios.refusal(() -> withLossFlag("mlt-merge-sinr", "10%")))
                .contains("the sinr model has no mean");
        assertThat(Scenarios.refusal(() -> Scenarios.named("mlt-merge", "network.netem=corrupt 1%")))
                .contains("network.netem", "corrupt");
    }

    @Test
    void eachLinkReplaysARecordingFromItsOwnOffset() {
        file(
                "ping.txt",
                IntStream.rangeClosed(1, 10)
                        .filter(n -> n != 4)
                        .mapToObj(n -> "64 bytes from 192.0.2.1: icmp_seq=" + n + " ttl=57 time=40.0 ms\n")
                        .collect(Collectors.joining()));

        Results run = three("network: {trace: {file: ping.txt, round_trip: true}}");

        assertThat(run.table("links.csv"))
                .allMatch(link -> link.number("lost") == 20
                        && link.number("mean_delay_ms") == 20
                        && link.number("max_burst") == 10);
        assertThat(sentS(run, "v1>v2", "lost")).isNotEqualTo(sentS(run, "v2>v3", "lost"));
    }

    @Test
    void aRecordedLossRateIsTheChanceOfLosingEachMessage() {
        file("rates.csv", "tx_id,delay_ms,verloren\n1,20,30\n2,50,0\n1,20,30\n2,50,0\n");

        Results run = three("network: {trace: {file: rates.csv, sender: 1, step: 1s, loss_column: verloren,"
                + " loss_unit: percent}}");

        // Of a link's 200 messages 60 are lost, give or take 6.5; the tolerance is four times that.
        assertThat(run.table("links.csv"))
                .isNotEmpty()
                .allMatch(link -> Math.abs(link.number("lost") - 60) <= 26 && link.number("mean_delay_ms") == 20);
    }

    @Test
    void aLateSensorMakesAFollowerReactThatMuchLater() {
        String overrides = "defaults.controller=acc; duration=6s; record.period=10ms";
        ToDoubleFunction<Results> reactionS = run -> run.track("v2").stream()
                .filter(row -> row.number("command_mps2") < -1e-5)
                .findFirst()
                .orElseThrow()
                .number("time_s");

        assertThat(reactionS.applyAsDouble(local("platoon-braking", overrides, "sensors.latency=200ms"))
                        - reactionS.applyAsDouble(local("platoon-braking", overrides)))
                .isCloseTo(0.2, within(1e-9));
    }
}
