package v2x.mqtt;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import v2x.mqtt.socket.PromptStartModule;
import v2x.protocol.InstanceIds;

/** Paho's client on our own sockets: how it logs in, and how it ends. */
final class PahoClient extends MqttAsyncClient {
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    /** A cut cable closes no socket. This finds it in time to reconnect within the usual --node-timeout. */
    private static final int KEEP_ALIVE_S = 2;

    /** With its prefix and suffix, a client id then stays below the 128 bytes that AWS IoT allows. */
    private static final int MOST_NAME_CHARS = 100;

    private static final int RELEASE_AFTER_S = 5;

    static {
        PAHO_LOG.setLevel(Level.OFF);
    }

    private final Supplier<NetworkModule> sockets;
    private volatile boolean ended;

    PahoClient(String name, Supplier<NetworkModule> sockets) throws MqttException {
        // Paho cannot parse every host name, and needs none, since the sockets are ours.
        super("tcp://unused", clientId(name), new MemoryPersistence());
        this.sockets = sockets;
    }

    /** Brokers differ in what else they allow; the suffix keeps a second process from displacing the first. */
    private static String clientId(String name) {
        String letters = name.replaceAll("[^\\w-]", "");
        return "v2x-" + letters.substring(0, Math.min(letters.length(), MOST_NAME_CHARS)) + "-"
                + InstanceIds.fresh().substring(0, 8);
    }

    static MqttConnectOptions options(BrokerAddress broker) {
        var options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setKeepAliveInterval(broker.onLoopback() ? 30 : KEEP_ALIVE_S);
        options.setAutomaticReconnect(true);
        options.setMaxReconnectDelay(1000);
        options.setMaxInflight(60_000);
        if (broker.username() != null) {
            options.setUserName(broker.username());
        }
        if (broker.password() != null) {
            options.setPassword(broker.password().toCharArray());
        }
        return options;
    }

    @Override
    protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions options) throws MqttException {
        if (ended) {
            throw new MqttException(MqttException.REASON_CODE_CLIENT_CLOSED);
        }
        return new NetworkModule[] {new PromptStartModule(sockets.get())};
    }

    /**
     * Hangs up for good. Paho's {@code close} sets fields to null that its threads still read while they wind down, and
     * they would print a NullPointerException, so it comes later.
     */
    void end() {
        ended = true;
        try {
            disconnect(0).waitForCompletion(1000);
        } catch (MqttException notConnected) {
            abandon();
        }
        CompletableFuture.delayedExecutor(RELEASE_AFTER_S, TimeUnit.SECONDS, Runnable::run)
                .execute(this::release);
    }

    private void abandon() {
        try {
            disconnectForcibly(0, 1, false);
        } catch (MqttException | RuntimeException e) {
            // There is no connection left to end.
        }
    }

    private void release() {
        if (isConnected()) {
            // An attempt to reconnect was under way at the end.
            end();
            return;
        }
        try {
            close(true);
        } catch (MqttException stillConnecting) {
            end();
        }
    }
}
