package v2x.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.external.Command;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.testing.Scenarios;

/** The vehicle {@code car} of a scenario, called as a host calls it, with the test for its radio and its sensors. */
final class VehicleBench {
    /** Both at 20 m/s and 4.5 m long. A tick is 10 ms, and a round ten ticks. */
    static final String PAIR = """
    duration: 2min
    defaults: {speed: 20}
    vehicles: [{id: lead, position: 50}, {id: car}]
    """;

    record Sent(long tick, String topic, Payload payload) {}

    final Scenario scenario;
    final Node node;
    final List<Sent> sent = new ArrayList<>();

    private final Timing timing;
    private DoubleFunction<Readings> sensors = timeS -> Readings.NOTHING;
    private long tick;
    private Truth truth;

    VehicleBench(String yaml, String... overrides) {
        this(Scenarios.of(yaml, overrides), "car");
    }

    VehicleBench(Scenario scenario, String id) {
        this.scenario = scenario;
        timing = Timing.of(scenario);
        VehicleSpec spec = scenario.vehicles().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        node = new VehicleFactory()
                .create(spec, Briefing.of(scenario), scenario.orders().getOrDefault(id, Order.NONE));
        closeRound();
    }

    static VehicleState state(double positionM, double speedMps, double accelMps2) {
        return new VehicleState("main", "main", positionM, speedMps, accelMps2, accelMps2, 0, 0, 4.5);
    }

    /** From now on its sensors see {@code lead}, which was at a position at time zero and holds a speed. */
    VehicleBench seeing(double positionM, double speedMps) {
        return sensing(timeS ->
                new Readings(new Reading("lead", "main", positionM + speedMps * timeS, speedMps, 0, 4.5), null));
    }

    VehicleBench sensing(DoubleFunction<Readings> readingsAtTimeS) {
        sensors = readingsAtTimeS;
        return this;
    }

    /** Delivers a message now. */
    VehicleBench hear(String sender, double sentS, Payload payload) {
        long sentTick = Math.round(sentS / timing.seconds(1));
        node.receive(new Packet(sender, sentTick, sentTick, sentS, payload));
        return this;
    }

    /** Has the scenario's events begin now. */
    VehicleBench undergoEvents() {
        scenario.events().forEach(node::undergo);
        return this;
    }

    /** Answers for the program that drives it. */
    VehicleBench obey(Double accelMps2, Double curvaturePerM) {
        node.remote().obey(new Command(null, null, accelMps2, curvaturePerM, null, null, null, null));
        return this;
    }

    /** Runs on to a time. */
    VehicleBench until(double timeS) {
        while (tick < Math.round(timeS / timing.seconds(1))) {
            if (tick % timing.roundTicks() == 0) {
                node.sense(tick, sensors.apply(timing.seconds(tick)));
            }
            node.step(tick++);
            if (tick % timing.roundTicks() == 0) {
                closeRound();
            }
        }
        return this;
    }

    private void closeRound() {
        if (tick < timing.endTick()) {
            node.send(tick, (topic, payload) -> sent.add(new Sent(tick, topic, payload)));
        }
        truth = node.truth();
    }

    /** Of the last whole round. */
    Truth truth() {
        return truth;
    }

    VehicleState state() {
        return truth.state();
    }

    /** Of the nearest vehicle ahead. */
    Outlook.Belief belief() {
        return node.outlook().beliefs().get(0);
    }
}
