package v2x.emulator;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import v2x.core.config.Catalogue;
import v2x.monitor.Monitor;
import v2x.monitor.Onlooker;
import v2x.network.mqtt.Launch;
import v2x.network.mqtt.Loop;
import v2x.network.mqtt.MqttTransport;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;

/** The monitor of a watched run, on a connection of its own. It stays in this JVM, where the page outlives the run. */
final class MonitorThread implements AutoCloseable {
    private final Loop loop = new Loop();
    private final Thread thread;

    /** {@code onExit} is as for {@link Children}. */
    MonitorThread(Launch launch, Onlooker onlooker, Logs logs, BiConsumer<String, String> onExit) {
        Path log = logs.open(Emu.MONITOR, "monitor");
        thread = new Thread(() -> onExit.accept(Emu.MONITOR, "the monitor " + run(launch, onlooker, log)), "monitor");
        thread.start();
    }

    private String run(Launch launch, Onlooker onlooker, Path log) {
        Emu.End end;
        try (var transport =
                MqttTransport.connect(launch.broker(), launch.run(), Emu.MONITOR, () -> !loop.stopping())) {
            var monitor = new Monitor(
                    transport, Path.of(launch.folder()), Catalogue.installed(), launch.startTimeoutMs(), onlooker);
            end = loop.run(transport, monitor, problem -> Logs.append(log, problem.toString()));
        } catch (RunFailure e) {
            end = new Emu.End(Status.FAILED, e.getMessage());
        }
        String fate = end.status().word() + (end.cause() == null ? "" : ": " + end.cause());
        Logs.append(log, fate);
        return fate;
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
