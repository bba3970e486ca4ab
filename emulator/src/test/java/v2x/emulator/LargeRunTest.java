package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.protocol.transport.MemoryBus;
import v2x.testing.Scenarios;

/** A run's only host shares its nodes among the cores. Each of several hosts runs its own one after the other. */
class LargeRunTest {
    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"mlt-linear", "path-cacc"})
    void threadsChangeNoBit(String controller) throws IOException {
        Scenario scenario = Scenarios.of("""
            duration: 5s
            topology: predecessor-leader
            network: {loss: 20%, delay: 80ms, jitter: 70ms}
            record: {period: 5s}
            platoon: {size: 400, speed: 20, guard: true, controller: LAW, leader: {controller: sine}}
            events: [{at: 2s, vehicle: v200, action: leave}]
            """.replace("LAW", controller));

        assertThat(BusRun.outcome(scenario, new MemoryBus(), 1, scratch))
                .isEqualTo(BusRun.outcome(scenario, new MemoryBus(), 2, scratch));
    }
}
