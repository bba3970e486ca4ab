package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.testing.Needs;
import v2x.testing.Results;

/** CAMs on the secured profile of broker-config/, in this machine's own Mosquitto. */
class SecuredCamsIT {
    private static final String STRICT_SUBSCRIBER = """
        import ssl, sys
        from pathlib import Path
        import paho.mqtt.client as mqtt
        tls = ssl.create_default_context(cafile="private/ca.pem")
        tls.verify_flags |= ssl.VERIFY_X509_STRICT
        client = mqtt.Client(*([mqtt.CallbackAPIVersion.VERSION2] if hasattr(mqtt, "CallbackAPIVersion") else []))
        client.tls_set_context(tls)
        client.username_pw_set("@cam", Path("private/@cam.password").read_text().strip())
        client.on_connect = lambda *_: client.subscribe("default/outQueue/v2x/cam/#")
        client.on_subscribe = lambda *_: print("subscribed", flush=True)
        client.on_message = lambda _, __, message: print(message.topic, flush=True)
        client.connect("127.0.0.1", int(sys.argv[1]))
        client.loop_forever()
        """;

    @TempDir
    Path folder;

    private final int port = Mosquitto.freePort();

    @Test
    void aStrictSubscriberGetsEveryCamAndRefusedOnesAreNotCountedAsPublished() throws IOException {
        Needs.program("openssl");
        Needs.program("mosquitto_passwd");
        Path shipped = Started.ROOT.resolve("broker-config/secured");
        // Started as root, Mosquitto reads its files as another user.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.copy(shipped.resolve("acl"), folder.resolve("acl"));
        Files.copy(shipped.resolve("prepare"), folder.resolve("prepare"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(
                folder.resolve("mosquitto.conf"),
                Files.readString(shipped.resolve("mosquitto.conf"))
                        .replace("listener 8883", "listener " + port + " 127.0.0.1"));
        Started.of(folder, folder.resolve("prepare").toString(), "127.0.0.1", "m1")
                .succeeds();

        try (var broker = Started.of(folder, Needs.program("mosquitto"), "-c", "mosquitto.conf")) {
            Started.until("Mosquitto", () -> broker.err().contains(" running") || !broker.alive());
            assertThat(broker.alive()).as(broker.err()).isTrue();
            try (var subscriber = Started.of(folder, Python.withPaho(1), "-c", STRICT_SUBSCRIBER, "" + port)) {
                Started.until("the subscription", () -> !subscriber.out().isEmpty() || !subscriber.alive());
                assertThat(subscriber.out()).as(subscriber.err()).contains("subscribed");
                try (var allowed = runAs("@conductor");
                        var refused = runAs("m1")) {
                    allowed.succeeds();
                    refused.succeeds();

                    assertThat(allowed.err()).doesNotContain("came back");
                    assertThat(refused.err()).contains("no CAM came back", "ACL", "default/outQueue/v2x/cam/#");
                }
                // Twelve vehicles send ten states each.
                assertThat(new Results(folder.resolve("as-@conductor")).figure("/cam/published"))
                        .isEqualTo(120);
                assertThat(new Results(folder.resolve("as-m1")).figure("/cam/published"))
                        .isZero();
                Started.until("every CAM", () -> subscriber.out().lines().count() == 1 + 120);
            }
        }
    }

    private Started runAs(String user) {
        return Started.v2x(
                folder,
                Map.of("V2X_CAM_USERNAME", user, "V2X_CAM_PASSWORD_FILE", "private/" + user + ".password"),
                ("run mlt-merge --mode local --set duration=1s --cam its-client --cam-ca-file private/ca.pem --out as-"
                                + user + " --cam-broker mqtts://127.0.0.1:" + port)
                        .split(" "));
    }
}
