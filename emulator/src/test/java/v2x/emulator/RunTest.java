package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.results.files.OutputFolder;
import v2x.testing.Results;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

/** Runs whole scenarios in this JVM. {@link Scenarios} says how they are named and overridden. Each run must finish. */
public abstract class RunTest extends ScratchTest {
    /** A run with its whole folder. */
    protected Results local(String scenario, String... overrides) {
        return local(Scenarios.named(scenario, overrides), false);
    }

    /** The same with messages.csv. */
    protected Results withMessages(String scenario, String... overrides) {
        return local(Scenarios.named(scenario, overrides), true);
    }

    protected Results local(Scenario scenario, boolean messages) {
        return local(scenario, messages, Scenarios.CATALOGUE);
    }

    protected Results local(Scenario scenario, boolean messages, TypeCatalogue catalogue) {
        Duration timeout = Duration.ofMinutes(1);
        RunPlan plan = BusRun.plan(scenario, messages, timeout, timeout, ClockMode.UNPACED);
        Path folder = newFolder();
        try (var out = OutputFolder.forRun(folder, false, Map::of)) {
            Ending ending = new MemoryRun(catalogue).perform(plan, out, new ProgressListener() {}, null);
            assertThat(ending.status()).as(ending.cause()).isEqualTo(Status.FINISHED);
        }
        return new Results(folder);
    }

    /** A run that writes no tables and no report, which is much quicker. */
    protected static Summary inMemory(String scenario, String... overrides) {
        return inMemory(Scenarios.named(scenario, overrides), frame -> {});
    }

    protected static Summary inMemory(Scenario scenario, Consumer<EmuMessage.Frame> observer) {
        Summary summary = new MemoryRun(Scenarios.CATALOGUE).run(scenario, observer, () -> false);
        assertThat(summary.status()).as(summary.cause()).isEqualTo(Status.FINISHED);
        return summary;
    }
}
