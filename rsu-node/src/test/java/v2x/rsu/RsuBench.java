package v2x.rsu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.core.message.MergeReport;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;

/** A scenario's first roadside unit, with the test for its radio. A tick is 10 ms. */
final class RsuBench {
    final Node node;

    RsuBench(String yaml, String... overrides) {
        Scenario scenario = Scenarios.of(yaml, overrides);
        RsuSpec spec = scenario.rsus().get(0);
        node = spec.strategy().start(spec, Briefing.of(scenario), scenario.roster());
    }

    /** At 20 m/s. */
    static VehicleState state(String lane, double positionM) {
        return new VehicleState(lane, lane, positionM, 20, 0, 0, 0, 0, 4.5);
    }

    static MergeReport report(
            String leg, double enteredS, double positionM, double speedMps, MergeReport.Human... humans) {
        return new MergeReport(leg, enteredS, positionM, speedMps, false, List.of(humans));
    }

    RsuBench hear(String sender, double sentS, Payload payload) {
        long tick = Math.round(100 * sentS);
        node.receive(new Packet(sender, tick, tick, sentS, payload));
        return this;
    }

    /** What it sends at a time, by topic. */
    Map<String, Payload> send(double timeS) {
        var byTopic = new LinkedHashMap<String, Payload>();
        node.send(
                Math.round(100 * timeS),
                (topic, payload) ->
                        assertThat(byTopic.put(topic, payload)).as(topic).isNull());
        return byTopic;
    }

    /** The messages of one type that it sends at a time, by the vehicle that they are for. */
    <T extends Payload> Map<String, T> send(double timeS, Class<T> type) {
        var byVehicle = new LinkedHashMap<String, T>();
        send(timeS).forEach((topic, payload) -> {
            if (type.isInstance(payload)) {
                byVehicle.put(topic.split("/", -1)[3], type.cast(payload));
            }
        });
        return byVehicle;
    }

    /** The vehicles that it sends an order at a time, by their places. */
    List<String> order(double timeS) {
        Map<String, Order> orders = send(timeS, Order.class);
        return orders.keySet().stream()
                .sorted(Comparator.comparing(id -> orders.get(id).place()))
                .toList();
    }
}
