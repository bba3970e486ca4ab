package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;
import v2x.vehicle.VehicleNode;
import v2x.world.World;

/** Nodes driven by hand, with no host or transport. */
class NodesTest {
    private static final Scenario MERGE = Scenarios.of("""
            duration: 10s
            road: on-ramp
            topology: mlt
            defaults: {speed: 20, controller: {type: mlt-linear, limit: 99}, max_brake: 99}
            vehicles: [{id: m1, position: 50}, {id: r1, lane: ramp, position: 25}, {id: m2}]
            rsus: [{type: sequencer, reorder: true}]
            """);

    private static Packet state(String sender, String lane, long tick, double positionM) {
        return new Packet(
                sender, tick, tick, (double) tick / 100, new VehicleState(lane, lane, positionM, 20, 0, 0, 0, 0, 4.5));
    }

    private static double commandMps2(long tick, Packet... heard) {
        var vehicle = new VehicleNode(MERGE.vehicles().get(2), Briefing.of(MERGE), new World(MERGE).start(2));
        List.of(heard).forEach(vehicle::receive);
        vehicle.step(tick);
        return vehicle.truth().state().commandMps2();
    }

    @Test
    void aDelayedMessageNeverOverwritesANewerOne() {
        assertThat(commandMps2(
                        20, state("m1", "main", 20, 50), state("r1", "ramp", 20, 25), state("r1", "ramp", 10, 0)))
                .isZero();
    }

    @Test
    void aFartherLeaderIsDroppedAfterThreeSecondsOfSilence() {
        // By then m1 is believed to be 60 m too far ahead; with it, the command is the limit.
        assertThat(commandMps2(300, state("r1", "ramp", 300, 25))).isEqualTo(4);
        assertThat(commandMps2(301, state("r1", "ramp", 301, 25))).isZero();
    }

    @Test
    void theSequencerOrdersByWhatItsOwnRadioDelivered() {
        RsuSpec spec = MERGE.rsus().get(0);
        Node rsu = spec.strategy().start(spec, Briefing.of(MERGE), MERGE.roster());
        var places = new HashMap<String, Integer>();

        rsu.receive(state("m2", "main", 100, 46)); // r1 is unheard, and so is taken to be at 45 m
        rsu.send(100, (topic, order) -> places.put(topic, ((Order) order).place()));

        assertThat(places)
                .isEqualTo(Map.of("rsu/rsu/to/m1/order", 1, "rsu/rsu/to/m2/order", 2, "rsu/rsu/to/r1/order", 3));
    }
}
