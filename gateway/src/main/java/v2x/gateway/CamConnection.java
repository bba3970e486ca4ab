package v2x.gateway;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.gateway.cam.Cam;
import v2x.gateway.cam.CamDialect;
import v2x.gateway.cam.MalformedCamException;
import v2x.gateway.station.CamOutcome;
import v2x.input.config.InputErrors;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.socket.RawMessage;
import v2x.network.protocol.CamCounts;
import v2x.network.transport.RunFailure;

/** The connection to the CAMs' broker, on a thread of its own with bounded queues, so that it cannot hold up a run. */
final class CamConnection {
    private static final int MOST_OUTGOING = 50_000;
    private static final int MOST_INCOMING = 2000;
    private static final long POLL_MICROS = 5000;
    private static final long CLOSE_WAIT_MS = 4500;
    private static final long ECHO_WAIT_MS = 2000;

    record Incoming(Cam cam, long arrivedMs, boolean retained) {}

    private final MqttTransport connection;
    private final CamDialect dialect;
    private final String ownFilter;
    private final boolean readsStations;
    private final RelayedCams relayed;
    private final CamDeliveryCheck delivery = new CamDeliveryCheck();
    private final Consumer<String> warn;
    private final BlockingQueue<Supplier<CamDialect.Publication>> outgoing = new ArrayBlockingQueue<>(MOST_OUTGOING);
    private final BlockingQueue<Incoming> incoming = new ArrayBlockingQueue<>(MOST_INCOMING);
    private final AtomicLong published = new AtomicLong();
    private final AtomicLong malformed = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final Thread thread = new Thread(this::run, "cam-connection");
    private volatile boolean closing;
    private long offered;
    private boolean disconnected;
    private boolean refusalReported;

    /** Takes over the connection, which has subscribed to the dialect's filters if it {@code readsStations}. */
    CamConnection(
            MqttTransport connection,
            CamDialect dialect,
            CamDialect.TopicQueue queue,
            boolean readsStations,
            Consumer<String> warn) {
        this.readsStations = readsStations;
        ownFilter = dialect.filter(queue);
        relayed = new RelayedCams(dialect.filters());
        this.connection = connection;
        this.dialect = dialect;
        this.warn = warn;
        thread.setDaemon(true);
        thread.start();
    }

    /** The message is made on the connection's thread. */
    void send(Supplier<CamDialect.Publication> message) {
        offered++;
        var unused = outgoing.offer(message);
    }

    @Nullable
    Incoming next() {
        return incoming.poll();
    }

    private void run() {
        try (connection) {
            listenForOwnCams();
            while (!closing) {
                sendAll();
                receive();
            }
            sendAll();
            while (delivery.unansweredFor(0)
                    && !refusalReported
                    && connection.outage().isEmpty()) {
                receive();
            }
            connection.finishSending(ownFilter);
        } catch (InterruptedException | RuntimeException e) {
            warn.accept("the run goes on without CAMs: " + RunFailure.describe(e));
        }
    }

    /** A user who may publish but not read is refused or hung up on, and must not ask again at each reconnection. */
    private void listenForOwnCams() {
        boolean granted;
        try {
            granted = readsStations || connection.subscribeConfirmed(List.of(ownFilter));
        } catch (RunFailure mayNotRead) {
            granted = false;
        }
        if (!granted) {
            connection.unsubscribe(List.of(ownFilter));
        }
    }

    private void receive() throws InterruptedException {
        RawMessage arrival = connection.arrival(POLL_MICROS);
        if (arrival != null && !arrival.retained() && delivery.provenBy(arrival.payload()) && !readsStations) {
            connection.unsubscribe(List.of(ownFilter));
        }
        if (arrival != null && readsStations) {
            take(arrival);
        }
        if (!refusalReported && !disconnected && delivery.unansweredFor(ECHO_WAIT_MS)) {
            refusalReported = true;
            warn.accept(
                    "no CAM came back from the broker, so its ACL probably refuses them. They count as unsent until one"
                            + " does. Let this user publish and read " + ownFilter + ".");
        }
    }

    private void sendAll() {
        String outage = connection.outage().orElse(null);
        if (outage != null && !disconnected) {
            warn.accept("CAMs are not getting through: " + outage + ". The run goes on, and reconnects when it can.");
        }
        disconnected = outage != null;
        for (int left = outgoing.size(); left > 0; left--) {
            Supplier<CamDialect.Publication> next = outgoing.poll();
            if (next != null && !disconnected) {
                CamDialect.Publication message = next.get();
                connection.queue(message.topic(), message.payload());
                delivery.sent(message.payload());
                published.incrementAndGet();
            }
        }
    }

    /** What is malformed stops here, so that it takes no room from a station's CAMs. */
    private void take(RawMessage arrival) {
        try {
            Cam cam = dialect.read(arrival.payload());
            long arrivedMs = arrival.atNanos() / 1_000_000;
            if (!relayed.isCopy(arrival.topic(), cam, arrivedMs)
                    && !incoming.offer(new Incoming(cam, arrivedMs, arrival.retained()))) {
                dropped.incrementAndGet();
            }
        } catch (MalformedCamException e) {
            if (malformed.incrementAndGet() == 1) {
                warn.accept(CamOutcome.explanation(
                        "on " + InputErrors.quote(arrival.topic()), "malformed", String.valueOf(e.getMessage())));
            }
        }
    }

    /** The connection's own counts, with the {@code outcomes} of the CAMs that it passed on. */
    CamCounts counts(Map<CamOutcome.Kind, Long> outcomes) {
        long delivered = delivery.proven() ? published.get() : 0;
        return new CamCounts(
                delivered,
                offered - delivered,
                outcomes.getOrDefault(CamOutcome.Kind.ACCEPTED, 0L),
                malformed.get(),
                outcomes.getOrDefault(CamOutcome.Kind.STALE, 0L),
                outcomes.getOrDefault(CamOutcome.Kind.FAR, 0L),
                outcomes.getOrDefault(CamOutcome.Kind.NO_POSITION, 0L),
                outcomes.getOrDefault(CamOutcome.Kind.IGNORED, 0L),
                dropped.get());
    }

    void close() {
        if (!closing) {
            closing = true;
            try {
                thread.join(CLOSE_WAIT_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            outgoing.clear();
        }
    }
}
