package v2x.mqtt;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import v2x.core.message.Packet;
import v2x.protocol.transport.Transport;

/** Proves each kind of a host's radio topics with its first message, since an ACL would show only as silence. */
public final class TopicProofs implements Transport {
    /** Of each kind. A proof takes up to three round trips. */
    private static final int MOST_BRANCHES = 8;

    private final MqttTransport transport;

    /** The first letter tells vehicle/, rsu/ and heard/ apart. */
    private final Map<Character, Set<String>> provenByInitial = new HashMap<>();

    public TopicProofs(MqttTransport transport) {
        this.transport = transport;
    }

    @Override
    public long publish(String topic, Object message) {
        if (!(message instanceof Packet packet) || !takesProof(topic, packet)) {
            return transport.publish(topic, message);
        }
        var fingerprint = new AtomicLong();
        FirstMessageProof.require(transport, topic, () -> fingerprint.set(transport.publish(topic, message)));
        return fingerprint.get();
    }

    /** Further senders of a kind are proved at time zero only, so that no later round waits for them. */
    private boolean takesProof(String topic, Packet packet) {
        Set<String> proven = provenByInitial.computeIfAbsent(topic.charAt(0), initial -> new HashSet<>());
        return (proven.isEmpty() || (packet.tick() == 0 && proven.size() < MOST_BRANCHES))
                && proven.add(TopicBranch.ofSender(topic).prefix());
    }

    @Override
    public void resend(String topic, Packet packet) {
        transport.resend(topic, packet);
    }

    @Override
    public void subscribe(Collection<String> filters) {
        transport.subscribe(filters);
    }

    @Override
    public void unsubscribe(Collection<String> filters) {
        transport.unsubscribe(filters);
    }

    @Override
    public Optional<String> outage() {
        return transport.outage();
    }
}
