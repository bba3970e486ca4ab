package v2x.emulator;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.Monitor;
import v2x.monitor.RunObserver;
import v2x.monitor.metrics.Summary;
import v2x.mqtt.MqttTransport;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.transport.Envelope;
import v2x.results.files.OutputFolder;
import v2x.results.files.SummaryFile;

/** A monitor that is started by hand. It owns the run's folder, and gathers every process's log there. */
public final class StandaloneMonitor extends StandaloneProcess {
    /** The other processes send their last log lines as they exit. */
    private static final long QUIET_MICROS = 500_000;

    private static final long LONGEST_LINGER_NANOS = 3_000_000_000L;

    private final OutputFolder folder;
    private final Map<String, String> images;
    private @Nullable LogCollector collector;

    public StandaloneMonitor(
            OutputFolder folder, Map<String, String> images, BrokerSettings settings, Consumer<String> console) {
        super(settings, EmuMessage.MONITOR, "monitor", console);
        this.folder = folder;
        this.images = images;
    }

    /** Returns when the folder says how the run ended. Throws if no run began, and then leaves the folder as it was. */
    public Ending perform(TypeCatalogue catalogue, @Nullable RunObserver observer) {
        Path path = folder.claim().reserve().path();
        try (var transport = connect()) {
            var monitor = new Monitor(
                    transport, path, catalogue, settings.startTimeout().toMillis(), observer);
            EmuMessage.End end = run(transport, monitor, envelope -> {
                if (envelope.body() instanceof EmuMessage.Open open
                        && collector == null
                        && monitor.welcomedAs(open.instance())) {
                    Scenario scenario = open.scenario().open(catalogue);
                    // Only now is it known which files the scenario brings.
                    OutputFolder.forRun(path, true, () -> ScenarioWriter.files(scenario));
                    folder.beginRun(scenario, open.mode());
                    ImagesFile.write(folder, images);
                    collector = new LogCollector(transport, path);
                    say("writing to " + path);
                }
                return collector != null && collector.take(envelope);
            });
            if (collector == null) {
                throw new RunFailure(Objects.requireNonNullElse(end.cause(), "the run ended without this monitor."));
            }
            collectLastLines(transport, collector);
            return finalEnding(path, end);
        } finally {
            folder.releaseIfUnused();
        }
    }

    private static void collectLastLines(MqttTransport transport, LogCollector collector) {
        long untilNanos = System.nanoTime() + LONGEST_LINGER_NANOS;
        try {
            Envelope envelope = transport.poll(QUIET_MICROS);
            for (; envelope != null && System.nanoTime() < untilNanos; envelope = transport.poll(QUIET_MICROS)) {
                collector.take(envelope);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Complete files make a finished run, whatever happened after: Compose stops the monitor once a node has left. */
    private static Ending finalEnding(Path path, EmuMessage.End end) {
        var cutShort = Ending.without(
                end.status() == Status.FINISHED ? Status.FAILED : end.status(),
                Objects.requireNonNullElse(end.cause(), "the monitor's files are incomplete."));
        try {
            Summary summary = SummaryFile.read(path);
            if (summary.status() != Status.INTERRUPTED) {
                return Ending.without(summary.status(), Objects.requireNonNullElse(summary.cause(), ""));
            }
            if (cutShort.status() == Status.FAILED) {
                SummaryFile.amend(path, cutShort);
            }
        } catch (RunFailure | InputException e) {
            // The disk has failed, which is what the ending says, and no summary says "finished".
        }
        return cutShort;
    }
}
