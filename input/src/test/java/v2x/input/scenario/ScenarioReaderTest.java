package v2x.input.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

class ScenarioReaderTest extends ScratchTest {
    private static final String ONE = "duration: 1s\nvehicles: [{id: a}]\n";

    private static Scenario read(String file) {
        return new ScenarioReader(PluginTypes.CATALOGUE).read(Path.of(file), List.of());
    }

    private static void assertRefused(String file, String... parts) {
        assertThat(Scenarios.refusal(() -> read(file))).contains(parts);
    }

    private static final String CLEAN = """
        duration: 6s
        network: {loss: 0.25, delay: 20ms}
        defaults: {speed: 20}
        vehicles:
          - {id: Käfer, position: 30}
          - {id: no, controller: keep-gap}
        """;

    @Test
    void aScenarioMeansTheSameHoweverItWasSavedOrTyped() {
        Scenario clean = read(file("saved.yaml", CLEAN));
        List<byte[]> variants = List.of(
                ("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_8),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.getBytes(StandardCharsets.ISO_8859_1),
                CLEAN.replace("6s", "0.1 min")
                        .replace("0.25", "25 %")
                        .replace("speed: 20", "Speed: 72 km/h")
                        .replace("keep-", "KEEP-")
                        .getBytes(UTF_8),
                """
                {\t"duration": 6, "network": {"loss": 0.25, "delay": "20ms"}, "defaults": {"speed": 20},
                \t"vehicles": [{"id": "K\\u00e4fer", "position": 30}, {"id": "no", "controller": "keep-gap"}]}
                """.getBytes(UTF_8));

        assertThat(variants)
                .allSatisfy(bytes -> assertThat(read(file("saved.yaml", bytes))).isEqualTo(clean));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "network: {loss: 30} | bad.yaml:3: network.loss | For 30 percent, write 30% or 0.3.",
                "network: {loss: 101%} | network.loss | between 0 and 1",
                "network: {delay: 50} | network.delay | Write 50ms or 50s.",
                "network: {jitter: -1ms} | network.jitter | must not be negative",
                "network: {beacon: 15ms} | whole number of ticks | Write 20ms",
                "network: {dealy: 5ms} | bad.yaml:3: unknown key network.dealy | Did you mean network.delay?",
                "duration: 2s | bad.yaml:3 | duration",
                "tick: 0 | tick | above zero",
                "tick: 5km | tick is 5km | must be a time",
                "seed: 1.5 | seed | whole number",
                "version: 2 | version is 2 | Upgrade",
                "topology: mtl | which is no topology | Did you mean mlt?",
                "topology: {listens: {a: [b]}} | names b | no vehicle",
                "road: {type: on-ramp, merge_at: soon} | road.merge_at | must be a length",
                "defaults: {lane: ramp} | ramp | straight road has only main",
                "defaults: {speed: .nan} | speed | must be a speed",
                "rsus: [{id: a, type: sequencer}] | repeats the id a | its own",
                "rsus: [{id: a/b, type: sequencer}] | a/b | starts with a letter or digit",
                "rsus: [{id: =1+1, type: sequencer}] | =1+1 | starts with a letter or digit",
                "network: {links: [{from: b, loss: 1%}]} | network.links.1.from is b | Did you mean a?",
                "network: {netem: loss 5%, loss: 1%} | network.netem | Keep one",
                "events: [{at: 1s}] | does nothing | Add network",
                "events: [{at: 1s, brake: 3}] | needs a vehicle | vehicle: ID",
                "events: [{at: 1s, vehicle: a, action: cut-in}] | ahead_of | go together",
                "platoon: 3 | platoon needs a gap | Add gap",
                "road: {type: path, segments: [{length: 9, radius: 0}]} | radius | leave it out",
                "network: [ | bad.yaml: | YAML"
            })
    void aMistakeInAScenarioIsNamedWithItsFix(String line, String cause, String fix) {
        assertRefused(file("bad.yaml", ONE + line + "\n"), cause, fix);
    }

    @Test
    void allMistakesOfAFileAreReportedTogether() {
        assertRefused(
                file("bad.yaml", "netwrk: {}\ntick: x\nvehicles:\n  - {id: a, sped: 3}\n  - {id: a}\n"),
                ":1: duration is missing",
                ":1: unknown key netwrk",
                ":2: tick",
                ":4: unknown key",
                ":5: ");
    }

    @Test
    void eachLimitIsRefusedByName() {
        String laughs = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "x]\n")
                .collect(Collectors.joining());
        String crowd = IntStream.rangeClosed(0, 100_000)
                .mapToObj(i -> "- {id: v" + i + "}\n")
                .collect(Collectors.joining());

        assertRefused(file("big.yaml", ONE + "#".repeat(17 << 20)), "16 MB");
        assertRefused(file("deep.yaml", ONE + "road: " + "[".repeat(60) + "]".repeat(60)), "50 levels");
        assertRefused(file("laughs.yaml", ONE + "a0: &a0 [x, x]\n" + laughs), "16 MB");
        assertRefused(file("crowd.yaml", "duration: 1s\nvehicles:\n" + crowd), "100,000");
    }
}
