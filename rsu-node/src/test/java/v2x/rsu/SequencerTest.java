package v2x.rsu;

import static org.assertj.core.api.Assertions.assertThat;
import static v2x.rsu.RsuBench.state;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.message.Order;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.topology.Topology;

class SequencerTest {
    private static final String MERGE = """
    duration: 10s
    road: on-ramp
    defaults: {speed: 20}
    vehicles: [{id: m2}, {id: m1, position: 50}, {id: r1, lane: ramp, position: 25}]
    rsus: [{type: sequencer}]
    """;
    private static final String REORDER = "rsus=[{type: sequencer, reorder: true}]";

    @Test
    void bothLanesAreOrderedAlongOneAxisOnceASecond() {
        var rsu = new RsuBench(MERGE);

        assertThat(rsu.order(0)).containsExactly("m1", "r1", "m2");
        assertThat(rsu.send(0.9)).isEmpty();
        assertThat(rsu.order(1)).containsExactly("m1", "r1", "m2");
    }

    @Test
    void anOrderNamesThePredecessorWithItsStateAsLastHeard() {
        Order order = new RsuBench(MERGE)
                .hear("r1", 0.5, state("ramp", 36))
                .hear("r1", 0.4, state("ramp", 33))
                .send(1, Order.class)
                .get("m2");

        assertThat(order.row().predecessor()).isEqualTo(new Topology.Member("r1", "ramp"));
        assertThat(order.roster()).containsExactly(new Sighting("r1", 50, state("ramp", 36)));
    }

    @Test
    void theSequencerOrdersByWhatItsOwnRadioDelivered() {
        // r1 is unheard, and so is taken to be at 45 m.
        assertThat(new RsuBench(MERGE, REORDER).hear("m2", 1, state("main", 44)).order(1))
                .containsExactly("m1", "r1", "m2");
        var places = new HashMap<String, Integer>();
        new RsuBench(MERGE, REORDER)
                .hear("m2", 1, state("main", 46))
                .send(1)
                .forEach((topic, order) -> places.put(topic, ((Order) order).place()));

        assertThat(places)
                .isEqualTo(Map.of("rsu/rsu/to/m1/order", 1, "rsu/rsu/to/m2/order", 2, "rsu/rsu/to/r1/order", 3));
    }

    @Test
    void aGrantedOrderIsKeptWhenOneVehiclePassesAnotherBeforeTheMerge() {
        assertThat(new RsuBench(MERGE).hear("m2", 1, state("main", 46)).order(1))
                .containsExactly("m1", "r1", "m2");
    }

    @Test
    void aNewcomerGoesBehindTheLastVehicleThatIsAheadOfIt() {
        // By now the others are at 70, 45 and 20 m.
        assertThat(new RsuBench(MERGE).hear("new", 1, state("ramp", 30)).order(1))
                .containsExactly("m1", "r1", "new", "m2");
    }

    @Test
    void aGoodbyeClosesTheRowAndALateStateDoesNotUndoIt() {
        Map<String, Order> orders = new RsuBench(MERGE)
                .hear("r1", 0.9, state(VehicleState.OFF_ROAD, 43))
                .hear("r1", 0.8, state("ramp", 41))
                .send(1, Order.class);

        assertThat(orders).containsOnlyKeys("m1", "m2");
        assertThat(orders.get("m2").row().predecessor().id()).isEqualTo("m1");
    }

    @Test
    void underDemandAVehicleIsForgottenAfterAMinuteOfSilence() {
        var rsu = new RsuBench(MERGE, "vehicles=[]; demand={rate: 0.1}").hear("main-1", 1, state("main", 0));

        assertThat(rsu.order(61)).containsExactly("main-1");
        assertThat(rsu.order(62)).isEmpty();
    }

    @Test
    void aPathIsBroadcastWithTheOrders() {
        assertThat(new RsuBench(MERGE, "road=path; vehicles=[{id: a}]").send(0))
                .containsOnlyKeys("rsu/rsu/to/a/order", "rsu/rsu/road");
    }

    @Test
    void oneThatHasPassedTheMergeFirstGoesFirstWithThoseAheadOfItInItsLane() {
        var merged = new VehicleState("main", "ramp", 601, 20, 0, 0, 0, 0, 4.5);
        var rsu = new RsuBench(
                MERGE, "vehicles=[{id: m1, position: 50}, {id: r1, lane: ramp, position: 25}, {id: r2, lane: ramp}]");

        // An older state of m1 proves nothing, since it may have passed since.
        assertThat(rsu.hear("m1", 0.5, state("main", 590))
                        .hear("r2", 0.9, merged)
                        .order(1))
                .containsExactly("m1", "r1", "r2");
        assertThat(rsu.hear("m1", 1.5, state("main", 595)).order(2)).containsExactly("r1", "r2", "m1");
    }

    @Test
    void underDemandANewcomerThatWasPutAheadOfOneInItsOwnLaneIsMovedBack() {
        var rsu = new RsuBench(MERGE, "vehicles=[]; demand={rate: 0.1}").hear("main-2", 1, state("main", 0));
        assertThat(rsu.hear("main-1", 8, state("main", 50)).order(8)).containsExactly("main-2", "main-1");

        assertThat(rsu.hear("main-2", 8.5, state("main", 40)).order(9)).containsExactly("main-1", "main-2");
    }
}
