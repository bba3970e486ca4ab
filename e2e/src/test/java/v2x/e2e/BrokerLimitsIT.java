package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.emulator.RunTopics;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.BrokerChecks;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.TlsFiles;
import v2x.testing.Results;

/** Packet limits, ACLs and awkward names, on a real Mosquitto. bench/broker-checks covers other brokers. */
class BrokerLimitsIT extends ProcessTest {
    private Mosquitto mosquitto(String settings) throws IOException {
        return closing(new Mosquitto(scratch, "allow_anonymous true\nset_tcp_nodelay true\n" + settings + "\n"));
    }

    private void adaptTo(Mosquitto broker) {
        BrokerAddress address = BrokerAddress.parse(broker.url(), TlsFiles.NONE, Map.of());
        try (var transport = MqttTransport.connect(address, "t", "test", () -> false)) {
            BrokerChecks.adapt(transport, RunTopics.ofAnyRun());
        }
    }

    @Test
    void aScenarioAboveThePacketLimitRunsWithAwkwardIdsOnAHostWithAnUnderscore() throws IOException {
        Mosquitto broker = mosquitto("max_packet_size 5000");
        var text = new StringBuilder("duration: 1s\nnetwork: {loss: 30%}\ndefaults: {speed: 20}\nvehicles:\n");
        for (int i = 0; i < 200; i++) {
            text.append("- {id: " + List.of("𠮷田", "ｸﾙﾏ", "flow.").get(i % 3) + i + ", position: " + -40 * i
                    + (i == 0 ? ", controller: sine}\n" : ", controller: mlt-linear}\n"));
        }
        String scenario = file("long.yaml", text.toString());
        String hosts = file("hosts", "127.0.0.1 my_broker_1 localhost\n");

        Started run = closing(Started.v2x(
                scratch,
                Map.of("JAVA_TOOL_OPTIONS", "-Djdk.net.hosts.file=" + scratch.resolve(hosts)),
                words("run long.yaml --out out --processes 2 --broker mqtt://my_broker_1:" + broker.port())));

        run.succeeds();
        var results = new Results(scratch.resolve("out"));
        assertThat(results.digest()).isEqualTo(local(scenario, "").digest());
        assertThat(results.figure("/junk")).isZero();
        assertThat(run.err()).contains("packet limit of at least 4 KB and below 8 KB");
    }

    @Test
    void aRequestHoldsAtMostEightFilters() throws IOException {
        Mosquitto broker = mosquitto("log_type debug");
        BrokerAddress address = BrokerAddress.parse(broker.url(), TlsFiles.NONE, Map.of());

        try (var transport = MqttTransport.connect(address, "t", "test", () -> false)) {
            transport.subscribe(IntStream.range(0, 17)
                    .mapToObj(i -> "vehicle/v" + i + "/state")
                    .toList());
        }

        Started.until("the last filter", () -> broker.log().contains("vehicle/v16/state"));
        assertThat(broker.log().lines().filter(line -> line.contains("Received SUBSCRIBE")))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"max_packet_size 3000", "message_size_limit 3000"})
    void aLimitThatIsTooSmallIsNamedWhetherTheBrokerHangsUpOrDrops(String limit) throws IOException {
        Mosquitto broker = mosquitto(limit);

        assertThatThrownBy(() -> adaptTo(broker))
                .hasMessageContaining("packet limit of at least 2 KB and below 4 KB, and a run needs 4 KB");
    }

    @Test
    void oneDeniedTopicInAGrantedBranchIsNamedWithoutATimeout() throws IOException {
        file("acl", "topic deny v2x/+/vehicle/m1/state\ntopic v2x/#\n");
        Mosquitto broker = mosquitto("acl_file acl");

        Started run =
                start("run mlt-merge --run t --out out --processes 2 --node-timeout 60s --broker " + broker.url());

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("does not let an anonymous client publish and read v2x/t/vehicle/m1/state.");
    }

    @Test
    void aHealthyRunSendsNoTestMessageOutsideEmuAndCheckNoneOnAStateTopic() throws IOException {
        Mosquitto broker = mosquitto("");
        Started all = closing(broker.subscribe("#"));

        start("run mlt-merge --set duration=1s --tap m2 --run t --out out --processes 2 --broker " + broker.url())
                .succeeds();
        start("check --broker " + broker.url()).succeeds();
        broker.publish("last", "message");

        Started.until("the last message", () -> all.out().contains("last message"));
        List<String> tested = all.out()
                .lines()
                .filter(line -> line.contains("{\"probe\""))
                .map(line -> line.split(" ", 2)[0])
                .toList();
        assertThat(tested)
                .anyMatch(topic -> topic.startsWith("v2x/t/emu/"))
                .anyMatch(topic -> topic.startsWith("v2x/check-"))
                .allMatch(topic -> topic.startsWith("v2x/t/emu/") || topic.startsWith("v2x/check-"))
                .noneMatch(topic -> topic.endsWith("/state"));
        assertThat(all.out()).contains("v2x/t/vehicle/m1/state ", "v2x/t/rsu/rsu/", "v2x/t/heard/m2/");
        assertThat(new Results(scratch.resolve("out")).figure("/junk")).isZero();
    }

    @Test
    void aTapThatMayBeWrittenButNotReadIsNamed() throws IOException {
        file("acl", "topic v2x/+/emu/#\ntopic v2x/+/vehicle/#\ntopic v2x/+/rsu/#\ntopic write v2x/+/heard/#\n");
        Mosquitto broker = mosquitto("acl_file acl");

        Started run = start("run mlt-merge --tap m2 --run t --out out --processes 1 --broker " + broker.url());

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("does not let an anonymous client publish and read v2x/t/heard/m2/#");
    }

    @Test
    void aDeniedKindOfTopicIsNamedByTheRunAndByCheck() throws IOException {
        // Vehicles have single topics and no branch, which is enough.
        file("acl", "topic v2x/+/emu/#\ntopic v2x/+/vehicle/+/state\ntopic v2x/+/heard/#\ntopic v2x/+/controller/#\n");
        Mosquitto broker = mosquitto("acl_file acl");
        Started check = start("check --run t --broker " + broker.url());

        assertThatThrownBy(() -> adaptTo(broker))
                .hasMessageContaining("does not let an anonymous client publish and read v2x/t/rsu/rsu/#");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out().lines().filter(line -> line.contains(" fails ")))
                .singleElement()
                .asString()
                .contains("permissions", "v2x/t/rsu/rsu/to/v1/order");
        assertThat(check.out()).contains("It carries 256 KB", "It keeps retained messages", "ms, the median of");
    }
}
