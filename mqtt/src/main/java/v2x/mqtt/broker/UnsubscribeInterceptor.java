package v2x.mqtt.broker;

import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttUnsubscribeMessage;
import java.util.List;
import org.apache.activemq.artemis.core.protocol.mqtt.MQTTInterceptor;
import org.apache.activemq.artemis.core.protocol.mqtt.MQTTUtil;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ServerConsumer;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;

/**
 * Stops a subscription's deliveries before Artemis ends it. Artemis 2.57 waits for a delivery under way while it holds a
 * lock which that delivery needs, and so reads nothing from the client for 30 s.
 */
record UnsubscribeInterceptor(ActiveMQServer server) implements MQTTInterceptor {
    @Override
    public boolean intercept(MqttMessage packet, RemotingConnection connection) {
        if (packet instanceof MqttUnsubscribeMessage request) {
            List<String> addresses = request.payload().topics().stream()
                    .map(filter -> MQTTUtil.getCoreAddressFromMqttTopic(
                            filter, server.getConfiguration().getWildcardConfiguration()))
                    .toList();
            for (ServerSession session : server.getSessions(connection.getID().toString())) {
                for (ServerConsumer consumer : session.getServerConsumers()) {
                    if (addresses.contains(consumer.getQueueAddress().toString())) {
                        consumer.setStarted(false);
                    }
                }
            }
        }
        return true;
    }
}
