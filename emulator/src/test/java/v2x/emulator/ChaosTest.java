package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.protocol.transport.MemoryBus;
import v2x.testing.Scenarios;

/** The protocol against a broker that does all that MQTT allows at QoS 0. */
class ChaosTest {
    /** The vehicles pass each other, so subscriptions change, and the run outlasts the window of frames. */
    static final String YAML = """
        duration: 8s
        road: on-ramp
        topology: bidirectional
        network: {loss: 30%, delay: 50ms, jitter: 140ms}
        defaults: {speed: 20, controller: mlt-linear}
        vehicles:
          - {id: m1, position: 30, controller: sine}
          - {id: r1, lane: ramp, position: -10, speed: 32, controller: cruise}
          - {id: m2}
          - {id: m3, position: -30}
        rsus: [{type: sequencer, reorder: true}]
        """;

    private static final Scenario SCENARIO = Scenarios.of(YAML);

    @TempDir
    Path scratch;

    /** Repeats and reorders deliveries, and now and then cuts one connection off for a while. */
    static final class Storm extends AbstractQueue<MemoryBus.Delivery> {
        final List<MemoryBus.Delivery> waiting = new ArrayList<>();
        final Random random;
        MemoryBus.Connection cutOff;
        int cutFor;
        int dropped;

        Storm(long seed) {
            random = new Random(seed);
        }

        @Override
        public boolean offer(MemoryBus.Delivery delivery) {
            if (cutFor == 0 && random.nextInt(150) == 0) {
                cutOff = delivery.to();
                cutFor = 1 + random.nextInt(6);
            }
            if (cutFor > 0 && delivery.to() == cutOff) {
                cutFor--;
                dropped++;
            } else {
                waiting.addAll(Collections.nCopies(random.nextInt(10) == 0 ? 2 : 1, delivery));
            }
            return true;
        }

        @Override
        public MemoryBus.Delivery poll() {
            return waiting.isEmpty() ? null : waiting.remove(random.nextInt(waiting.size()));
        }

        @Override
        public MemoryBus.Delivery peek() {
            return waiting.isEmpty() ? null : waiting.get(0);
        }

        @Override
        public Iterator<MemoryBus.Delivery> iterator() {
            return waiting.iterator();
        }

        @Override
        public int size() {
            return waiting.size();
        }
    }

    private String outcome(MemoryBus bus, int hosts) throws IOException {
        return BusRun.outcome(SCENARIO, bus, hosts, scratch);
    }

    @Test
    void noScheduleOfDuplicatesReorderingAndDisconnectsChangesTheResult() throws IOException {
        String clean = outcome(new MemoryBus(), 1);

        for (int seed = 1; seed <= 250; seed++) {
            var storm = new Storm(seed);
            assertThat(outcome(new MemoryBus(storm), 2 + seed % 4))
                    .as("seed " + seed)
                    .isEqualTo(clean);
            assertThat(storm.dropped).isPositive();
        }
    }

    /** Rounds of 20 ms make most frames late, so that verdicts come in other steps than their messages. */
    @ParameterizedTest
    @ValueSource(strings = {"its-g5", "lte-v2x"})
    void norDoesAnyChangeTheVerdictsOfASharedRadio(String radio) throws IOException {
        Scenario scenario = Scenarios.of(YAML, "duration=2s; sensors.period=20ms; network.radio.type=" + radio);
        String clean = BusRun.outcome(scenario, new MemoryBus(), 1, scratch);

        for (int seed = 1; seed <= 12; seed++) {
            assertThat(BusRun.outcome(scenario, new MemoryBus(new Storm(seed)), 2 + seed % 4, scratch))
                    .as("seed " + seed)
                    .isEqualTo(clean);
        }
    }
}
