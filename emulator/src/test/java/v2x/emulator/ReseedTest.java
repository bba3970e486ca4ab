package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.frame.NodeReport;
import v2x.testing.Scenarios;

/** The key {@code reseed} changes a run's future, and nothing of its past. */
class ReseedTest extends RunTest {
    private static final String PLATOON = """
        duration: 6s
        defaults: {speed: 20m/s}
        vehicles:
          - {id: a, position: 50m, controller: sine}
          - {id: b, position: 25m, controller: mlt-linear}
          - {id: c, controller: acc}
        """;
    private static final String AT_3_S = "reseed=[{at: 3s, seed: 7}]";
    private static final int FRAME_AT_3_S = 30;

    private static List<List<NodeReport>> frames(String yaml, String... overrides) {
        var frames = new ArrayList<List<NodeReport>>();
        inMemory(Scenarios.of(yaml, overrides), frame -> frames.add(List.copyOf(frame.nodes())));
        return frames;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "network.loss=50%",
                "network.loss={type: burst, mean: 40%, length: 3}",
                "network.loss={type: fading, mean: 40%, length: 300ms}",
                "network.delay={type: normal, mean: 50ms, deviation: 10ms}",
                "network.delay=50ms; network.jitter=20ms",
                "network.radio={type: its-g5, background: {per_km: 100}}",
                "network.radio={type: lte-v2x}",
                "sensors.noise=0.2m",
                "defaults.gnss={deviation: 1m}"
            })
    void aRunIsTheSameUpToItsReseedAndAnotherAfterIt(String chance) {
        List<List<NodeReport>> plain = frames(PLATOON, chance);
        List<List<NodeReport>> branch = frames(PLATOON, chance, AT_3_S);

        assertThat(branch.subList(0, FRAME_AT_3_S + 1)).isEqualTo(plain.subList(0, FRAME_AT_3_S + 1));
        assertThat(branch).isNotEqualTo(plain);
    }

    @Test
    void afterAReseedALinkLosesWhatItLosesUnderThatSeed() {
        List<List<NodeReport>> seven = frames(PLATOON, "network.loss=50%; seed=7");
        List<List<NodeReport>> branch = frames(PLATOON, "network.loss=50%", AT_3_S);

        for (int frame = FRAME_AT_3_S + 1; frame < seven.size(); frame++) {
            assertThat(branch.get(frame).get(1).receptions())
                    .isEqualTo(seven.get(frame).get(1).receptions());
        }
    }

    @Test
    void aFadingSpellOutlastsAReseed() {
        String slow = "network.loss={type: fading, mean: 50%, length: 100000s}";
        String often = "reseed=[{at: 1s, seed: 2}, {at: 2s, seed: 3}, {at: 3s, seed: 4}, {at: 4s, seed: 5}]";

        assertThat(frames(PLATOON, slow, often)).isEqualTo(frames(PLATOON, slow));
    }

    @Test
    void arrivalsFollowIt() {
        String traffic =
                "{duration: 20s, demand: {rate: 1800veh/h, exit: 300m}, defaults: {speed: 20m/s, controller: acc}}";
        List<List<NodeReport>> plain = frames(traffic);
        List<List<NodeReport>> branch = frames(traffic, AT_3_S);

        assertThat(branch.subList(0, FRAME_AT_3_S + 1)).isEqualTo(plain.subList(0, FRAME_AT_3_S + 1));
        assertThat(branch).isNotEqualTo(plain);
    }

    @Test
    void entriesOutOfOrderAreRefused() {
        assertThat(Scenarios.refusal(() -> Scenarios.of(PLATOON, "reseed=[{at: 3s, seed: 7}, {at: 2s, seed: 8}]")))
                .contains("must be later than the entry before it, at 3s");
    }
}
