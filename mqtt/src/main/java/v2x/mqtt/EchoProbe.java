package v2x.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import v2x.mqtt.socket.RawMessage;
import v2x.network.transport.RunFailure;

/**
 * Sends test messages to itself, and says what became of them. In MQTT 3.1.1 a broker has no way to refuse a publication
 * but to drop it or to hang up. Other messages that arrive meanwhile are kept for the connection's owner.
 */
final class EchoProbe {
    enum EchoOutcome {
        ECHOED,
        TOPIC_CHANGED,
        DROPPED,
        SUBSCRIPTION_REFUSED,
        HUNG_UP
    }

    private static final String START = "{\"probe\":\"";
    private static final byte[] START_BYTES = START.getBytes(UTF_8);
    private static final int TOKEN_CHARS = 36;
    private static final int TRIES = 4;
    private static final long TRY_NANOS = 250_000_000;
    private static final long POLL_MICROS = 20_000;
    private static final long RECONNECT_NANOS = 6_000_000_000L;

    private final MqttTransport transport;
    private final List<RawMessage> others = new ArrayList<>();

    EchoProbe(MqttTransport transport) {
        this.transport = transport;
    }

    /** Whether it is a test message of any process. Those are no junk. */
    static boolean isProbe(byte[] payload) {
        int length = START_BYTES.length;
        return payload.length > length + TOKEN_CHARS && Arrays.equals(payload, 0, length, START_BYTES, 0, length);
    }

    /** A JSON object, padded with spaces to {@code bytes} if it is shorter. */
    static byte[] payload(String token, int bytes) {
        String text = START + token + "\"";
        return (text + " ".repeat(Math.max(0, bytes - text.length() - 1)) + "}").getBytes(UTF_8);
    }

    /** One small message. A hang-up counts only if it happens twice, since the broker may just have restarted. */
    EchoOutcome send(String topic) {
        EchoOutcome outcome = send(topic, 0);
        return outcome == EchoOutcome.HUNG_UP ? send(topic, 0) : outcome;
    }

    /** One message in a packet of that size. */
    EchoOutcome send(String topic, int packetBytes) {
        return sendTogether(List.of(topic), packetBytes).get(0);
    }

    /** The outcome for each topic. A refused subscription or a hang-up is given for all that had not come back. */
    List<EchoOutcome> sendTogether(List<String> topics, int packetBytes) {
        List<String> tokens =
                topics.stream().map(topic -> UUID.randomUUID().toString()).toList();
        var topicByToken = new HashMap<String, String>();
        // The connection's owner may listen to a real topic, and must go on hearing it.
        List<String> borrowed =
                topics.stream().filter(topic -> !transport.isSubscribed(topic)).toList();
        EchoOutcome otherwise;
        try {
            otherwise = exchange(topics, tokens, packetBytes, topicByToken);
            transport.unsubscribe(borrowed);
            awaitConnection();
        } finally {
            transport.putBack(others);
            others.clear();
        }
        var outcomes = new ArrayList<EchoOutcome>();
        for (int i = 0; i < topics.size(); i++) {
            String arrivedOn = topicByToken.get(tokens.get(i));
            outcomes.add(
                    arrivedOn == null
                            ? otherwise
                            : arrivedOn.equals(transport.onBroker(topics.get(i)))
                                    ? EchoOutcome.ECHOED
                                    : EchoOutcome.TOPIC_CHANGED);
        }
        return outcomes;
    }

    /** Returns the outcome of those that are not in {@code topicByToken} afterwards. */
    private EchoOutcome exchange(
            List<String> topics, List<String> tokens, int packetBytes, Map<String, String> topicByToken) {
        int hangUps = transport.hangUps();
        for (int answered = 0; ; answered++) {
            // An answer to this shows that the broker is at work, and has read all that was sent before.
            try {
                if (!transport.subscribeConfirmed(topics) || transport.hangUps() != hangUps) {
                    return EchoOutcome.HUNG_UP;
                }
            } catch (RunFailure refused) {
                return EchoOutcome.SUBSCRIPTION_REFUSED;
            }
            // A large message is not repeated, since on a slow link it may still be under way.
            boolean sends = answered < (packetBytes > 0 ? 1 : TRIES - 1);
            for (int i = 0; i < topics.size() && sends; i++) {
                if (!topicByToken.containsKey(tokens.get(i))) {
                    int payloadBytes = packetBytes - MqttTransport.headerBytes(transport.onBroker(topics.get(i)));
                    transport.queueUnchecked(topics.get(i), payload(tokens.get(i), payloadBytes));
                }
            }
            long untilNanos = System.nanoTime() + TRY_NANOS;
            while (System.nanoTime() - untilNanos < 0 && transport.hangUps() == hangUps) {
                RawMessage echo = nextProbe();
                if (echo != null) {
                    topicByToken.put(new String(echo.payload(), START.length(), TOKEN_CHARS, UTF_8), echo.topic());
                    if (topicByToken.keySet().containsAll(tokens)) {
                        return EchoOutcome.ECHOED;
                    }
                }
            }
            if (answered == TRIES - 1) {
                return transport.hangUps() == hangUps ? EchoOutcome.DROPPED : EchoOutcome.HUNG_UP;
            }
        }
    }

    private @Nullable RawMessage nextProbe() {
        RawMessage message = next(transport, POLL_MICROS);
        if (message != null && !isProbe(message.payload())) {
            others.add(message);
            return null;
        }
        return message;
    }

    static @Nullable RawMessage next(MqttTransport transport, long waitMicros) {
        try {
            return transport.arrival(waitMicros);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailure("it was interrupted.", e);
        }
    }

    private void awaitConnection() {
        long untilNanos = System.nanoTime() + RECONNECT_NANOS;
        while (transport.outage().isPresent()) {
            if (System.nanoTime() - untilNanos > 0) {
                throw new RunFailure(transport.outage().orElse("the broker was away") + " for "
                        + TimeUnit.NANOSECONDS.toSeconds(RECONNECT_NANOS)
                        + " s since a test message. Check that it still runs.");
            }
            var unused = nextProbe();
        }
    }
}
