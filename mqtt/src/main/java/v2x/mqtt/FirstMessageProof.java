package v2x.mqtt;

import java.util.ArrayList;
import java.util.List;
import v2x.mqtt.socket.RawMessage;
import v2x.network.transport.RunFailure;

/**
 * Proves a branch of topics by the echo of a real message. Users' scripts read every branch but {@code emu/}, so test
 * messages go there only to name the cause once the echo has failed to come.
 */
final class FirstMessageProof {
    private static final long ECHO_NANOS = 750_000_000;
    private static final long LATE_ECHO_NANOS = 250_000_000;
    private static final long POLL_MICROS = 20_000;

    private final MqttTransport transport;
    private final String topic;
    private final TopicBranch branch;

    /** If the connection's owner does not listen to the topic, it must not get the echo either. */
    private final boolean borrowed;

    private final int hangUps;
    private final List<RawMessage> forOwner = new ArrayList<>();

    private FirstMessageProof(MqttTransport transport, String topic) {
        this.transport = transport;
        this.topic = topic;
        branch = TopicBranch.ofSender(topic);
        borrowed = !transport.hears(topic);
        hangUps = transport.hangUps();
    }

    /** Runs {@code publish} once, which sends on {@code topic}, and fails if the broker refuses that topic's branch. */
    static void require(MqttTransport transport, String topic, Runnable publish) {
        if (transport.outage().isPresent()) {
            publish.run(); // an outage is the watchdog's matter
            return;
        }
        var proof = new FirstMessageProof(transport, topic);
        if (!proof.echoes(publish)) {
            BrokerChecks.requireTopics(transport, List.of(proof.branch));
        }
    }

    private boolean echoes(Runnable publish) {
        try {
            boolean listening = listen();
            publish.run();
            return listening && (awaitEcho(ECHO_NANOS) || (brokerHasCaughtUp() && awaitEcho(LATE_ECHO_NANOS)));
        } finally {
            if (borrowed) {
                // Confirmed, or the topic's next message could overtake the request and come back too.
                var unused = transport.unsubscribeConfirmed(topic);
            }
            transport.putBack(forOwner);
        }
    }

    private boolean listen() {
        try {
            return !borrowed || transport.subscribeConfirmed(List.of(topic));
        } catch (RunFailure refused) {
            return false;
        }
    }

    /** Tells a slow broker from one that drops, by a request that changes nothing and is answered in its turn. */
    private boolean brokerHasCaughtUp() {
        return transport.hangUps() == hangUps && transport.unsubscribeConfirmed(branch.probeTopic());
    }

    private boolean awaitEcho(long waitNanos) {
        String whole = transport.onBroker(topic);
        long untilNanos = System.nanoTime() + waitNanos;
        while (transport.hangUps() == hangUps) {
            boolean overdue = System.nanoTime() - untilNanos > 0;
            RawMessage message = EchoProbe.next(transport, POLL_MICROS);
            boolean onTopic = message != null && message.topic().equals(whole);
            if (message != null && !(onTopic && borrowed)) {
                forOwner.add(message);
            }
            if (message != null && onTopic && !message.retained()) {
                return true;
            }
            if (overdue) {
                break;
            }
        }
        return false;
    }
}
