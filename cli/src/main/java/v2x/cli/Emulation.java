package v2x.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.core.InputException;
import v2x.core.metric.Metric;
import v2x.core.scenario.Scenario;
import v2x.emulator.ControllerOverrides;
import v2x.emulator.MemoryRun;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;

/**
 * A run for a test to assert on: in this thread, with no broker and no files, and with the result of {@code v2x run}.
 * Each method returns a changed copy, so tests can share one.
 *
 * <pre>{@code
 * Summary result = Emulation.of("mlt-merge").set("network.loss", "30%").run();
 * assertEquals(0, result.collisions(), result.verdict());
 * }</pre>
 */
public final class Emulation {
    private final List<String> arguments;
    private final List<Class<?>> types;

    private static final class Flags {
        @Mixin
        private ScenarioOptions scenario = new ScenarioOptions();

        @Mixin
        private ControllerOptions controllers = new ControllerOptions();
    }

    private Emulation(List<String> arguments, List<Class<?>> types) {
        this.arguments = arguments;
        this.types = types;
    }

    /** A scenario's file, or the name of a bundled one. */
    public static Emulation of(String scenario) {
        return new Emulation(List.of(scenario), List.of());
    }

    /** Lets the scenario name a type of your own, as {@code --plugin} does. */
    public Emulation with(Class<? extends Record> type) {
        return adding(type);
    }

    /** Computes a metric of your own, whose figures are then in {@link Summary#metrics}. */
    public Emulation withMetric(Class<? extends Metric> metric) {
        return adding(metric);
    }

    private Emulation adding(Class<?> type) {
        return new Emulation(
                arguments, Stream.concat(types.stream(), Stream.of(type)).toList());
    }

    /** As {@code --set PATH=VALUE}. */
    public Emulation set(String path, String value) {
        return flag("--set=" + path + "=" + value);
    }

    public Emulation seed(long seed) {
        return flag("--seed=" + seed);
    }

    /** As {@code --controller NODES=COMMAND}. The program's standard error goes to this process's. */
    public Emulation controller(String nodes, String command) {
        return flag("--controller=" + nodes + "=" + command);
    }

    private Emulation flag(String flag) {
        return new Emulation(Stream.concat(arguments.stream(), Stream.of(flag)).toList(), types);
    }

    /**
     * The content of summary.json. A collision is a result, not a failure.
     *
     * @throws InputException if the scenario is wrong
     * @throws RunFailure if the run does not finish, as when a controller throws
     */
    public Summary run() {
        var flags = new Flags();
        new CommandLine(flags)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(arguments.toArray(String[]::new));
        TypeCatalogue catalogue = TypeCatalogue.installed().with(types);
        ProgramSettings programSettings = flags.controllers.installedPrograms();
        Scenario scenario = flags.scenario.read(catalogue, programSettings, System.err::println);
        ControllerOverrides.requireServed(scenario, programSettings);
        try (var runner = new MemoryRun(catalogue, programSettings)) {
            runner.logProgramsTo(System.err::println);
            Summary summary = runner.run(scenario);
            if (summary.status() != Status.FINISHED) {
                throw new RunFailure(String.valueOf(summary.cause()));
            }
            return summary;
        }
    }
}
