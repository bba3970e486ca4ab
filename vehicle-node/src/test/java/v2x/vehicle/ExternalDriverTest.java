package v2x.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static v2x.vehicle.VehicleBench.PAIR;
import static v2x.vehicle.VehicleBench.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.external.Remote;
import v2x.core.message.Broadcast;
import v2x.testing.Results;

class ExternalDriverTest {
    private static final String EXTERNAL = "vehicles.car.controller=external";

    @Test
    void aProgramSeesItsOwnTruthAndItsNeighboursAsDeliveredAndNotExtrapolated() {
        var car = new VehicleBench(PAIR, EXTERNAL).seeing(50, 20).until(1).hear("lead", 0.7, state(64, 20, -1));

        Observation seen = car.node.remote().observe("run", 100);

        assertThat(seen.round()).isEqualTo(10);
        assertThat(seen.self()).isEqualTo(car.state());
        assertThat(seen.neighbours().get(0).state()).isEqualTo(state(64, 20, -1));
        assertThat(seen.neighbours().get(0).ageS()).isCloseTo(0.3, within(1e-9));
        // The last sample is that of 0.9 s.
        assertThat(seen.sensor().ahead().positionM()).isCloseTo(68, within(1e-9));
        assertThat(seen.sensor().ageS()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void aProgramSeesItsGnssErrorInItsPositionAndItsBeaconButNotInAMeasuredGap() {
        var car = new VehicleBench(PAIR, EXTERNAL, "vehicles.car.gnss={deviation: 5m}")
                .seeing(50, 20)
                .until(1);

        Observation seen = car.node.remote().observe("run", 100);

        assertThat(car.state().positionM()).isCloseTo(20, within(1e-9));
        assertThat(seen.self().positionM()).isNotCloseTo(20, within(1e-3));
        assertThat(car.sent.get(car.sent.size() - 1).payload()).isEqualTo(seen.self());
        assertThat(seen.sensor().ahead().positionM() - seen.self().positionM()).isCloseTo(68 - 20, within(1e-9));
    }

    @Test
    void neighboursComeNearestFirstAndAheadBeforeBehind() {
        var car = new VehicleBench(
                PAIR,
                "vehicles=[{id: lead, position: 30}, {id: car}, {id: rear, position: -30}, {id: far, position: -60}]; topology=all",
                EXTERNAL);

        assertThat(car.node.remote().observe("run", 0).listensTo()).containsExactly("lead", "rear", "far");
    }

    @Test
    void theVehiclesOwnParamsLieOverTheScenarios() {
        var car = new VehicleBench(
                PAIR, "params={shared: a, both: a}; vehicles.car.controller={type: external, params: {both: b}}");

        assertThat(car.node.remote().observe("run", 0).params()).isEqualTo(Map.of("shared", "a", "both", "b"));
    }

    @Test
    void aBroadcastLeavesOnceAtTheEndOfItsRound() {
        var car = new VehicleBench(PAIR, EXTERNAL);
        JsonNode data = Results.json("[1]");

        car.node.remote().obey(new Command(null, null, 0.0, null, null, null, data, null));

        assertThat(car.until(1).sent)
                .filteredOn(sent -> sent.topic().equals("vehicle/car/broadcast"))
                .containsExactly(new VehicleBench.Sent(10, "vehicle/car/broadcast", new Broadcast(data)));
    }

    @Test
    void aProgramIsAskedOnceAPeriodAndItsBroadcastWaitsForTheEndOfThat() {
        var car = new VehicleBench(PAIR, EXTERNAL, "record.period=20ms");
        Remote program = car.node.remote();

        assertThat(program.observe("run", 0).periodS()).isEqualTo(0.1);
        program.obey(new Command(null, null, 0.0, null, null, null, Results.json("1"), null));

        assertThat(program.observe("run", 2)).isNull();
        assertThat(car.until(0.1).sent)
                .filteredOn(sent -> sent.payload() instanceof Broadcast)
                .extracting(VehicleBench.Sent::tick)
                .containsExactly(10L);
        assertThat(program.observe("run", 10).round()).isEqualTo(1);
    }

    @Test
    void aVehicleThatComesBetweenTwoPeriodsIsToldTheRestOfThatOne() {
        var car = new VehicleBench(PAIR, "vehicles.car.controller={type: external, period: 1s}");

        assertThat(car.node.remote().observe("run", 30).periodS()).isEqualTo(0.7);
    }

    @Test
    void aLateRequestForAStateOutlastsTheNextCommand() {
        var car = new VehicleBench(PAIR, EXTERNAL);

        for (boolean send : List.of(true, false)) {
            car.node.remote().obey(new Command(null, null, 0.0, null, null, null, null, null, null, send, null));
        }

        assertThat(car.until(0.3).sent).extracting(VehicleBench.Sent::tick).containsExactly(0L, 10L);
    }

    @Test
    void aStateThatIsAskedForKeepsTheBeaconsPhaseAndGoesOnce() {
        var usual = new VehicleBench(PAIR, EXTERNAL, "network.stagger=true");
        var asking = new VehicleBench(PAIR, EXTERNAL, "network.stagger=true");

        asking.node.remote().observe("run", 0);
        asking.node.remote().obey(new Command(null, null, 0.0, null, null, null, null, null, null, true, null));

        assertThat(asking.until(0.1).sent).isEqualTo(usual.until(0.1).sent).isNotEmpty();
    }

    @Test
    void aBroadcastThatArrivesIsShownOnce() {
        JsonNode data = Results.json("[1]");
        Remote program = new VehicleBench(PAIR, EXTERNAL)
                .until(1)
                .hear("lead", 0.5, new Broadcast(data))
                .node
                .remote();

        assertThat(program.observe("run", 100).messages()).containsExactly(new Observation.Message("lead", 0.5, data));
        assertThat(program.observe("run", 110).messages()).isEmpty();
    }

    @Test
    void aVehicleThatHasLeftIsAskedNothing() {
        var car = new VehicleBench(PAIR, EXTERNAL, "events=[{at: 0s, vehicle: car, action: leave}]").undergoEvents();

        assertThat(car.node.remote().observe("run", 0)).isNull();
    }

    @Test
    void aCommandThatAVehicleCannotFollowIsRefusedWithTheReason() {
        var car = new VehicleBench(PAIR, EXTERNAL);
        var steered = new VehicleBench(PAIR, EXTERNAL, "defaults.steering=elqr-holonomic");
        var order = new Command(null, null, 0.0, null, null, List.of("car"), null, null);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> car.obey(null, null))
                .withMessageContaining("no accel_mps2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> car.obey(0.0, 1.1))
                .withMessageContaining("between -1 and 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> steered.obey(0.0, 0.1))
                .withMessageContaining("steering law");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> car.node.remote().obey(order))
                .withMessageContaining("only a roadside unit");
    }
}
