package v2x.world.sumo.traci;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static v2x.world.sumo.traci.VehicleVariables.BEST_LANES;
import static v2x.world.sumo.traci.VehicleVariables.LANE;
import static v2x.world.sumo.traci.VehicleVariables.LANE_INDEX;
import static v2x.world.sumo.traci.VehicleVariables.NEXT_LIGHTS;
import static v2x.world.sumo.traci.VehicleVariables.NEXT_STOPS;
import static v2x.world.sumo.traci.VehicleVariables.POSITION;
import static v2x.world.sumo.traci.VehicleVariables.SPEED;
import static v2x.world.sumo.traci.VehicleVariables.drivingDistance;
import static v2x.world.sumo.traci.VehicleVariables.leader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.InputException;
import v2x.network.transport.RunFailure;
import v2x.testing.Needs;
import v2x.world.sumo.traci.VehicleVariables.BestLane;
import v2x.world.sumo.traci.VehicleVariables.SumoLeader;

class SumoProcessIT {
    private static final String NETWORK = """
            <net version="1.9">
              <location netOffset="0,0" convBoundary="0,0,1000,0" origBoundary="0,0,1000,0" projParameter="!"/>
              <edge id="road" from="a" to="b">
                <lane id="road_0" index="0" speed="30" length="1000" shape="0,-4.8 1000,-4.8"/>
                <lane id="road_1" index="1" speed="30" length="1000" shape="0,-1.6 1000,-1.6"/>
              </edge>
              <junction id="a" type="dead_end" x="0" y="0" incLanes="" intLanes=""/>
              <junction id="b" type="dead_end" x="1000" y="0" incLanes="road_0 road_1" intLanes=""/>
            </net>
            """;

    @TempDir
    Path folder;

    private final List<Path> unpackedInto = new ArrayList<>();

    @BeforeEach
    void needsSumo() {
        Needs.program("sumo");
    }

    private SumoProcess start(SumoSettings settings, String network) {
        return SumoProcess.start(settings, into -> unpack(into, network), 0.1, 1, List.of());
    }

    private Path unpack(Path into, String network) {
        unpackedInto.add(into);
        try {
            Files.writeString(into.resolve("a.net.xml"), network);
            return Files.writeString(
                    into.resolve("a.sumocfg"),
                    "<configuration><net-file value='a.net.xml'/><fcd-output value='fcd.xml'/></configuration>");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void place(TraciClient client, String id, double positionM, double speedMps) {
        VehicleCommands vehicles = client.vehicles();
        vehicles.add(id, "r", "DEFAULT_VEHTYPE", "first", "base", "0");
        vehicles.moveTo(id, "road_0", positionM);
        vehicles.setSpeedMode(id, 0);
        vehicles.setLaneChangeMode(id, 0);
        vehicles.setPreviousSpeed(id, speedMps);
        vehicles.setSpeed(id, speedMps);
    }

    @Test
    void vehiclesMoveAsTheyAreToldAndTheirSubscriptionsFollow() throws IOException {
        Path kept = folder.resolve("a run, with spaces");
        try (var sumo = start(SumoSettings.DEFAULT.in(kept), NETWORK)) {
            TraciClient client = sumo.client();
            client.vehicles().addRoute("r", List.of("road"));
            place(client, "Zoë#1", 100, 20);
            place(client, "ahead", 150, 10);
            client.subscribeSimulation(List.of(SimulationVariables.COLLISIONS, SimulationVariables.ARRIVED));
            client.subscribe("Zoë#1", List.of(SPEED));
            client.step();
            client.subscribe("Zoë#1", List.of(POSITION, leader(100), NEXT_LIGHTS, BEST_LANES, NEXT_STOPS, LANE));
            client.step();

            TraciValues values = requireNonNull(client.values("Zoë#1"));
            assertThat(values.get(POSITION).xM()).isCloseTo(104, within(1e-9));
            // 48 m between the bumpers' fronts, less a length of 5 m and a minimum gap of 2.5 m.
            assertThat(values.get(leader(100))).isEqualTo(new SumoLeader("ahead", 40.5));
            assertThat(values.get(BEST_LANES)).extracting(BestLane::id).containsExactly("road_0", "road_1");
            assertThat(values.get(LANE)).isEqualTo("road_0");
            assertThat(values.find(SPEED)).isNull();
            assertThat(client.get(drivingDistance("road", 500, 0), "ahead")).isEqualTo(348);

            for (int step = 0; step < 45; step++) {
                client.step();
            }
            assertThat(client.simulation().get(SimulationVariables.COLLISIONS))
                    .extracting(SimulationVariables.SumoCollision::victim)
                    .containsExactly("ahead");
            client.vehicles().changeLane("ahead", 1, 5);
            client.vehicles().setColour("ahead", 0x3366cc);
            client.vehicles().remove("Zoë#1");
            client.step();
            assertThat(client.values("Zoë#1")).isNull();
            assertThat(client.get(LANE_INDEX, "ahead")).isEqualTo(1);
        }
        assertThat(Files.readString(kept.resolve("fcd.xml"))).endsWith("</fcd-export>\n");
    }

    @Test
    void aRefusalQuotesSumoAndLeavesTheConnectionInStep() {
        try (var sumo = start(SumoSettings.DEFAULT, NETWORK)) {
            TraciClient client = sumo.client();
            TraciReply<Double> speed = client.ask(SPEED, "nobody");
            client.vehicles().setSpeed("ghost", 1);

            assertThatThrownBy(client::step)
                    .isInstanceOf(RunFailure.class)
                    .hasMessageContaining("'ghost' is not known");
            assertThat(speed.refused()).isTrue();
            assertThat(client.get(SimulationVariables.TIME, "")).isEqualTo(0.1);
        }
        assertThat(unpackedInto.get(0)).doesNotExist();
    }

    @Test
    void aRejectedNetworkIsReportedInSumosWords() {
        assertThatThrownBy(() -> start(SumoSettings.DEFAULT, NETWORK.replace("to=\"b\"", "to=\"nowhere\"")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Unknown to-node 'nowhere'");
        assertThat(unpackedInto.get(0)).doesNotExist();
    }

    @Test
    void aSumoThatDiesIsNamedWithItsSignal() {
        try (var sumo = start(SumoSettings.DEFAULT, NETWORK)) {
            ProcessHandle process = ProcessHandle.of(sumo.pid()).orElseThrow();
            process.destroyForcibly();
            process.onExit().join();

            assertThatThrownBy(sumo.client()::step).hasMessageStartingWith("SUMO was killed by signal 9.");
        }
    }

    @Test
    void aSumoThatHangsIsEnded() throws Exception {
        try (var sumo = start(SumoSettings.DEFAULT.withTimeout(Duration.ofSeconds(1)), NETWORK)) {
            new ProcessBuilder("sh", "-c", "kill -STOP " + sumo.pid()).start().waitFor();

            assertThatThrownBy(sumo.client()::step).hasMessageStartingWith("SUMO did not answer for");
            assertThat(ProcessHandle.of(sumo.pid())).isEmpty();
        }
    }
}
