package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import v2x.testing.Results;

/** Conductor, nodes and monitor, each started by hand against a Mosquitto container. */
class RolesIT extends ContainerTest {
    private GenericContainer<?> broker;
    private String brokerFlags;
    private Results results;

    @BeforeEach
    void startBroker() {
        broker = openBroker();
        broker.start();
        brokerFlags = " --run t --broker " + url(broker);
        results = new Results(scratch.resolve("out"));
    }

    @Test
    void aSecondProcessOfOneNameOrAnotherVersionIsRefusedAndTheRunGoesOn() throws IOException, InterruptedException {
        String flags = ROUGH + " --set duration=10s";
        Started first = start("node --id m1,m2" + brokerFlags);
        Started monitor = start("monitor --out out" + brokerFlags);
        Started conductor = start("conduct " + SMALL + " " + flags + brokerFlags);
        Started.until("the first node", () -> results.text("logs/node-m1.log").contains("connected"));

        Map<String, Started> byMessage = Map.of(
                "a conductor of the run t is already running",
                start("conduct " + SMALL + brokerFlags),
                "m2 is already running, as process " + first.pid(),
                start("node --id m2" + brokerFlags),
                "the scenario has no node r7",
                start("node --id r7" + brokerFlags),
                "the monitor is already running",
                start("monitor --out second" + brokerFlags));
        byMessage.forEach((message, second) -> {
            assertThat(second.status()).isEqualTo(3);
            assertThat(second.err()).contains(message);
        });
        broker.execInContainer(words(
                "-h 127.0.0.1 -t v2x/t/emu/from/r1/hello -m {\"instance\":\"old\",\"version\":\"0.0.1\","
                        + "\"pid\":1,\"claim\":{\"ids\":[\"r1\"],\"share\":0,\"shares\":0}}",
                "mosquitto_pub"));
        start("node --id r1 --id r2 --id rsu" + brokerFlags).succeeds();

        String digest = local(SMALL, flags).digest();
        assertThat(List.of(monitor.succeeds(), conductor.succeeds())).allMatch(out -> out.contains(digest));
        assertThat(scratch.resolve("second")).doesNotExist();
        assertThat(results.text("logs/conductor.log")).contains("r1 runs v2x 0.0.1, but the conductor runs");
    }

    @Test
    void aKilledNodeIsNamedWithItsLastLines() {
        Started node = start("node --share 1/1" + brokerFlags);
        Started monitor = start("monitor --out out" + brokerFlags);
        Started conductor = start("conduct " + SMALL + " --set duration=10h --node-timeout 5s" + brokerFlags);
        Started.until("some rows", () -> results.text("trajectories.csv").length() > 1000);
        // A node that started first repeats its log, so its first lines can come after the first rows.
        Started.until("the node's log", () -> results.text("logs/host-1.log").contains("connected"));

        node.close();

        assertThat(List.of(conductor.status(), monitor.status())).containsOnly(3);
        assertThat(conductor.err())
                .contains("nothing was heard from m1, m2, r1, r2, rsu", "host-1 is process " + node.pid());
        assertThat(results.status()).isEqualTo("failed");
    }
}
