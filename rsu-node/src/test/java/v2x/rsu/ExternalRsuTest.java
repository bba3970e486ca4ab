package v2x.rsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static v2x.rsu.RsuBench.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.external.Outgoing;
import v2x.core.external.Remote;
import v2x.core.message.Broadcast;
import v2x.core.message.Unicast;
import v2x.core.message.VehicleState;
import v2x.testing.Results;

class ExternalRsuTest {
    private static final String POST = """
    duration: 10s
    vehicles: [{id: a, position: 200}, {id: b, position: 90}, {id: c}]
    rsus: [{type: external, orders: true, position: 80m}]
    """;

    private final RsuBench rsu = new RsuBench(POST);
    private final Remote program = rsu.node.remote();

    private static Command order(String... ids) {
        return new Command(null, null, null, null, null, List.of(ids), null, null);
    }

    @Test
    void onceAPeriodItsProgramSeesTheVehiclesOnTheRoadNearestFirst() {
        assertThat(program.observe("run", 0).listensTo()).containsExactly("b", "c", "a");
        assertThat(program.observe("run", 50)).isNull();

        rsu.hear("b", 0.5, state(VehicleState.OFF_ROAD, 100));

        assertThat(program.observe("run", 100).listensTo()).containsExactly("c", "a");
    }

    @Test
    void aVehicleIsShownByItsNewestStateAsDelivered() {
        rsu.hear("c", 0.5, state("main", 79)).hear("c", 0.2, state("main", 73));

        assertThat(program.observe("run", 100).neighbours().get(0))
                .isEqualTo(new Observation.Neighbour("c", 0, state("main", 79), 0.5, null));
    }

    @Test
    void theProgramsOrderIsSentOnceWhereverTheVehiclesAre() {
        program.obey(order("c", "a"));

        assertThat(rsu.order(0.1)).containsExactly("c", "a");
        assertThat(rsu.send(0.2)).isEmpty();
    }

    @Test
    void aBroadcastGoesOutOnTheUnitsOwnTopic() {
        JsonNode data = Results.json("[1]");

        program.obey(new Command(null, null, null, null, null, null, data, null));

        assertThat(rsu.send(0.1)).isEqualTo(Map.of("rsu/rsu/broadcast", new Broadcast(data)));
    }

    @Test
    void aUnicastGoesToOneVehicleThatTheUnitHasHeard() {
        var data = new Unicast(Results.json("1"));
        Function<String, Command> to = id -> new Command(
                null, null, null, null, null, null, null, null, null, null, List.of(Outgoing.toNode(id, data)));

        program.obey(to.apply("b"));

        assertThat(rsu.send(0.1)).isEqualTo(Map.of("rsu/rsu/to/b/unicast", data));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.obey(to.apply("b/#")))
                .withMessageContaining("never heard");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.obey(to.apply(null)))
                .withMessageContaining("needs to");
    }

    @Test
    void withARangeItsProgramNoLongerSeesAVehicleThatMustHaveLeftIt() {
        var ranged = new RsuBench(POST, "rsus.1.range=130m", "vehicles.a.speed=20");

        assertThat(ranged.node.remote().observe("run", 0).listensTo()).contains("a");
        assertThat(ranged.node.remote().observe("run", 100).listensTo()).containsExactly("b", "c");
    }

    @Test
    void aProgramReachesAnotherUnitOverTheBackhaul() {
        var joined = new RsuBench(POST, "rsus=[{type: external}, {id: east, type: external}]", "backhaul={}");
        var data = new Unicast(Results.json("1"));
        List<Outgoing> send = List.of(Outgoing.toNode("east", data).on("backhaul"));

        joined.node.remote().obey(new Command(null, null, null, null, null, null, null, null, null, null, send));

        assertThat(joined.send(0.1)).isEqualTo(Map.of("rsu/rsu/via/backhaul/to/east/unicast", data));
        assertThat(joined.node.subscriptions()).contains("rsu/+/via/backhaul/to/rsu/unicast");
    }

    @Test
    void aCommandThatAUnitCannotFollowIsRefusedWithTheReason() {
        Remote withoutOrders = new RsuBench(POST, "rsus=[{type: external}]").node.remote();
        var drive = new Command(null, null, 1.0, null, null, null, null, null);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.obey(order("a", "x")))
                .withMessageContaining("never heard");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.obey(order("a", "a")))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.obey(drive))
                .withMessageContaining("cannot drive");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withoutOrders.obey(order("a")))
                .withMessageContaining("Add orders: true");
    }
}
