package v2x.gateway.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.MqttSecurityException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import v2x.core.InputException;
import v2x.core.config.Plugin;
import v2x.core.frame.AppTransfer;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.core.scenario.Scenario;
import v2x.gateway.station.StationMatcherTest;
import v2x.input.CoreTypes;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.network.protocol.AppCounts;
import v2x.radio.ChannelTypes;

class AppGatewayTest {
    private static final String YAML = """
            duration: 1s
            network: {radio: its-g5}
            defaults: {controller: parked}
            vehicles: [{id: v1, position: 50m}, {id: v2, position: 0m}]
            apps: [{nodes: [v1, v2], topics: ["hazard/#"]}]
            """;
    private static final Scenario SCENARIO = new ScenarioReader(new TypeCatalogue(List.<Plugin>of(
                    new CoreTypes(), new ChannelTypes(), () -> List.of(StationMatcherTest.Parked.class))))
            .read("s.yaml", YAML, new LocalFiles(Path.of("")), List.of());

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final AppGateway gateway =
            new AppGateway(SCENARIO, new AppSettings(AppSettings.LOOPBACK, null, "secret", true), warnings::add);
    private final List<MqttClient> clients = new ArrayList<>();

    /** A Paho client, which notes each message as "topic=payload", with a ! before it if it comes as retained. */
    private final class PahoApp implements MqttCallback {
        final MqttClient mqtt;
        final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

        PahoApp(String node, String id, Consumer<MqttConnectOptions> change) throws MqttException {
            mqtt = new MqttClient("tcp://127.0.0.1:" + gateway.ports().get(node), id, new MemoryPersistence());
            clients.add(mqtt);
            mqtt.setCallback(this);
            var options = new MqttConnectOptions();
            options.setUserName("anybody");
            options.setPassword("secret".toCharArray());
            change.accept(options);
            mqtt.connect(options);
        }

        PahoApp(String node, String id) throws MqttException {
            this(node, id, options -> {});
        }

        void publish(String topic, String payload, int qos) throws MqttException {
            mqtt.publish(topic, payload.getBytes(UTF_8), qos, false);
        }

        String next() throws InterruptedException {
            return heard.poll(1, TimeUnit.MINUTES);
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            heard.add((message.isRetained() ? "!" : "") + topic + "=" + new String(message.getPayload(), UTF_8));
        }

        @Override
        public void connectionLost(Throwable cause) {
            heard.add("hung up");
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }

    @AfterEach
    void closeAll() throws MqttException {
        for (MqttClient client : clients) {
            client.disconnectForcibly(0, 0, false);
        }
        gateway.close();
    }

    private static AppMessage message(String topic, String payload, boolean retain) {
        return AppMessage.of(topic, payload.getBytes(UTF_8), retain);
    }

    @Test
    void whatMatchesTheTopicsWaitsForTheRadioAtEveryQosAndTheRestStaysOnBoard() throws Exception {
        var neighbour = new PahoApp("v1", "neighbour");
        neighbour.mqtt.subscribe("+/b", 2);
        var app = new PahoApp("v1", "app");

        app.publish("hazard/a", "0", 0);
        app.publish("hazard/a", "1", 1);
        app.publish("v2x/b", "forged", 1);
        app.publish("hazard/a", "x".repeat(2300), 1);
        app.publish("private/b", "own", 1);
        app.publish("hazard/b", "2", 2);

        assertThat(gateway.take("v1", 0.1))
                .containsExactly(
                        message("hazard/a", "0", false),
                        message("hazard/a", "1", false),
                        message("hazard/b", "2", false));
        assertThat(gateway.take("v2", 0.1)).isEmpty();
        assertThat(List.of(neighbour.next(), neighbour.next())).containsExactly("private/b=own", "hazard/b=2");
        assertThat(gateway.counts(2)).isEqualTo(new AppCounts(6, 2, 2, 1, 0, 1, 0, 0));
        assertThat(warnings).anyMatch(text -> text.contains("2313 bytes") && text.contains("at most 2304"));
    }

    @Test
    void anEndpointShowsItsOwnStateAndWhatItsRadioDeliveredThenHangsUp() throws Exception {
        var state = SCENARIO.vehicles().get(0).startState(SCENARIO.road());
        gateway.showState("v1", new Packet("v1", 0, 0, 0, state));
        gateway.showState("v2", new Packet("v2", 0, 0, 0, state));
        gateway.deliver(new AppTransfer("v2", message("hazard/kept", "old", true)));
        gateway.deliver(new AppTransfer("v2", message("hazard/gone", "old", true)));
        gateway.deliver(new AppTransfer("v2", message("hazard/gone", "", true)));
        var app = new PahoApp("v2", "app");
        app.mqtt.subscribe("#");

        gateway.deliver(new AppTransfer("v1", message("hazard/a", "for v1", false)));
        gateway.deliver(new AppTransfer("v2", message("video/a", "not its topic", false)));
        gateway.deliver(new AppTransfer("v2", message("hazard/a", "new", false)));

        assertThat(app.next()).startsWith("!v2x/self/state={\"sender\":\"v2\",");
        assertThat(List.of(app.next(), app.next())).containsExactly("!hazard/kept=old", "hazard/a=new");
        gateway.close();
        assertThat(app.next()).isEqualTo("hung up");
    }

    @Test
    void onlyThePasswordLetsAClientInAndEndsTheWaitForIt() throws Exception {
        assertThatThrownBy(() -> new PahoApp("v1", "a", options -> options.setPassword("wrong".toCharArray())))
                .isInstanceOf(MqttSecurityException.class);
        new PahoApp("v2", "b").mqtt.subscribe("x");

        assertThat(gateway.awaited()).containsExactly("v1");
    }

    @Test
    void aWillGoesOutUnlessItsClientSaidGoodbye() throws Exception {
        var watcher = new PahoApp("v1", "watcher");
        watcher.mqtt.subscribe("hazard/#");

        new PahoApp("v1", "polite", options -> options.setWill("hazard/polite", new byte[0], 0, false))
                .mqtt.disconnect();
        new PahoApp("v1", "broken", options -> options.setWill("hazard/broken", "gone".getBytes(UTF_8), 1, false))
                .mqtt.disconnectForcibly(0, 0, false);

        assertThat(watcher.next()).isEqualTo("hazard/broken=gone");
        assertThat(gateway.take("v1", 0.1)).containsExactly(message("hazard/broken", "gone", false));
    }

    @Test
    void aClientThatComesBackTakesOverItsSessionWithItsSubscriptions() throws Exception {
        var first = new PahoApp("v2", "app", options -> options.setCleanSession(false));
        first.mqtt.subscribe("hazard/+");

        var second = new PahoApp("v2", "app", options -> options.setCleanSession(false));
        gateway.deliver(new AppTransfer("v2", message("hazard/a", "1", false)));

        assertThat(first.next()).isEqualTo("hung up");
        assertThat(second.next()).isEqualTo("hazard/a=1");
    }

    @Test
    void aFloodIsCutOffForTheRestOfItsSimulatedSecond() throws Exception {
        var app = new PahoApp("v1", "app");
        for (int i = 0; i < 1199; i++) {
            app.publish("hazard/a", "", 0);
        }
        app.publish("hazard/a", "", 1);

        assertThat(gateway.take("v1", 0.9)).hasSize(1000);
        app.publish("hazard/a", "", 1);
        assertThat(gateway.take("v1", 1.0)).isEmpty();
        app.publish("hazard/a", "", 1);
        assertThat(gateway.take("v1", 1.1)).hasSize(1);
        assertThat(gateway.counts(1001).dropped()).isEqualTo(201);
        assertThat(warnings).singleElement().asString().contains("v1", "1000 messages");
    }

    @Test
    void aPortThatIsTakenIsRefused() {
        var same = new AppSettings(AppSettings.LOOPBACK, gateway.ports().get("v1"), null, false);

        assertThatThrownBy(() -> new AppGateway(SCENARIO, same, warnings::add))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("endpoint of v1", "--app-ports");
    }
}
