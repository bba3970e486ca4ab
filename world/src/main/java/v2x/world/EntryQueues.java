package v2x.world;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;

/**
 * Carries out the demand. Only the first in each lane's queue is a node, and the rest are a count, so even a queue
 * that grows for hours takes no memory.
 */
final class EntryQueues {
    /** A node starts at least this long before its vehicle arrives, unless another is still waiting ahead of it. */
    static final double LEAD_S = 1;

    private static final long NOT_LEFT = -1;

    private final class LaneQueue {
        final String lane;
        final ArrivalStream toAdmit;
        final ArrivalStream toCount;
        long admitted;
        long length;
        NodeChanges.@Nullable Admission first;

        LaneQueue(Demand demand, String lane) {
            this.lane = lane;
            toAdmit = new ArrivalStream(scenario, demand, lane);
            toCount = new ArrivalStream(scenario, demand, lane);
        }
    }

    /** A vehicle that has entered. */
    private static final class EnteredVehicle {
        final int slot;
        long leftTick = NOT_LEFT;

        EnteredVehicle(int slot) {
            this.slot = slot;
        }
    }

    private final Briefing briefing;
    private final Scenario scenario;
    private final Timing timing;
    private final SlotTable slots;
    private final TrafficState traffic;
    private final long offRoadBeaconTicks;
    private final List<LaneQueue> queues = new ArrayList<>();
    private final List<EnteredVehicle> vehicles = new ArrayList<>();
    private final BitSet taken = new BitSet();

    EntryQueues(Briefing briefing, SlotTable slots, TrafficState traffic) {
        this.briefing = briefing;
        scenario = briefing.scenario();
        timing = briefing.timing();
        this.slots = slots;
        this.traffic = traffic;
        offRoadBeaconTicks =
                VehicleSpec.GOODBYES * timing.ticks(scenario.network().beacon().period());
        Demand demand = scenario.demand();
        if (demand != null) {
            scenario.road().lanes().forEach(lane -> queues.add(new LaneQueue(demand, lane)));
        }
    }

    /** Puts the first of each queue on the road if there is room, and returns the slots of those. */
    List<Integer> enter(long tick, boolean sampled) {
        List<Integer> entered = new ArrayList<>(0);
        double nowS = timing.seconds(tick);
        for (LaneQueue queue : queues) {
            for (; queue.toCount.timeS() <= nowS; queue.toCount.advance()) {
                queue.length++;
            }
            NodeChanges.Admission first = queue.first;
            // Only with a sample of its sensors, or it would start blind.
            if (first == null || first.arrivalS() > nowS || !sampled) {
                continue;
            }
            VehicleSpec own = slots.vehicle(first.slot());
            double speedMps = entrySpeedMps(own);
            if (own.guard() && !Double.isNaN(speedMps)) {
                speedMps = Math.min(speedMps, GuardedEntry.safeSpeedMps(own, briefing, traffic));
            }
            if (!Double.isNaN(speedMps)) {
                traffic.enter(
                        first.slot(),
                        own.placed(own.id(), own.lane(), own.positionM(), speedMps)
                                .startState(scenario.road()));
                entered.add(first.slot());
                vehicles.add(new EnteredVehicle(first.slot()));
                queue.first = null;
                queue.length--;
            }
        }
        return entered;
    }

    /** NaN if it must wait: for the nearest vehicle on its carriageway, or the nearest that it would follow after the merge. */
    private double entrySpeedMps(VehicleSpec own) {
        double speedMps = own.controller().entrySpeedMps(own, Double.POSITIVE_INFINITY, own.speedMps(), 0);
        boolean onMain = own.lane().equals(Road.MAIN);
        boolean streamSeen = false;
        for (int place = traffic.size() - 1; place >= 0; place--) {
            int other = traffic.at(place);
            VehicleState state = traffic.state(other);
            boolean sameCarriageway = traffic.carriageway(other).equals(own.lane());
            boolean inStream = onMain ? traffic.inStream(other) : traffic.pastMerge(state.positionM());
            if (!sameCarriageway && (streamSeen || !inStream)) {
                continue;
            }
            if (state.positionM() < own.positionM()) {
                // A listed vehicle that comes from further back goes first, if it could not stop.
                double roomM = own.positionM() - own.lengthM() - state.positionM();
                if (roomM
                        < state.speedMps()
                                * (1 + state.speedMps() / traffic.spec(other).maxBrakeMps2())) {
                    return Double.NaN;
                }
                continue;
            }
            double gapM = state.positionM() - state.lengthM() - own.positionM();
            speedMps = Math.min(speedMps, own.controller().entrySpeedMps(own, gapM, state.speedMps(), state.lengthM()));
            streamSeen = true;
            if (sameCarriageway) {
                break;
            }
        }
        return speedMps;
    }

    /** The nodes to start and to end before the round that begins at a tick. */
    NodeChanges nodeChanges(long tick, List<NodeReport> reports) {
        if (queues.isEmpty()) {
            return NodeChanges.NONE;
        }
        var admitted = new ArrayList<NodeChanges.Admission>(0);
        double horizonS = timing.seconds(tick + timing.controlRoundTicks()) + LEAD_S;
        for (LaneQueue queue : queues) {
            ArrivalStream next = queue.toAdmit;
            if (queue.first == null && next.timeS() <= horizonS) {
                int slot = taken.nextClearBit(slots.listed());
                taken.set(slot);
                queue.first = new NodeChanges.Admission(
                        slot, Demand.idOf(queue.lane, ++queue.admitted), next.type(), queue.lane, next.timeS());
                admitted.add(queue.first);
                next.advance();
            }
        }
        var removed = new ArrayList<NodeChanges.Removal>(0);
        for (Iterator<EnteredVehicle> each = vehicles.iterator(); each.hasNext(); ) {
            EnteredVehicle vehicle = each.next();
            if (!traffic.onRoad(vehicle.slot)
                    && silent(vehicle, tick)
                    && reports.get(vehicle.slot).sent().isEmpty()) {
                removed.add(new NodeChanges.Removal(vehicle.slot, slots.id(vehicle.slot)));
                taken.clear(vehicle.slot);
                each.remove();
            }
        }
        return new NodeChanges(admitted, removed);
    }

    /** Whether a vehicle that has left has sent its last off-road beacon. */
    private boolean silent(EnteredVehicle vehicle, long tick) {
        vehicle.leftTick = vehicle.leftTick == NOT_LEFT ? tick : vehicle.leftTick;
        return !slots.vehicle(vehicle.slot).beacons() || tick - vehicle.leftTick >= offRoadBeaconTicks;
    }

    /** How many wait off the road, for each of the road's lanes. Empty without demand. */
    List<Long> queued() {
        return queues.isEmpty()
                ? List.of()
                : queues.stream().map(queue -> queue.length).toList();
    }
}
