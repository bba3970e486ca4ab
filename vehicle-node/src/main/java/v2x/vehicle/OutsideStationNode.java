package v2x.vehicle;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.control.dynamics.TickAccumulator;
import v2x.core.driving.OutsideStation;
import v2x.core.message.Fix;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.Truth;
import v2x.core.road.Road;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;

/** The node of an outside station. It beacons only after a new fix, so it falls silent when the station does. */
final class OutsideStationNode implements Node {
    private final String stateTopic;
    private final Road road;
    private final Timing timing;
    private final long beaconTicks;
    private final double timeoutS;
    private final boolean ordersByRadio;
    private @Nullable Fix fix;
    private boolean newFix;
    private @Nullable VehicleState state;

    /** Null while it is off the road. */
    private @Nullable TickAccumulator accumulator;

    private int offRoadBeacons;

    OutsideStationNode(VehicleSpec spec, OutsideStation station, Briefing briefing) {
        stateTopic = Topics.ofVehicle(spec.id(), Topics.STATE);
        road = briefing.scenario().road();
        timing = briefing.timing();
        beaconTicks = timing.ticks(briefing.scenario().network().beacon().period());
        ordersByRadio = briefing.ordersByRadio();
        timeoutS = (double) station.timeout().toNanos() / 1e9;
    }

    @Override
    public List<String> subscriptions() {
        return List.of();
    }

    @Override
    public void receive(Packet packet) {}

    @Override
    public void locate(Fix newest) {
        fix = newest;
        newFix = true;
    }

    @Override
    public void step(long tick) {
        double timeS = timing.seconds(tick + 1);
        if (fix == null) {
            return;
        }
        state = fix.at(timeS, road);
        if (timeS - fix.timeS() > timeoutS || state.positionM() >= road.exitAtM()) {
            // An off-road beacon is final for all who hear it, so it is sent only for an RSU, which has no other way to
            // know.
            offRoadBeacons = accumulator != null && ordersByRadio ? VehicleSpec.GOODBYES : offRoadBeacons;
            accumulator = null;
            fix = null;
            return;
        }
        if (accumulator == null) {
            accumulator = new TickAccumulator(state.speedMps());
        }
        accumulator.add(state.speedMps(), state.accelMps2(), timing.seconds(1));
    }

    @Override
    public void send(long tick, BiConsumer<String, Payload> radio) {
        if (state == null || tick % beaconTicks != 0) {
            return;
        }
        if (accumulator != null && newFix) {
            newFix = false;
            radio.accept(stateTopic, state);
        } else if (accumulator == null && offRoadBeacons > 0) {
            offRoadBeacons--;
            radio.accept(
                    stateTopic,
                    new VehicleState(
                            VehicleState.OFF_ROAD,
                            state.originLane(),
                            state.positionM(),
                            state.speedMps(),
                            0,
                            0,
                            state.offsetM(),
                            state.headingRad(),
                            state.lengthM()));
        }
    }

    @Override
    public @Nullable Truth truth() {
        return state == null || accumulator == null ? null : new Truth(state, accumulator.take(), null, null, false);
    }
}
