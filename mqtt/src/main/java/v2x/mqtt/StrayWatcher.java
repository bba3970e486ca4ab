package v2x.mqtt;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.input.config.TypeCatalogue;
import v2x.mqtt.codec.MessageCodec;
import v2x.mqtt.socket.RawMessage;
import v2x.network.transport.RunFailure;
import v2x.protocol.conductor.StrayMessages;

/**
 * Listens to everything under a run on somebody else's broker, since no MQTT filter says "all other topics". It has a
 * connection and a thread of its own, so that no round waits for it.
 */
public final class StrayWatcher implements AutoCloseable {
    /** It reads in batches, since waking for each message would take time from the rounds. */
    private static final long PAUSE_NANOS = 10_000_000;

    private final MessageCodec codec =
            new MessageCodec(TypeCatalogue.installed().messageKinds());
    private final StrayMessages strays;
    private final Consumer<String> log;
    private final Thread thread;
    private volatile boolean closed;

    private StrayWatcher(MqttTransport connection, StrayMessages strays, Consumer<String> log) {
        this.strays = strays;
        this.log = log;
        thread = new Thread(() -> watch(connection), "stray-topics");
        thread.setDaemon(true);
    }

    /** Null, with a line in the log, if the broker does not allow it. The run needs it for nothing but the count. */
    public static @Nullable StrayWatcher start(
            BrokerAddress broker, String run, StrayMessages strays, Consumer<String> log) {
        MqttTransport connection = null;
        try {
            connection = MqttTransport.connect(broker, run, "strays", () -> false);
            connection.subscribe(List.of("#"));
        } catch (RunFailure e) {
            if (connection != null) {
                connection.close();
            }
            log.accept(givingUp(e));
            return null;
        }
        var watcher = new StrayWatcher(connection, strays, log);
        watcher.thread.start();
        return watcher;
    }

    private static String givingUp(Exception cause) {
        return "junk is counted only on the topics that a process subscribes to: " + cause.getMessage();
    }

    private void watch(MqttTransport connection) {
        try (connection) {
            while (!closed) {
                RawMessage message = connection.arrival(0);
                if (message == null) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                } else {
                    // The filter also matches the run's own level, which is one character shorter than the prefix.
                    String topic = message.topic()
                            .substring(Math.min(
                                    connection.prefix.length(), message.topic().length()));
                    strays.see(topic, () -> message.retained() ? null : codec.decode(topic, message.payload()));
                }
            }
        } catch (RunFailure | InterruptedException e) {
            log.accept(givingUp(e));
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
