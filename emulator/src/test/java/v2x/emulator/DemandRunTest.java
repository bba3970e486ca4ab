package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import v2x.core.frame.NodeReport;
import v2x.monitor.metrics.Summary;
import v2x.monitor.traffic.TrafficFigures;
import v2x.protocol.EmuMessage;
import v2x.results.metrics.MinMax;
import v2x.testing.Scenarios;

class DemandRunTest extends RunTest {
    private static Summary run(String yaml, Consumer<EmuMessage.Frame> observer) {
        return inMemory(Scenarios.of(yaml), observer);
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
