package v2x.mqtt;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.input.config.TypeCatalogue;
import v2x.mqtt.codec.MessageCodec;
import v2x.mqtt.codec.MessageFragments;
import v2x.mqtt.socket.RawMessage;
import v2x.network.transport.RunFailure;
import v2x.protocol.conductor.StrayMessages;

/**
 * Finds stray topics under a run on somebody else's broker, on a connection and a thread of its own. No MQTT filter says
 * "all other topics", so it listens to everything while that costs little, and otherwise to
 * {@link StrayMessages#FOREIGN_FILTERS}, which bring it none of the run's own messages.
 */
public final class StrayWatcher implements AutoCloseable {
    /** At 10 Hz, the states of more would use up the {@link TrafficAllowance} even in real time. */
    private static final int MOST_NODES = 200;

    private static final List<String> EVERYTHING = List.of("#");

    /** On the narrow filters hardly anything comes, so it sleeps at the socket. */
    private static final long IDLE_WAIT_MICROS = 500_000;

    /** It reads in batches, since waking for each message would take time from the rounds. */
    private static final long PAUSE_NANOS = 10_000_000;

    private final MessageCodec codec =
            new MessageCodec(TypeCatalogue.installed().messageKinds());
    private final MessageFragments fragments = new MessageFragments();
    private final BrokerAddress broker;
    private final String run;
    private final StrayMessages strays;
    private final Consumer<String> log;
    private volatile boolean closed;

    private StrayWatcher(BrokerAddress broker, String run, StrayMessages strays, Consumer<String> log) {
        this.broker = broker;
        this.run = run;
        this.strays = strays;
        this.log = log;
    }

    /** Null, with a line in the log, if the broker does not allow it. The run needs it for nothing but the count. */
    public static @Nullable StrayWatcher start(
            BrokerAddress broker, String run, StrayMessages strays, Consumer<String> log) {
        var watcher = new StrayWatcher(broker, run, strays, log);
        boolean small = strays.listedNodes() <= MOST_NODES;
        try {
            MqttTransport connection = small
                    ? watcher.subscribed(EVERYTHING)
                    : watcher.narrowed("the run has more than " + MOST_NODES + " nodes");
            var thread = new Thread(() -> watcher.watch(connection, small), "stray-topics");
            thread.setDaemon(true);
            thread.start();
            return watcher;
        } catch (RunFailure e) {
            watcher.giveUp(e.getMessage());
            return null;
        }
    }

    private MqttTransport subscribed(List<String> filters) {
        MqttTransport connection = MqttTransport.connect(broker, run, "strays", () -> false);
        try {
            connection.subscribe(filters);
            return connection;
        } catch (RunFailure e) {
            connection.close();
            throw e;
        }
    }

    private MqttTransport narrowed(String cause) {
        MqttTransport connection = subscribed(StrayMessages.FOREIGN_FILTERS);
        log.accept("junk is counted only on the topics that a process subscribes to, and on "
                + String.join(" ", StrayMessages.FOREIGN_FILTERS) + ": " + cause + ".");
        return connection;
    }

    private void giveUp(@Nullable String cause) {
        log.accept("junk is counted only on the topics that a process subscribes to: " + cause);
    }

    private void watch(MqttTransport first, boolean everything) {
        try {
            boolean exceeded = readWithinAllowance(first, true, everything);
            if (exceeded && everything) {
                // A new connection leaves behind whatever the broker has queued for the old one.
                exceeded = readWithinAllowance(narrowed("the run carries " + TrafficAllowance.EXCESS), false, false);
            }
            if (exceeded) {
                giveUp("stray topics carry " + TrafficAllowance.EXCESS + ".");
            }
        } catch (RunFailure | InterruptedException e) {
            giveUp(e.getMessage());
        }
    }

    /**
     * Reads until the watcher is closed or the allowance is exceeded, says whether it was the latter, and hangs up. Each
     * connection is given the retained messages anew, so only one {@code countsRetained}.
     */
    private boolean readWithinAllowance(MqttTransport connection, boolean countsRetained, boolean everything)
            throws InterruptedException {
        try (connection) {
            var allowance = new TrafficAllowance(System.nanoTime());
            while (!closed) {
                RawMessage message = connection.arrival(everything ? 0 : IDLE_WAIT_MICROS);
                if (message == null) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                } else if (EchoProbe.isProbe(message.payload())) {
                    // A process that starts is testing the broker, which is neither junk nor the run's traffic.
                } else if (!allowance.admits(message.payload().length, System.nanoTime())) {
                    return true;
                } else if (countsRetained || !message.retained()) {
                    see(message, connection.prefix);
                }
            }
            return false;
        }
    }

    private void see(RawMessage message, String prefix) {
        // The filter # also matches the run's own level, which is one character shorter than the prefix.
        String whole = TopicEscapes.unescape(message.topic(), broker.limits());
        String topic = whole.substring(Math.min(prefix.length(), whole.length()));
        // Under a packet limit even a radio message may come in parts. The emulation plane's are never decoded.
        byte[] bytes = topic.startsWith("emu/") ? message.payload() : fragments.join(topic, message.payload());
        if (bytes != null) {
            strays.see(topic, () -> message.retained() ? null : codec.decode(topic, bytes));
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
