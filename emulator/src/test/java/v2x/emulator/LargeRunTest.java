package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.monitor.Monitor;
import v2x.network.host.Host;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Status;
import v2x.network.transport.MemoryBus;
import v2x.world.conductor.Audience;
import v2x.world.conductor.Conductor;
import v2x.world.conductor.Plan;

/** A run's only host shares its nodes among the cores. Each of several hosts runs its own one after the other. */
class LargeRunTest {
    @TempDir
    private Path scratch;

    private String outcome(Scenario scenario, int hosts) throws IOException {
        var bus = new MemoryBus();
        var plan = new Plan(scenario, "local", false, List.of(), Duration.ofMinutes(2), Duration.ofMinutes(1), 0);
        Conductor conductor = bus.join(transport -> new Conductor(transport, plan, new Audience() {}));
        bus.join(transport -> new Monitor(transport, scratch, Scenarios.CATALOGUE, 120_000));
        for (int share = 1; share <= hosts; share++) {
            Claim claim = Claim.ofShare(share, hosts);
            bus.join(transport -> new Host(transport, claim, Scenarios.CATALOGUE, 120_000));
        }
        bus.run(() -> {});
        assertThat(conductor.ending().status()).as(conductor.ending().cause()).isEqualTo(Status.FINISHED);
        return conductor.ending().digest() + Files.readString(scratch.resolve("links.csv"));
    }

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

        assertThat(outcome(scenario, 1)).isEqualTo(outcome(scenario, 2));
    }
}
