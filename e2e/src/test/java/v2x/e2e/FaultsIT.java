package v2x.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dockerjava.api.model.ContainerNetwork;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import v2x.mqtt.codec.MessageCodec;
import v2x.protocol.EmuMessage;
import v2x.testing.Results;

/** Lock-step runs in containers, while the things around them break. */
@Order(1) // It mostly waits, and so leaves the cores to InstallIT.
class FaultsIT extends ContainerTest {
    private static final int VEHICLES = 110;
    private static final String BROKER_FLAGS = " --broker mqtt://broker --run t";

    /** The RSU hears every vehicle, so one missed round is a backlog of 110 messages. */
    private static final String CROWD = """
        duration: 30s
        road: {type: on-ramp, merge_at: 300m}
        topology: mlt
        network: {loss: 30%%, delay: 50ms, jitter: 40ms, radio: {type: its-g5, dcc: reactive}}
        defaults: {speed: 20, controller: mlt-linear}
        vehicles: [%s]
        rsus: [{id: rsu, type: sequencer, position: 300m}]
        """.formatted(eachVehicle("{id: v%1$d, position: -%1$d00}"));

    private static String eachVehicle(String pattern) {
        return IntStream.rangeClosed(1, VEHICLES).mapToObj(pattern::formatted).collect(Collectors.joining(","));
    }

    private static GenericContainer<?> started(GenericContainer<?> container, Network network) {
        container.withNetwork(network).start();
        return container;
    }

    private static void lasts(int seconds, GenericContainer<?> conductor) {
        Awaitility.await("a run that waits")
                .pollInterval(ENGINE_POLL)
                .during(Duration.ofSeconds(seconds))
                .atMost(Started.PATIENCE)
                .until(conductor::isRunning);
    }

    /** Prints the next messages on a topic, from inside the broker's container. */
    private Started listen(GenericContainer<?> broker, String topic, int count) {
        return docker(
                scratch,
                Map.of(),
                "exec " + broker.getContainerId() + " mosquitto_sub -h 127.0.0.1 -W 120 -C " + count + " -t " + topic);
    }

    private void goesOn(GenericContainer<?> broker, GenericContainer<?> conductor) {
        Started rounds = listen(broker, "v2x/t/vehicle/v1/state", 5);
        Started.until("some more rounds", () -> !rounds.alive() || !conductor.isRunning());
        assertThat(conductor.isRunning()).as(conductor.getLogs()).isTrue();
        rounds.succeeds();
    }

    private static void connect(GenericContainer<?> container, Network network) {
        engine().connectToNetworkCmd()
                .withNetworkId(network.getId())
                .withContainerId(container.getContainerId())
                .exec();
    }

    private static String address(GenericContainer<?> container) {
        return container.getCurrentContainerInfo().getNetworkSettings().getNetworks().values().stream()
                .map(ContainerNetwork::getIpAddress)
                .collect(Collectors.joining());
    }

    @Test
    void aLateNodeARestartedBrokerAPauseACutAndABacklogLeaveTheDigestUnchanged() {
        String scenario = file("crowd.yaml", CROWD);
        Network network = Network.newNetwork();
        GenericContainer<?> broker = started(openBroker().withNetworkAliases("broker"), network);
        // On a busy machine the engine's own calls lengthen each fault by seconds.
        GenericContainer<?> conductor =
                started(role("conduct crowd.yaml --speed 2 --node-timeout 25s" + BROKER_FLAGS), network);
        GenericContainer<?> monitor = started(role("monitor --out out" + BROKER_FLAGS), network);
        GenericContainer<?> vehicles = started(role("node --id " + eachVehicle("v%d") + BROKER_FLAGS), network);
        GenericContainer<?> squatter =
                closing(new GenericContainer<>(BROKER_IMAGE)).withCommand("sleep", "600");
        squatter.start();

        Started.until("the conductor", ENGINE_POLL, () -> conductor.getLogs().contains("connected"));
        lasts(10, conductor);
        GenericContainer<?> rsu = started(role("node --id rsu" + BROKER_FLAGS), network);
        goesOn(broker, conductor);

        engine().killContainerCmd(broker.getContainerId()).exec();
        status(broker);
        engine().startContainerCmd(broker.getContainerId()).exec();
        Started.until("the broker", ENGINE_POLL, () -> conductor.getLogs().contains("connected again"));
        goesOn(broker, conductor);

        engine().pauseContainerCmd(vehicles.getContainerId()).exec();
        lasts(5, conductor);
        engine().unpauseContainerCmd(vehicles.getContainerId()).exec();
        goesOn(broker, conductor);

        // The vehicles hold their next states back until the RSU is cut off, so that it misses them all.
        Started lacks = listen(broker, "v2x/t/emu/from/rsu/lack", 100);
        String before = address(rsu);
        engine().pauseContainerCmd(vehicles.getContainerId()).exec();
        lasts(1, conductor);
        engine().disconnectFromNetworkCmd()
                .withNetworkId(network.getId())
                .withContainerId(rsu.getContainerId())
                .exec();
        long cutAtNanos = System.nanoTime();
        engine().unpauseContainerCmd(vehicles.getContainerId()).exec();
        connect(squatter, network); // it takes the RSU's address, so that the old connection can never answer again
        Started.until("5 s of the cut", () -> System.nanoTime() - cutAtNanos > 5e9);
        connect(rsu, network);
        assertThat(address(rsu)).isNotEqualTo(before);

        for (GenericContainer<?> role : List.of(conductor, monitor, vehicles, rsu)) {
            assertThat(status(role)).as(role.getLogs()).isZero();
        }
        var codec = new MessageCodec(Map.of());
        assertThat(lacks.out().lines().map(line -> codec.decode("emu/from/rsu/lack", line.getBytes(UTF_8))))
                .anyMatch(message -> message instanceof EmuMessage.Lack lack
                        && lack.messages().size() >= 100);
        var results = new Results(scratch.resolve("out"));
        assertThat(results.digest()).isEqualTo(local(scenario, "").digest());
        assertThat(results.text("logs/node-rsu.log")).contains("lost the connection", "connected again", "finished");
        closing(network);
    }

    @Test
    void aBrokerThatStaysAwayEndsEveryRoleWithStatus3AndLeavesReadableResults() {
        GenericContainer<?> broker = openBroker();
        broker.start();
        String brokerFlags = " --run t --broker " + url(broker);
        var results = new Results(scratch.resolve("out"));
        List<Started> roles = List.of(
                start("conduct " + SMALL + " --set duration=10h --node-timeout 5s" + brokerFlags),
                start("monitor --out out" + brokerFlags),
                start("node --share 1/1" + brokerFlags));
        Started.until("some rows", () -> results.text("trajectories.csv").length() > 1000);

        broker.stop();

        for (Started role : roles) {
            assertThat(role.status()).isEqualTo(3);
            assertThat(role.err()).contains("has been out of reach for 5s");
        }
        assertThat(results.status()).isEqualTo("failed");
        assertThat(results.track("m1")).hasSize((int) Math.round(results.figure("/simulated_s") * 10) + 1);
        assertThat(results.text("report.html")).contains("did not finish");
    }

    @Test
    void aFullOrReadOnlyDiskIsNamedAndIsNeverAFinishedRun() {
        Network network = Network.newNetwork();
        started(openBroker().withNetworkAliases("broker"), network);
        Map<String, String> disks = Map.of("/small", "size=96k,mode=1777", "/fixed", "ro");
        GenericContainer<?> conductor = started(role("conduct mlt-merge" + BROKER_FLAGS), network);
        started(role("node --share 1/1" + BROKER_FLAGS), network);
        GenericContainer<?> readOnly =
                started(role("monitor --out /fixed" + BROKER_FLAGS).withTmpFs(disks), network);
        GenericContainer<?> full =
                started(role("monitor --out /small" + BROKER_FLAGS).withTmpFs(disks), network);
        GenericContainer<?> alone = started(
                role("-c")
                        .withTmpFs(disks)
                        .withCreateContainerCmdModifier(command -> command.withEntrypoint("sh"))
                        .withCommand(
                                "-c",
                                "/opt/v2x/entrypoint run mlt-merge --mode local --out /small;"
                                        + " status=$?; cat /small/summary.json; exit $status"),
                network);

        assertThat(status(readOnly)).isEqualTo(2);
        assertThat(readOnly.getLogs()).contains("cannot write to /fixed: Read-only file system");
        for (GenericContainer<?> role : List.of(full, conductor, alone)) {
            assertThat(status(role)).as(role.getLogs()).isEqualTo(3);
            assertThat(role.getLogs()).contains("No space left on device").doesNotContain("Digest", "\tat ");
        }
        assertThat(alone.getLogs())
                .contains("\"status\": \"failed\"")
                .doesNotContain("\"simulated_s\": 0.0", "\"collisions\"");
        closing(network);
    }
}
