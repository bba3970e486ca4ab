package v2x.gateway.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.message.AppMessage;
import v2x.core.message.TopicFilters;
import v2x.core.scenario.AppSpec;
import v2x.core.scenario.Network;
import v2x.gateway.app.AppCounter.AppOutcome;
import v2x.input.config.InputErrors;

/**
 * One node's broker: it passes messages between its clients, and between them and the node's radio. But for its outbox,
 * only the server's thread may use it.
 */
final class AppEndpoint {
    final String node;
    final AppOutbox outbox = new AppOutbox();

    /** By client id. */
    final Map<String, AppSession> sessions = new LinkedHashMap<>();

    /** Whether the run is over, so that hanging up sets off no will. */
    boolean closed;

    private final List<AppSpec> entries;
    private final Network network;
    private final AppCounter counter;
    private final RetainedMessages retained = new RetainedMessages();

    /** Empty while it has no vehicle on the road. */
    private byte[] state = {};

    AppEndpoint(String node, List<AppSpec> entries, Network network, AppCounter counter) {
        this.node = node;
        this.entries = entries;
        this.network = network;
        this.counter = counter;
    }

    /** Takes what a client has published. The other clients here get it at once, whatever becomes of it on the radio. */
    void publish(AppSession from, String topic, byte[] payload, boolean retain) {
        if (!TopicFilters.isTopic(topic) || topic.startsWith(AppMessage.RESERVED)) {
            counter.count(AppOutcome.LOCAL);
            counter.warnOnce(
                    "topic",
                    node,
                    "a message on " + InputErrors.quote(topic) + " went to nobody. Use a topic of up to "
                            + TopicFilters.MOST_BYTES + " bytes that does not start with " + AppMessage.RESERVED + ".");
            return;
        }
        AppSpec entry = AppSpec.carrying(entries, topic);
        if (entry != null) {
            queue(AppMessage.of(topic, payload, retain), entry.mostBytes(network));
        } else {
            counter.count(
                    AppOutcome.LOCAL,
                    node,
                    InputErrors.quote(topic)
                            + " stays on board. For it to cross the radio, add it to topics under apps.");
        }
        distribute(from, topic, payload, retain);
    }

    private void queue(AppMessage message, int mostBytes) {
        if (message.sizeBytes() > mostBytes) {
            refuseAsTooLarge(message.sizeBytes() + " bytes", mostBytes);
        } else if (outbox.offer(message)) {
            counter.count(AppOutcome.QUEUED);
        } else {
            counter.count(
                    AppOutcome.DROPPED,
                    node,
                    "more than " + AppOutbox.MOST_MESSAGES_PER_S + " messages or " + AppOutbox.MOST_BYTES_PER_S
                            + " bytes came in one simulated second. The rest are dropped and counted.");
        }
    }

    void refuseAsTooLarge(String size, int mostBytes) {
        counter.count(
                AppOutcome.TOO_LARGE,
                node,
                "a message of " + size + " was not sent, since the radio carries at most " + mostBytes
                        + ". Publish smaller ones.");
    }

    /** Takes what the radio has delivered. Its sender may have topics that this node has not. */
    void receive(AppMessage message) {
        if (AppSpec.carrying(entries, message.topic()) != null) {
            counter.count(AppOutcome.RECEIVED);
            distribute(null, message.topic(), message.payload(), message.retain());
        }
    }

    void showState(byte[] json) {
        state = json;
        if (json.length > 0) {
            distribute(null, AppGateway.STATE_TOPIC, json, false);
        }
    }

    private void distribute(@Nullable AppSession from, String topic, byte[] payload, boolean retain) {
        if (retain && !retained.put(topic, payload)) {
            counter.warnOnce(
                    "retained",
                    node,
                    "a message was passed on but not retained, since the limit is " + RetainedMessages.MOST_TOPICS
                            + " topics and " + RetainedMessages.MOST_BYTES + " bytes.");
        }
        for (AppSession session : List.copyOf(sessions.values())) {
            if (session.wants(topic, session.equals(from))) {
                send(session, topic, payload, false);
            }
        }
    }

    /** Gives a new subscription the retained messages that it matches, of which the state is one. */
    void sendRetained(AppSession session, String filter) {
        if (state.length > 0 && TopicFilters.overlap(filter, AppGateway.STATE_TOPIC)) {
            send(session, AppGateway.STATE_TOPIC, state, true);
        }
        retained.forEachMatching(filter, (topic, payload) -> send(session, topic, payload, true));
    }

    private void send(AppSession session, String topic, byte[] payload, boolean asRetained) {
        if (!session.send(topic, payload, asRetained)) {
            counter.count(
                    AppOutcome.UNREAD, node, "a subscriber has stopped reading, and misses messages until it does.");
        }
    }
}
