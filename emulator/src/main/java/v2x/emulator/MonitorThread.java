package v2x.emulator;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.Monitor;
import v2x.monitor.RunObserver;
import v2x.mqtt.EventLoop;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.process.ChildArguments;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;

/** The monitor of a watched run, on a connection of its own. It stays in this JVM, where the page outlives the run. */
final class MonitorThread implements AutoCloseable {
    private final EventLoop loop = new EventLoop();
    private final Thread thread;

    /** {@code onExit} gets the monitor's name in topics and how it ended. */
    MonitorThread(ChildArguments arguments, RunObserver observer, LogFolder logs, BiConsumer<String, String> onExit) {
        Path log = logs.open(EmuMessage.MONITOR, "monitor");
        thread = new Thread(
                () -> onExit.accept(EmuMessage.MONITOR, "the monitor " + run(arguments, observer, log)), "monitor");
        thread.start();
    }

    private String run(ChildArguments arguments, RunObserver observer, Path log) {
        EmuMessage.End end;
        try (var transport = MqttTransport.connect(
                arguments.broker(), arguments.run(), EmuMessage.MONITOR, () -> !loop.stopping())) {
            var monitor = new Monitor(
                    transport,
                    Path.of(arguments.folder()),
                    TypeCatalogue.installed(),
                    arguments.startTimeoutMs(),
                    observer);
            end = loop.run(transport, monitor, problem -> LogFolder.append(log, problem.toString()));
        } catch (RunFailure e) {
            end = new EmuMessage.End(Status.FAILED, e.getMessage());
        }
        String outcome = end.status().word() + (end.cause() == null ? "" : ": " + end.cause());
        LogFolder.append(log, outcome);
        return outcome;
    }

    @Override
    public void close() {
        loop.stop(Status.FAILED, "the conductor has gone.");
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
