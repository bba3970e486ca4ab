package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.scenario.Demand;
import v2x.monitor.metrics.Summary;
import v2x.monitor.traffic.TrafficFigures;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.results.metrics.MinMax;
import v2x.testing.Scenarios;

class DemandTest {
    private static Summary run(String yaml, Consumer<EmuMessage.Frame> onlooker) {
        Summary summary = new MemoryRun(Scenarios.CATALOGUE).run(Scenarios.of(yaml), onlooker, () -> false);
        assertThat(summary.status()).as(summary.cause()).isEqualTo(Status.FINISHED);
        return summary;
    }

    private static List<NodeChanges.Admission> arrivals(String demand) {
        var all = new ArrayList<NodeChanges.Admission>();
        run(
                "{duration: 30s, tick: 100ms, road: on-ramp, demand: " + demand + "}",
                frame -> all.addAll(frame.turnover().admitted()));
        all.sort(Comparator.comparingDouble(NodeChanges.Admission::arrivalS));
        return all;
    }

    @Test
    void eachLaneDrawsItsTimesAndTypesFromItsOwnSeed() {
        List<NodeChanges.Admission> first = arrivals(
                        "{rate: 0.25, cav_share: 50%, types: [{id: cav, controller: scheduled}, {id: human}]}")
                .subList(0, 6);

        assertThat(first)
                .extracting(arrival -> arrival.id() + " " + arrival.type())
                .containsExactly(
                        "ramp-1 human", "main-1 human", "ramp-2 cav", "ramp-3 human", "ramp-4 human", "main-2 human");
        assertThat(first.stream().mapToDouble(NodeChanges.Admission::arrivalS).toArray())
                .containsExactly(
                        new double[] {0.481672557, 3.57801651, 4.27873323, 5.25435924, 5.83513688, 7.19979637},
                        within(1e-6));
    }

    @Test
    void oneTypeTakesNoDrawAndNobodyArrivesAfterTheLastPhase() {
        List<NodeChanges.Admission> all =
                arrivals("{lanes: {main: {phases: [[10s, 1600veh/h]]}, ramp: {phases: [[10s, 500veh/h]]}}}");

        assertThat(all.stream()
                        .limit(5)
                        .mapToDouble(NodeChanges.Admission::arrivalS)
                        .toArray())
                .containsExactly(
                        new double[] {0.867010603, 2.01263429, 5.12415674, 7.16140791, 9.54266257}, within(1e-6));
        assertThat(all).allMatch(arrival -> arrival.arrivalS() < 10);
    }

    @Test
    void weightsShareOutTheTypesWithinTheirClass() {
        Demand demand = Scenarios.of(
                        "{duration: 1s, demand: {rate: 1, cav_share: 20%, weights: {car: 3}, types: [{id: car}, {id:"
                                + " cav, controller: acc}, {id: truck}]}}")
                .demand();

        assertThat(Stream.of(0.19, 0.21, 0.79, 0.81)
                        .map(draw -> demand.typeFor(draw).id()))
                .containsExactly("cav", "car", "car", "truck");
        assertThat(demand.types().stream().mapToDouble(demand::shareOf).toArray())
                .containsExactly(new double[] {0.6, 0.2, 0.2}, within(1e-12));
    }

    @Test
    void slotsFollowTheNumberOnTheRoadHoweverLongTheQueueGrows() {
        var slots = new MinMax();

        Summary summary = run(
                "{duration: 10min, tick: 100ms, demand: {rate: 2veh/s, exit: 200m}}",
                frame -> slots.add(frame.nodes().size()));

        // At 25 m/s a car takes 4.5 + 2 + 1.2 * 25 m, so 200 m hold six. One more waits, and one is leaving.
        assertThat(slots.max()).isLessThanOrEqualTo(9);
        assertThat(summary.arrivals()).isGreaterThan(380);
        assertThat(summary.traffic().maxQueue()).isGreaterThan(600);
        assertThat(summary.traffic().totalDelayS()).isGreaterThan(100);
        assertThat(summary.vehicles()).isEmpty();
    }

    @Test
    void aNodeStartsBeforeItsVehicleEntersSoItsFirstAssignmentIsNotMissed() {
        var events = new LinkedHashMap<String, Long>();

        run(
                "{duration: 5s, tick: 100ms, road: {type: on-ramp, merge_at: 200m}, defaults: {controller: scheduled},"
                        + " demand: {lanes: {main: {arrivals: [3s]}}}, rsus: [{type: scheduler, period: 100ms}]}",
                frame -> {
                    if (frame.nodes().size() > 1) {
                        NodeReport vehicle = frame.nodes().get(1);
                        events.putIfAbsent("started", frame.border());
                        events.putIfAbsent(vehicle.truth() == null ? "started" : "entered", frame.border());
                        vehicle.receptions().forEach(heard -> events.putIfAbsent("first seq", heard.seq()));
                    }
                });

        assertThat(events)
                .containsEntry("started", 20L)
                .containsEntry("entered", 30L)
                .containsEntry("first seq", 0L);
    }

    @Test
    void steadyDrivingHasTheFiguresOfArithmetic() {
        TrafficFigures traffic = run(
                        "{duration: 100s, defaults: {controller: gipps}, traffic: {warm_up: 10s, count_at: 100m,"
                                + " free_speed: 50m/s}, demand: {exit: 400m, lanes: {main: {arrivals: [0s, 20s, 40s]}}}}",
                        frame -> {})
                .traffic();

        assertThat(traffic.counted()).as("the first passed during the warm-up").isEqualTo(2);
        assertThat(traffic.throughputVph()).isCloseTo(2 * 3600 / 90.0, within(1e-9));
        assertThat(traffic.zoneDelayS()).isCloseTo(100 / 25.0 - 100 / 50.0, within(1e-6));
        assertThat(traffic.vmtMi()).isCloseTo((150 + 400 + 400) / 1609.344, within(1e-6));
        assertThat(traffic.mobilityMph()).isCloseTo(25 / 0.44704, within(1e-6));
        assertThat(traffic.mpg()).isCloseTo(47.44, within(0.005));
        assertThat(traffic.fuelMl()).isCloseTo(16 * 1.23955625, within(1e-6));
        assertThat(traffic.co2G()).isCloseTo(16 * 4.58862768, within(1e-4));
        assertThat(traffic.speedSdMps()).isCloseTo(0, within(1e-4));
    }

    @Test
    void aVehicleThatNeverLeavesTheAccelerationLaneHitsItsEnd() {
        Summary summary = run(
                "{duration: 10s, road: {type: on-ramp, merge_from: 0m, merge_at: 100m}, defaults: {lane: ramp, speed:"
                        + " 20}, vehicles: [{id: blind}, {id: human, position: -50m, controller: idm}]}",
                frame -> {});

        assertThat(summary.firstCollisions())
                .extracting(collision -> collision.behind() + " hit " + collision.ahead())
                .containsExactly("blind hit the end of the ramp");
    }

    @Test
    void aCollisionIsCountedAgainWhenOtherVehiclesHaveTheSameSlots() {
        Summary summary = run(
                "{duration: 90s, tick: 100ms, road: {type: on-ramp, merge_at: 50m}, defaults: {controller: cruise},"
                        + " demand: {lanes: {main: {arrivals: [0s, 60s]}, ramp: {arrivals: [0s, 60s]}}}}",
                frame -> assertThat(frame.nodes().size()).isLessThanOrEqualTo(2));

        assertThat(summary.collisions()).isEqualTo(2);
    }
}
