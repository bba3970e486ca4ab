package v2x.mqtt.socket;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;

/** Messages through Paho's own threads, as they must go under TLS and over WebSockets. */
public final class PahoPath implements PublishPath {
    private final MqttAsyncClient client;
    private final BlockingQueue<RawMessage> arrivals;
    private @Nullable IMqttToken lastPublish;

    public PahoPath(MqttAsyncClient client, BlockingQueue<RawMessage> arrivals) {
        this.client = client;
        this.arrivals = arrivals;
    }

    @Override
    public void publish(String topic, byte[] payload) {
        try {
            lastPublish = client.publish(topic, payload, 0, false);
        } catch (MqttException e) {
            lastPublish = null; // Disconnected or backed up: whoever waits for this message will ask again.
        }
    }

    @Override
    public @Nullable RawMessage next(long waitNanos) throws InterruptedException {
        return arrivals.poll(waitNanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public void onPahoMessage(String topic, MqttMessage message) {
        arrivals.add(new RawMessage(topic, message.getPayload(), message.isRetained()));
    }

    @Override
    public void finish() throws MqttException {
        if (lastPublish != null && client.isConnected()) {
            lastPublish.waitForCompletion(1000);
        }
    }
}
