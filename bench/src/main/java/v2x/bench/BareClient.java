package v2x.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.internal.TCPNetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.TlsFiles;
import v2x.mqtt.socket.RawMessage;

/** Bytes in and out of a broker on loopback, at QoS 0. */
interface BareClient {
    long PATIENCE_MICROS = 60_000_000;

    void subscribe(String topic) throws MqttException;

    void publish(String topic, byte[] payload) throws MqttException;

    /** Null if nothing comes for a minute. */
    byte @Nullable [] next() throws InterruptedException;

    void close() throws MqttException;

    static BareClient connect(String kind, int port, String name) throws MqttException {
        return kind.equals("paho")
                ? new Paho(port, name)
                : new Ours(MqttTransport.connectToAllTopics(
                        BrokerAddress.parse("mqtt://127.0.0.1:" + port, TlsFiles.NONE, System.getenv()), name));
    }

    /** The emulator's own transport. */
    record Ours(MqttTransport transport) implements BareClient {
        @Override
        public void subscribe(String topic) {
            transport.subscribe(List.of(topic));
        }

        @Override
        public void publish(String topic, byte[] payload) {
            transport.queue(topic, payload);
        }

        @Override
        public byte @Nullable [] next() throws InterruptedException {
            RawMessage arrival = transport.arrival(PATIENCE_MICROS);
            return arrival == null ? null : arrival.payload();
        }

        @Override
        public void close() {
            transport.close();
        }
    }

    /** Paho as it comes, but for TCP_NODELAY and its limit on messages in flight. */
    final class Paho implements BareClient, MqttCallback {
        private final BlockingQueue<byte[]> arrivals = new LinkedBlockingQueue<>();
        private final MqttAsyncClient client;
        private IMqttToken last;

        Paho(int port, String name) throws MqttException {
            var connection = new TCPNetworkModule(SocketFactory.getDefault(), "127.0.0.1", port, name) {
                @Override
                public void start() throws IOException, MqttException {
                    super.start();
                    socket.setTcpNoDelay(true);
                }
            };
            client = new MqttAsyncClient("tcp://127.0.0.1:" + port, name, new MemoryPersistence()) {
                @Override
                protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions options) {
                    return new NetworkModule[] {connection};
                }
            };
            client.setCallback(this);
            var options = new MqttConnectOptions();
            options.setMaxInflight(60_000);
            last = client.connect(options);
            last.waitForCompletion();
        }

        @Override
        public void subscribe(String topic) throws MqttException {
            client.subscribe(topic, 0).waitForCompletion();
        }

        @Override
        public void publish(String topic, byte[] payload) throws MqttException {
            last = client.publish(topic, payload, 0, false);
        }

        @Override
        public byte @Nullable [] next() throws InterruptedException {
            return arrivals.poll(PATIENCE_MICROS, TimeUnit.MICROSECONDS);
        }

        @Override
        public void close() throws MqttException {
            last.waitForCompletion();
            client.disconnect(0).waitForCompletion();
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            arrivals.add(message.getPayload());
        }

        @Override
        public void connectionLost(Throwable cause) {}

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
