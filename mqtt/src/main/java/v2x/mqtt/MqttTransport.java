package v2x.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.Socket;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttCallbackExtended;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.input.config.TypeCatalogue;
import v2x.mqtt.codec.MessageCodec;
import v2x.mqtt.codec.MessageFragments;
import v2x.mqtt.socket.DirectPublishSocket;
import v2x.mqtt.socket.PahoPath;
import v2x.mqtt.socket.PublishPath;
import v2x.mqtt.socket.RawMessage;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.transport.Envelope;
import v2x.protocol.transport.SubscriptionIndex;
import v2x.protocol.transport.Transport;

/** A run's topics on a real broker, at QoS 0 with a clean session. Only one thread may use it. */
public final class MqttTransport implements Transport, AutoCloseable {
    private static final int ANSWER_WAIT_S = 5;

    /** AWS IoT's limit. */
    private static final int FILTERS_PER_REQUEST = 8;

    private static final int SUBSCRIPTION_REFUSED = 0x80;

    private BrokerAddress broker;
    final String prefix;
    private final PahoClient client;
    private final BlockingQueue<RawMessage> arrivals = new LinkedBlockingQueue<>();
    private final AtomicBoolean mustResubscribe = new AtomicBoolean();
    private final AtomicInteger hangUps = new AtomicInteger();
    private final Deque<RawMessage> putBack = new ArrayDeque<>();
    private final Set<String> filters = new LinkedHashSet<>();
    private final MessageCodec codec =
            new MessageCodec(TypeCatalogue.installed().messageKinds());
    private final MessageFragments fragments = new MessageFragments();
    private final ResentPackets resent = new ResentPackets();
    private volatile PublishPath path;
    private boolean readAhead;
    private boolean provesNextQueued;

    private MqttTransport(BrokerAddress broker, BrokerSockets sockets, String prefix, String name)
            throws MqttException {

        this.broker = broker;
        this.prefix = prefix;
        client = new PahoClient(name, () -> sockets.module(ANSWER_WAIT_S, this::newSocket));
        path = new PahoPath(client, arrivals);
        client.setCallback(new Callback());
    }

    /** Connects, trying again for as long as {@code keepTrying} holds unless the broker itself says no. */
    public static MqttTransport connect(BrokerAddress broker, String run, String process, BooleanSupplier keepTrying) {
        return open(broker, "v2x/" + run + "/", run + "-" + process, keepTrying);
    }

    /** Connects at the first attempt or not at all, for topics that are no run's. Use {@link #queue} and {@link #arrival}. */
    public static MqttTransport connectToAllTopics(BrokerAddress broker, String name) {
        return open(broker, "", name, () -> false);
    }

    private static MqttTransport open(BrokerAddress broker, String prefix, String name, BooleanSupplier keepTrying) {
        MqttConnectOptions options = PahoClient.options(broker);
        var sockets = new BrokerSockets(broker);
        while (true) {
            MqttTransport transport = null;
            try {
                transport = new MqttTransport(broker, sockets, prefix, name);
                transport.client.connect(options).waitForCompletion(ANSWER_WAIT_S * 2000L);
                return transport;
            } catch (MqttException e) {
                if (transport != null) {
                    transport.close();
                }
                ConnectFailure failure = ConnectFailure.of(e, broker, sockets.certificateRequested());
                if (!failure.temporary() || !keepTrying.getAsBoolean()) {
                    throw new RunFailure(failure.cause(), e);
                }
                LockSupport.parkNanos(250_000_000);
            }
        }
    }

    /** Paho asks for one at each attempt to connect over plain TCP. */
    private Socket newSocket() {
        var socket = new DirectPublishSocket(arrivals);
        path = socket;
        return socket;
    }

    @Override
    public long publish(String topic, Object message) {
        byte[] bytes = MessageCodec.encode(message);
        if (message instanceof Packet && bytes.length > MessageFragments.MOST_BYTES) {
            throw new RunFailure(
                    "a message on " + topic + " has " + bytes.length + " bytes, but the radio's limit is 256 KB.");
        }
        String whole = onBroker(topic);
        BrokerLimits limits = broker.limits();
        int partBytes = limits.limitsPackets()
                ? Math.min(MessageFragments.MOST_BYTES, limits.packetBytes() - headerBytes(whole))
                : MessageFragments.MOST_BYTES;
        for (byte[] part : MessageFragments.split(bytes, partBytes)) {
            path.publish(whole, part);
        }
        // These come in batches, which end with a report or with the next poll.
        if (!(message instanceof Packet || message instanceof EmuMessage.Step || message instanceof EmuMessage.Frame)) {
            flush();
        }
        return message instanceof Packet ? MessageCodec.fingerprint(bytes) : 0;
    }

    @Override
    public void resend(String topic, Packet packet) {
        publish(topic, packet);
        if (resent.isStuck(topic, packet.seq(), System.nanoTime())) {
            BrokerChecks.requireTopic(this, topic);
        }
    }

    /** The address, with the limits that have been found. Make a run's other connections with this one. */
    public BrokerAddress broker() {
        return broker;
    }

    void keepWithin(BrokerLimits limits) {
        broker = broker.with(limits);
    }

    /** A topic or filter of the run, as the broker sees it. */
    String onBroker(String topic) {
        return TopicEscapes.escape(prefix + topic, broker.limits());
    }

    /** The most that a packet on this whole topic adds to its payload. */
    static int headerBytes(String topic) {
        return 1 + 3 + 2 + topic.getBytes(UTF_8).length;
    }

    /** Sends bytes as they are, by the next {@link #flush} or {@link #poll}. The topic is a whole one. */
    public void queue(String topic, byte[] bytes) {
        if (broker.limits().largerRefused()
                && bytes.length >= 2L * broker.limits().packetBytes()) {
            throw new RunFailure("a message on " + topic + " has " + bytes.length
                    + " bytes and cannot be split, but the broker at " + broker + " "
                    + broker.limits().describePackets() + ". Raise that limit.");
        }
        String whole = TopicEscapes.escape(topic, broker.limits());
        if (provesNextQueued) {
            provesNextQueued = false;
            FirstMessageProof.require(this, topic.substring(prefix.length()), () -> path.publish(whole, bytes));
        } else {
            path.publish(whole, bytes);
        }
    }

    /** Has the next {@link #queue}, which must be on a node's topic of the run, fail if the broker refuses its branch. */
    public void proveNextQueued() {
        provesNextQueued = true;
    }

    /** Sends bytes of any size on a topic of the run. */
    void queueUnchecked(String topic, byte[] bytes) {
        path.publish(onBroker(topic), bytes);
    }

    /** Has the broker keep a message on a topic of the run, or with no bytes forget it. */
    void retain(String topic, byte[] bytes) {
        try {
            path.leaveReadingToPaho();
            client.publish(onBroker(topic), bytes, 0, true).waitForCompletion(ANSWER_WAIT_S * 1000L);
        } catch (MqttException e) {
            // The caller finds that it was not kept.
        }
    }

    public void flush() {
        path.flush();
    }

    @Override
    public void subscribe(Collection<String> added) {
        var unused = subscribeConfirmed(added);
    }

    boolean isSubscribed(String filter) {
        return filters.contains(filter);
    }

    /** Whether any filter matches this topic. */
    boolean hears(String topic) {
        var index = new SubscriptionIndex<MqttTransport>();
        filters.forEach(filter -> index.add(filter, this));
        return !index.matching(topic).isEmpty();
    }

    /** Says whether the broker has answered. All requests leave before the first answer is awaited. */
    public boolean subscribeConfirmed(Collection<String> added) {
        filters.addAll(added);
        List<String[]> requests = requests(added);
        var tokens = new ArrayList<IMqttToken>();
        int answered = 0;
        try {
            for (String[] some : requests) {
                tokens.add(client.subscribe(some, new int[some.length]));
            }
            if (!tokens.isEmpty()) {
                path.leaveReadingToPaho();
            }
            for (; answered < tokens.size(); answered++) {
                tokens.get(answered).waitForCompletion(ANSWER_WAIT_S * 1000L);
                refuseIfDenied(requests.get(answered), tokens.get(answered).getGrantedQos());
            }
            return true;
        } catch (MqttException e) {
            if (e.getReasonCode() == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
                refuseIfDenied(requests.get(answered), new int[] {SUBSCRIPTION_REFUSED});
            }
            mustResubscribe.set(true);
            return false;
        }
    }

    private List<String[]> requests(Collection<String> wanted) {
        String[] all = wanted.stream().map(this::onBroker).toArray(String[]::new);
        var requests = new ArrayList<String[]>();
        for (int from = 0; from < all.length; from += FILTERS_PER_REQUEST) {
            requests.add(Arrays.copyOfRange(all, from, Math.min(all.length, from + FILTERS_PER_REQUEST)));
        }
        return requests;
    }

    private void refuseIfDenied(String[] asked, int[] granted) {
        for (int i = 0; i < granted.length; i++) {
            if (granted[i] == SUBSCRIPTION_REFUSED) {
                throw aclRefusal("subscribe to " + asked[i]);
            }
        }
    }

    RunFailure aclRefusal(String action) {
        return new RunFailure("the ACL of the broker at " + broker + " does not let " + broker.user() + " " + action
                + ". Grant it, or connect as another user.");
    }

    @Override
    public void unsubscribe(Collection<String> dropped) {
        dropped.forEach(filters::remove);
        try {
            for (String[] some : requests(dropped)) {
                client.unsubscribe(some);
            }
        } catch (MqttException e) {
            // Disconnected, and the next session starts without them.
        }
    }

    /**
     * Ends a subscription, and waits until the broker has read all that was queued. A socket that closes while messages
     * still come in is reset, and the broker then drops what it had yet to read.
     */
    public void finishSending(String filter) {
        try {
            path.finish();
        } catch (MqttException notConnected) {
            return;
        }
        var unused = unsubscribeConfirmed(filter);
    }

    /** Says whether the broker has answered. */
    boolean unsubscribeConfirmed(String filter) {
        filters.remove(filter);
        try {
            IMqttToken token = client.unsubscribe(onBroker(filter));
            path.leaveReadingToPaho();
            token.waitForCompletion(ANSWER_WAIT_S * 1000L);
            return true;
        } catch (MqttException e) {
            return false;
        }
    }

    @Override
    public boolean encodes() {
        return true;
    }

    @Override
    public Optional<String> outage() {
        return client.isConnected()
                ? Optional.empty()
                : Optional.of("the broker at " + broker + " has been out of reach");
    }

    /** How often the connection has been lost. */
    int hangUps() {
        return hangUps.get();
    }

    /** Has {@link #arrival} give these again, before any other. */
    void putBack(List<RawMessage> messages) {
        for (int i = messages.size() - 1; i >= 0; i--) {
            putBack.addFirst(messages.get(i));
        }
    }

    /** The next message of any content, or null if none comes in time. */
    public @Nullable RawMessage arrival(long waitMicros) throws InterruptedException {
        if (mustResubscribe.get() && client.isConnected() && mustResubscribe.getAndSet(false)) {
            subscribe(List.copyOf(filters));
        }
        flush();
        if (!putBack.isEmpty()) {
            return putBack.poll();
        }
        return readAhead
                ? arrivals.poll(waitMicros, TimeUnit.MICROSECONDS)
                : path.next(TimeUnit.MICROSECONDS.toNanos(waitMicros));
    }

    /** Has another thread read all messages as they come, so that their times are true however many wait. */
    public void readAhead() {
        readAhead = true;
    }

    /** The run's next message, or null if none comes in time. */
    public @Nullable Envelope poll(long waitMicros) throws InterruptedException {
        RawMessage arrival = arrival(waitMicros);
        if (arrival == null || EchoProbe.isProbe(arrival.payload())) {
            return null;
        }
        String whole = TopicEscapes.unescape(arrival.topic(), broker.limits());
        if (!whole.startsWith(prefix)) {
            return null;
        }
        String topic = whole.substring(prefix.length());
        byte[] bytes = fragments.join(topic, arrival.payload());
        if (bytes == null) {
            return null;
        }
        // No process of ours retains a message.
        Object body = arrival.retained() ? null : codec.decode(topic, bytes);
        return new Envelope(topic, body, body instanceof Packet ? MessageCodec.fingerprint(bytes) : 0);
    }

    @Override
    public void close() {
        try {
            path.finish();
        } catch (MqttException notConnected) {
            // The last messages are lost with the connection.
        }
        client.end();
    }

    /** Runs on Paho's thread, where waiting for a token would hang, so it only queues messages and sets a flag. */
    private final class Callback implements MqttCallbackExtended {
        @Override
        public void messageArrived(String topic, MqttMessage message) {
            path.onPahoMessage(topic, message);
        }

        @Override
        public void connectComplete(boolean reconnect, String serverUri) {
            if (reconnect) {
                mustResubscribe.set(true);
            }
        }

        @Override
        public void connectionLost(Throwable cause) {
            hangUps.incrementAndGet();
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
