package v2x.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.cli.Emulation;
import v2x.core.InputException;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.TlsFiles;
import v2x.network.transport.RunFailure;
import v2x.testing.Needs;
import v2x.testing.Results;

/** Client certificates and WebSockets, on a Mosquitto with a listener for each scheme. */
class BrokerAccessIT extends ProcessTest {
    private static final String PASSWORD = "open sesame";
    private static final Map<String, Integer> PORTS = new HashMap<>();

    @TempDir
    static Path keys;

    private static Mosquitto broker;

    @BeforeAll
    static void startBroker() throws IOException {
        Needs.program("openssl");
        try (var script = BrokerAccessIT.class.getResourceAsStream("/tls/make-certificates")) {
            Started.of(keys, "sh", "-c", new String(script.readAllBytes(), UTF_8))
                    .succeeds();
        }
        var settings = new StringBuilder("allow_anonymous true\nset_tcp_nodelay true\n");
        for (String scheme : words("mqtts ws wss")) {
            PORTS.put(scheme, Mosquitto.freePort());
            settings.append("listener " + PORTS.get(scheme) + " 127.0.0.1\nsocket_domain ipv4\n");
            settings.append(scheme.startsWith("ws") ? "protocol websockets\n" : "");
            if (!scheme.equals("ws")) {
                settings.append("cafile ca.pem\ncertfile broker.pem\nkeyfile broker.key\nrequire_certificate true\n");
            }
        }
        broker = new Mosquitto(keys, settings.toString());
        PORTS.put("mqtt", broker.port());
    }

    @AfterAll
    static void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }

    private static String url(String scheme) {
        return scheme + "://127.0.0.1:" + PORTS.get(scheme);
    }

    private static MqttTransport connect(String url, String certificate, String key, String password) {
        TlsFiles files = url.matches("(mqtts|wss):.*")
                ? new TlsFiles(
                        keys.resolve("ca.pem"),
                        certificate == null ? null : keys.resolve(certificate),
                        key == null ? null : keys.resolve(key))
                : TlsFiles.NONE;
        Map<String, String> environment = password == null ? Map.of() : Map.of("V2X_KEY_PASSWORD", password);
        return MqttTransport.connect(BrokerAddress.parse(url, files, environment), "t", "test", () -> false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mqtts | rsa.pem      | rsa.key
        mqtts | rsa.pem      | rsa-traditional.key
        mqtts | rsa.cer      | rsa-aes.key
        mqtts | ec.pem       | ec.key
        mqtts | ed.pem       | ed.key
        mqtts | chain.pem    | far.key
        mqtts | combined.pem |
        mqtts | unpacked.pem |
        mqtts | far.p12      |
        wss   | far.p12      |
        ws    |              |
        """)
    void aLargeMessageComesBackWhole(String scheme, String certificate, String key) throws InterruptedException {
        var payload = new byte[250_000];
        new Random(1).nextBytes(payload);
        try (MqttTransport transport = connect(url(scheme), certificate, key, PASSWORD)) {
            transport.subscribe(List.of("large"));
            transport.queue("v2x/t/large", payload);

            assertThat(transport.arrival(60_000_000).payload()).isEqualTo(payload);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        rsa.pem     | ec.key      |       | does not belong to the certificate
        far.pem     | ec.key      |       | does not belong to the certificate
        expired.pem | expired.key |       | expired.pem expired at
        rsa.pem     |             |       | holds no private key. Add --key-file
        rsa.key     | rsa.pem     |       | rsa.key holds no certificate
        none.pem    | rsa.key     |       | there is no file
                    | rsa.key     |       | Add --cert-file
        rsa.pem     | rsa-aes.key |       | is encrypted. Set V2X_KEY_PASSWORD
        rsa.pem     | rsa-aes.key | guess | does not open with the password
        far.p12     |             |       | is encrypted. Set V2X_KEY_PASSWORD
        far.p12     |             | guess | does not open with the password
        rsa.pem     | rsa-des.key | guess | Convert it with: openssl pkcs8
        ec.pem      | ec-old.key  | guess | Convert it with: openssl pkcs8
        """)
    void anUnusableFileIsNamed(String certificate, String key, String password, String message) {
        assertThatThrownBy(() -> connect(url("mqtts"), certificate, key, password))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mqtts://127.0.0.1 | mqtts |       | asks for a client certificate
        wss://127.0.0.1   | wss   |       | asks for a client certificate
        mqtts://127.0.0.1 | mqtts | other | trusts its authority
        wss://127.0.0.1   | wss   | other | trusts its authority
        mqtts://127.0.0.1 | mqtts | far   | intermediate certificates
        wss://localhost   | wss   | ec    | a certificate for another host name
        ws://127.0.0.1    | mqtt  |       | this port speaks MQTT without TLS over WebSockets
        wss://127.0.0.1   | ws    | ec    | this port speaks MQTT with TLS over WebSockets
        mqtt://127.0.0.1  | ws    |       | this port speaks MQTT without TLS:
        mqtts://127.0.0.1 | wss   | ec    | this port speaks MQTT with TLS:
        """)
    void aRefusalIsExplained(String start, String listener, String name, String message) {
        assertThatThrownBy(() -> connect(
                        start + ":" + PORTS.get(listener),
                        name == null ? null : name + ".pem",
                        name == null ? null : name + ".key",
                        null))
                .isInstanceOf(RunFailure.class)
                .hasMessageContaining(message);
    }

    @Test
    void processesAndAPythonControllerGiveTheLocalDigestOverSecureWebSockets() {
        String flags = "--loss 30% --set duration=3s";
        Path script = Python.EXAMPLES.resolve("mlt.py");
        String url = url("wss") + "/lab/mqtt";
        Path out = newFolder();
        Started run = closing(Started.v2x(
                keys,
                Map.of("V2X_KEY_PASSWORD", PASSWORD, "V2X_CAM_KEY_PASSWORD", PASSWORD),
                words(
                        flags + " --processes 2 --set vehicles.m3.controller=external --run p --broker " + url
                                + " --ca-file ca.pem --cert-file rsa.pem --key-file rsa-aes.key --cam vanetza"
                                + " --cam-ca-file ca.pem --cam-cert-file far.p12 --cam-broker " + url("mqtts"),
                        "run",
                        "mlt-merge",
                        "--out",
                        out.toString())));
        Started cams = closing(broker.subscribe("vanetza/#"));
        Map<String, String> settings = Map.of(
                "PYTHONPATH",
                Python.PACKAGE.toString(),
                "V2X_BROKER",
                url,
                "V2X_RUN",
                "p",
                "V2X_CA_FILE",
                "ca.pem",
                "V2X_CERT_FILE",
                "unpacked.pem",
                "V2X_KEY_PASSWORD",
                PASSWORD);
        Started controller = closing(new Started(keys, settings, List.of(Python.withPaho(2), script.toString())));

        assertThat(new Launched(run, new Results(out)).finished().digest())
                .isEqualTo(Emulation.of("mlt-merge")
                        .set("network.loss", "30%")
                        .set("duration", "3s")
                        .controller("m3", Python.command(script))
                        .run()
                        .digest());
        controller.succeeds();
        Started.until("a CAM", () -> !cams.out().isEmpty());
    }
}
