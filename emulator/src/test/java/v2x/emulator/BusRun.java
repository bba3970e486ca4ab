package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import v2x.core.scenario.Scenario;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.transport.MemoryBus;
import v2x.testing.Scenarios;

/** A whole run on a bus in memory, with any number of hosts. */
final class BusRun {
    private BusRun() {}

    /** Its digest and tables. It must finish, and meet no junk. */
    static String outcome(Scenario scenario, MemoryBus bus, int hosts, Path folder) throws IOException {
        var plan = new RunPlan(scenario, "local", false, List.of(), Duration.ofMinutes(2), Duration.ofMinutes(1), 0);
        Ending ending = new MemoryRun(Scenarios.CATALOGUE).record(plan, folder, null, bus, hosts);
        assertThat(ending.status()).as(ending.cause()).isEqualTo(Status.FINISHED);
        assertThat(ending.junk()).isZero();
        return ending.digest()
                + Files.readString(folder.resolve("links.csv"))
                + Files.readString(folder.resolve("trajectories.csv"));
    }
}
