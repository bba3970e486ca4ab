package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramRouter;
import v2x.monitor.Monitor;
import v2x.network.protocol.Status;
import v2x.protocol.HostClaim;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.host.Host;
import v2x.protocol.transport.MemoryBus;
import v2x.world.World;

/** A whole run on a bus in memory, with any number of hosts. */
final class BusRun {
    private BusRun() {}

    /** Its digest and tables. It must finish, and meet no junk. */
    static String outcome(Scenario scenario, MemoryBus bus, int hosts, Path folder) throws IOException {
        var plan = new RunPlan(scenario, "local", false, List.of(), Duration.ofMinutes(2), Duration.ofMinutes(1), 0);
        Conductor conductor = bus.join(
                transport -> new Conductor(transport, plan, new World(plan.scenario()), new ProgressListener() {}));
        bus.join(transport -> new Monitor(transport, folder, Scenarios.CATALOGUE, 120_000));
        for (int share = 1; share <= hosts; share++) {
            HostClaim claim = HostClaim.ofShare(share, hosts);
            bus.join(transport -> new Host(transport, claim, Scenarios.CATALOGUE, 120_000, ProgramRouter.none()));
        }
        bus.run(() -> {});
        assertThat(conductor.ending().status()).as(conductor.ending().cause()).isEqualTo(Status.FINISHED);
        assertThat(conductor.ending().junk()).isZero();
        return conductor.ending().digest()
                + Files.readString(folder.resolve("links.csv"))
                + Files.readString(folder.resolve("trajectories.csv"));
    }
}
