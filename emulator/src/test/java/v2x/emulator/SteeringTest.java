package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.scenario.LiveEvent;
import v2x.monitor.RunObserver;
import v2x.network.protocol.Status;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;
import v2x.protocol.transport.MemoryBus;
import v2x.results.files.SavedRun;
import v2x.testing.Scenarios;

/** Events that are added during a run, against the same events written down beforehand. */
class SteeringTest {
    /** Its own events come after added ones on the same links, and its guards would notice a harder braking. */
    private static final Scenario SCENARIO = Scenarios.of("""
        duration: 8s
        topology: predecessor-leader
        network: {loss: {type: burst, mean: 20%}, delay: 30ms}
        defaults: {speed: 20, controller: path-cacc, guard: true}
        platoon: {size: 4}
        events:
          - {at: 4s, for: 2s, network: {loss: 90%, delay: 0ms}}
          - {at: 5s, from: v1, to: v2, link: on}
          - {at: 6s, vehicle: "*", policy: extrapolate}
        """);

    private static final List<Map<String, Object>> EVENTS = List.of(
            Map.of("network", Map.of("loss", 0.5)),
            Map.of("network", Map.of("loss", 0)),
            Map.of("network", Map.of("delay", "250ms")),
            Map.of("from", "v1", "to", "v2", "link", false),
            Map.of("from", "v1", "to", "v2", "link", true),
            Map.of("vehicle", "*", "policy", "hold"),
            Map.of("vehicle", "*", "guard", false),
            Map.of("vehicle", "*", "guard", true),
            Map.of("vehicle", "v2", "brake", 9, "for", "1s", "unforeseen", true));

    @TempDir
    Path scratch;

    /** Asks for something every few frames. */
    private static final class Meddler implements RunObserver {
        final Random random;
        final List<Map<String, Object>> choices;
        final List<EmuMessage.Steered> answers = new ArrayList<>();
        boolean due;

        Meddler(long seed, List<Map<String, Object>> choices) {
            random = new Random(seed);
            this.choices = choices;
        }

        @Override
        public ControlRequest opened(Path folder, Scenario scenario) {
            return ControlRequest.of(ControlRequest.Operation.LOOK);
        }

        @Override
        public void see(EmuMessage.Frame frame) {
            due |= random.nextInt(6) == 0;
        }

        @Override
        public @Nullable ControlRequest nextRequest() {
            if (!due) {
                return null;
            }
            due = false;
            return new ControlRequest(
                    ControlRequest.Operation.EVENT, null, new LiveEvent(choices.get(random.nextInt(choices.size()))));
        }

        @Override
        public void answered(EmuMessage.Steered answer) {
            answers.add(answer);
        }
    }

    private SavedRun steered(MemoryBus bus, Meddler meddler) {
        BusRun.record(SCENARIO, Scenarios.CATALOGUE, scratch, meddler, bus, 2);
        return SavedRun.read(scratch, Scenarios.CATALOGUE);
    }

    private static String digest(Scenario scenario) {
        return new MemoryRun(Scenarios.CATALOGUE).run(scenario).digest();
    }

    @Test
    void theSavedScenarioRepeatsAnySteeringOverAnyBroker() {
        String unsteered = digest(SCENARIO);
        for (int seed = 1; seed <= 15; seed++) {
            SavedRun run = steered(new MemoryBus(new ChaosTest.Storm(seed)), new Meddler(seed, EVENTS));

            assertThat(run.summary().digest())
                    .as("seed " + seed)
                    .isEqualTo(digest(run.scenario()))
                    .isNotEqualTo(unsteered);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "demo, 1",
        "demo, 23",
        "mixed-merge, 77",
        "handover, 101",
        "crowded-motorway, 7",
        "lane-change, 9",
        "ring-calmed, 35"
    })
    void aStoppedRunSavesAScenarioThatEndsThereAndGivesItsDigest(String name, long border) {
        var stopper = new RunObserver() {
            final ArrayDeque<ControlRequest> requests = new ArrayDeque<>();

            @Override
            public ControlRequest opened(Path folder, Scenario scenario) {
                requests.add(new ControlRequest(ControlRequest.Operation.EVENT, null, new LiveEvent(EVENTS.get(0))));
                requests.add(new ControlRequest(ControlRequest.Operation.STEP, (double) border, null));
                return ControlRequest.of(ControlRequest.Operation.ATTEND);
            }

            @Override
            public void see(EmuMessage.Frame frame) {
                if (frame.border() == border) {
                    requests.add(ControlRequest.of(ControlRequest.Operation.STOP));
                }
            }

            @Override
            public @Nullable ControlRequest nextRequest() {
                return requests.poll();
            }
        };
        Scenario planned = Scenarios.named(name);
        BusRun.record(planned, Scenarios.CATALOGUE, scratch, stopper, new MemoryBus(), 2);
        SavedRun run = SavedRun.read(scratch, Scenarios.CATALOGUE);

        assertThat(run.summary().status()).isEqualTo(Status.INTERRUPTED);
        assertThat(Timing.of(run.scenario()).endTick())
                .isEqualTo(Timing.of(planned).borderTick(border));
        assertThat(run.summary().digest()).isEqualTo(digest(run.scenario()));
    }

    @Test
    void whatWouldHaveChangedThePastIsRefusedAndWatchingChangesNothing() {
        var meddler = new Meddler(
                1, List.of(Map.of("vehicle", "v1", "brake", 9), Map.of("vehicle", "v1", "action", "leave")));

        SavedRun run = steered(new MemoryBus(), meddler);

        assertThat(meddler.answers.get(1).refusal()).contains("from the start");
        assertThat(run.scenario().events()).hasSize(3);
        assertThat(run.summary().digest()).isEqualTo(digest(SCENARIO));
    }
}
