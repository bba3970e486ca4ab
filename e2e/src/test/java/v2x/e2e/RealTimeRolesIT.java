package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.testcontainers.containers.GenericContainer;
import v2x.testing.Needs;
import v2x.testing.Results;

/** Roles that are started by hand and follow the wall clock. */
@Isolated("it keeps real time")
class RealTimeRolesIT extends ContainerTest {
    @Test
    void aClockThatIsOffIsCorrectedAndAStoppedNodeBrakes() {
        GenericContainer<?> broker = openBroker();
        broker.start();
        String brokerFlags = " --run t --broker " + url(broker);
        var results = new Results(scratch.resolve("out"));
        file("three.yaml", """
            duration: 15s
            network: {delay: 20ms}
            defaults: {speed: 20, max_brake: 5, controller: mlt-linear}
            vehicles: [{id: a, position: 60, controller: cruise}, {id: b, position: 30}, {id: c}]
            """);
        start("conduct three.yaml --clock realtime" + brokerFlags);
        Started monitor = start("monitor --out out" + brokerFlags);
        start("node --id a" + brokerFlags);
        Started last = start("node --id c" + brokerFlags);
        Started states = closing(Started.of(
                scratch,
                words("-C 10 -t v2x/t/vehicle/c/state -L " + url(broker) + "/x", Needs.program("mosquitto_sub"))));
        closing(new Started(
                scratch,
                Map.of("FAKETIME_DONT_FAKE_MONOTONIC", "1", "FAKETIME_FORCE_MONOTONIC_FIX", "0"),
                List.of(words(
                        "node --id b" + brokerFlags,
                        Needs.program("faketime"),
                        "-f",
                        "+0.5s",
                        Started.ROOT.resolve("v2x").toString()))));

        states.succeeds();
        Started.signal(scratch, "TERM", last.pid());

        assertThat(monitor.succeeds()).contains("Died: c at", "plus 20.0 ms injected");
        assertThat(results.summary().at("/realtime/hosts")).hasSize(3);
        for (JsonNode host : results.summary().at("/realtime/hosts")) {
            assertThat(host.get("clock_offset_ms").asDouble())
                    .isCloseTo(
                            host.get("host").asText().equals("b") ? 500 : 0,
                            within(host.get("round_trip_ms").asDouble() / 2 + 20));
        }
        assertThat(results.figure("/realtime/transport_delay_ms/mean")).isPositive();
        assertThat(results.at("c", 15).number("speed_mps")).isZero();
        assertThat(results.at("b", 15).number("speed_mps")).isCloseTo(20, within(1.0));
    }
}
