package v2x.protocol.transport;

import java.util.IdentityHashMap;
import v2x.protocol.EmuMessage;

/** Does {@link Transport#send} under one prefix, without making and hashing a topic anew in each round. */
public final class EmuSender {
    private final Transport transport;
    private final String prefix;
    private final IdentityHashMap<Class<?>, String> topics = new IdentityHashMap<>(8);

    public EmuSender(Transport transport, String prefix) {
        this.transport = transport;
        this.prefix = prefix;
    }

    public void send(EmuMessage message) {
        String topic = topics.get(message.getClass());
        if (topic == null) {
            topic = prefix + EmuMessage.KINDS.get(message.getClass());
            topics.put(message.getClass(), topic);
        }
        transport.publish(topic, message);
    }
}
