package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.Monitor;
import v2x.monitor.RunObserver;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.GatewayBridge;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.transport.MemoryBus;
import v2x.protocol.transport.Participant;
import v2x.protocol.transport.Transport;
import v2x.testing.Scenarios;

/** A whole run on a bus in memory, with any number of hosts. */
final class BusRun {
    private BusRun() {}

    /** A run with no outside software, in which a process may be silent for {@code nodeTimeout}. */
    static RunPlan plan(
            Scenario scenario, boolean messages, Duration startTimeout, Duration nodeTimeout, ClockMode pace) {
        return new RunPlan(
                scenario,
                "local",
                messages,
                List.of(),
                startTimeout,
                nodeTimeout,
                System.nanoTime(),
                pace,
                GatewayBridge.NONE);
    }

    /** Writes a lock-step run's files into the folder. */
    static Ending record(
            Scenario scenario,
            TypeCatalogue catalogue,
            Path folder,
            @Nullable RunObserver observer,
            MemoryBus bus,
            int hosts) {
        RunPlan plan = plan(scenario, false, Duration.ofMinutes(2), Duration.ofMinutes(1), ClockMode.UNPACED);
        Function<Transport, Participant> monitor = transport ->
                new Monitor(transport, folder, catalogue, plan.startTimeout().toMillis(), observer);
        return new MemoryRun(catalogue)
                .conduct(plan, bus, hosts, monitor, new ProgressListener() {}, () -> false)
                .ending();
    }

    /** Its digest and tables. It must finish, and meet no junk. */
    static String outcome(Scenario scenario, MemoryBus bus, int hosts, Path folder) throws IOException {
        Ending ending = record(scenario, Scenarios.CATALOGUE, folder, null, bus, hosts);
        assertThat(ending.status()).as(ending.cause()).isEqualTo(Status.FINISHED);
        assertThat(ending.junk()).isZero();
        return ending.digest()
                + Files.readString(folder.resolve("links.csv"))
                + Files.readString(folder.resolve("trajectories.csv"));
    }
}
