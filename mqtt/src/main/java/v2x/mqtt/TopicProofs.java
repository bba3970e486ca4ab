package v2x.mqtt;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import v2x.core.message.Packet;
import v2x.protocol.transport.Transport;

/**
 * Proves each kind of radio topic before its first message, for a host that is started by hand. It learns only from the
 * conductor whether its nodes are vehicles or RSUs.
 */
public final class TopicProofs implements Transport {
    private final MqttTransport transport;
    private final Set<Character> provenInitials = new HashSet<>();

    public TopicProofs(MqttTransport transport) {
        this.transport = transport;
    }

    @Override
    public long publish(String topic, Object message) {
        // The first letter tells vehicle/, rsu/ and heard/ apart. An outage is the watchdog's matter.
        if (message instanceof Packet && provenInitials.add(topic.charAt(0)) && outage().isEmpty()) {
            BrokerChecks.requireTopics(transport, List.of(TopicBranch.ofSender(topic)));
        }
        return transport.publish(topic, message);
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
