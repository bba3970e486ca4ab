package v2x.world;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.scenario.VirtualOrder;
import v2x.network.transport.RunFailure;

/**
 * The vehicles on the road at one border, front first, and who is physically ahead of whom. On a ring, positions here are
 * moved by whole laps so that all lie within one, and the first vehicle follows the last.
 */
final class TrafficState {
    static final int NOBODY = -1;

    private final SlotTable slots;
    private final Road road;
    private final @Nullable Merge merge;
    private final List<String> laneNames;

    private boolean lastKnownIsKept;

    // By slot.
    private int[] ahead = {};
    private double[] lapsM = {};
    private boolean[] merging = {};
    private boolean[] guarded = {};
    private boolean[] onMain = {};
    private @Nullable VehicleState[] lastKnown = {};
    private @Nullable VehicleState[] states = {};
    private @Nullable VehicleState[] earlier = {};
    // Copied out of the states, since a pass over an array is many times quicker than one over as many objects.
    private double[] positionsM = {};
    private double[] earlierM = {};
    private int[] lanes = {};

    private int[] frontFirst = {};

    TrafficState(Scenario scenario, SlotTable slots) {
        this.slots = slots;
        road = scenario.road();
        laneNames = road.lanes();
        merge = Merge.of(road);
        makeRoom();
    }

    /** Grows with the slot table. */
    void makeRoom() {
        if (states.length < slots.size()) {
            ahead = Arrays.copyOf(ahead, slots.size());
            lapsM = Arrays.copyOf(lapsM, slots.size());
            merging = Arrays.copyOf(merging, slots.size());
            guarded = Arrays.copyOf(guarded, slots.size());
            onMain = Arrays.copyOf(onMain, slots.size());
            lastKnown = Arrays.copyOf(lastKnown, slots.size());
            states = Arrays.copyOf(states, slots.size());
            earlier = Arrays.copyOf(earlier, slots.size());
            positionsM = Arrays.copyOf(positionsM, slots.size());
            earlierM = Arrays.copyOf(earlierM, slots.size());
            lanes = Arrays.copyOf(lanes, slots.size());
        }
    }

    /** Clears a slot for its next vehicle. */
    void forget(int vehicle) {
        lastKnown[vehicle] = null;
        onMain[vehicle] = false;
    }

    /** Moves on to the next border, and says whether the order changed. A vehicle without a truth is off the road. */
    boolean advance(List<NodeReport> nodes) {
        double backM =
                frontFirst.length == 0 ? Double.NaN : state(frontFirst[0]).positionM() - road.lapM();
        @Nullable VehicleState[] spare = earlier;
        earlier = states;
        states = spare;
        boolean cameOrWent = false;
        for (int i = 0; i < states.length; i++) {
            Truth truth = nodes.get(i).truth();
            cameOrWent |= (truth == null) != (earlier[i] == null);
            take(i, truth, backM);
        }
        return arrange(cameOrWent);
    }

    private void take(int vehicle, @Nullable Truth truth, double backM) {
        merging[vehicle] = truth != null && truth.merging();
        guarded[vehicle] = truth != null && truth.guarded();
        if (truth == null) {
            states[vehicle] = null;
            lastKnown[vehicle] = earlier[vehicle] == null || lastKnownIsKept ? lastKnown[vehicle] : earlier[vehicle];
            return;
        }
        VehicleState state = truth.state();
        if (earlier[vehicle] == null) {
            lapsM[vehicle] = Double.isFinite(backM) ? road.lapsIntoM(state.positionM(), backM) : 0;
        }
        earlierM[vehicle] = positionsM[vehicle];
        put(vehicle, moved(state, lapsM[vehicle]));
        // Past the merge every lane is called main, so only an earlier change says that it has left the ramp.
        onMain[vehicle] = onMain[vehicle]
                || (state.lane().equals(Road.MAIN)
                        && (merge == null
                                || !pastMerge(state.positionM())
                                || state.originLane().equals(Road.MAIN)
                                || (merging[vehicle] && merge.hasAccelerationLane())));
    }

    private void put(int vehicle, VehicleState state) {
        states[vehicle] = state;
        positionsM[vehicle] = state.positionM();
        lanes[vehicle] = laneNames.indexOf(state.lane());
    }

    /** Puts a vehicle on the road at this border. */
    void enter(int vehicle, VehicleState state) {
        put(vehicle, state);
        onMain[vehicle] = state.originLane().equals(Road.MAIN);
        arrange(true);
    }

    private boolean arrange(boolean cameOrWent) {
        if (cameOrWent) {
            frontFirst = IntStream.range(0, states.length)
                    .filter(i -> states[i] != null)
                    .boxed()
                    .sorted(Comparator.comparing(
                            i -> new Sighting(spec(i).id(), 0, state(i)), VirtualOrder.FRONT_FIRST))
                    .mapToInt(i -> i)
                    .toArray();
        }
        boolean changed = sortAgain() || cameOrWent;
        while (road.closed()
                && size() > 0
                && state(at(0)).positionM() - state(at(size() - 1)).positionM() > road.lapM()) {
            int lapping = at(0);
            lapsM[lapping] -= road.lapM();
            earlier[lapping] = moved(earlierState(lapping), -road.lapM());
            earlierM[lapping] = earlierState(lapping).positionM();
            put(lapping, moved(state(lapping), -road.lapM()));
            changed |= sortAgain();
        }
        findAhead();
        return changed;
    }

    private static VehicleState moved(VehicleState state, double byM) {
        return byM == 0 ? state : state.movedTo(state.positionM() + byM);
    }

    /** An insertion sort, since passing is rare. Vehicles that draw level keep their order. */
    private boolean sortAgain() {
        boolean changed = false;
        for (int place = 1; place < frontFirst.length; place++) {
            int vehicle = frontFirst[place];
            int to = place;
            for (; to > 0 && positionsM[frontFirst[to - 1]] < positionsM[vehicle]; to--) {
                frontFirst[to] = frontFirst[to - 1];
                changed = true;
            }
            frontFirst[to] = vehicle;
        }
        return changed;
    }

    private void findAhead() {
        Arrays.fill(ahead, NOBODY);
        if (merge == null && laneNames.size() > 1) {
            findAheadAcrossLanes();
            return;
        }
        int[] lastInLane = new int[laneNames.size()];
        Arrays.fill(lastInLane, NOBODY);
        int lastMerged = NOBODY;
        for (int vehicle : frontFirst) {
            int lane = lanes[vehicle];
            if (lane < 0) {
                throw new RunFailure("the road puts " + spec(vehicle).id() + " in the lane "
                        + state(vehicle).lane() + ". Let its laneAt() give one of its lanes(), " + laneNames + ".");
            }
            ahead[vehicle] = lastInLane[lane] == NOBODY ? lastMerged : lastInLane[lane];
            lastInLane[lane] = vehicle;
            if (pastMerge(positionsM[vehicle])) {
                lastMerged = vehicle;
            }
        }
        if (road.closed() && size() > 0) {
            ahead[at(0)] = at(size() - 1);
        }
    }

    /** Where vehicles can straddle a marking, the road says who is in whose way. */
    private void findAheadAcrossLanes() {
        for (int place = 1; place < frontFirst.length; place++) {
            int own = frontFirst[place];
            for (int before = place - 1; before >= 0 && ahead[own] == NOBODY; before--) {
                int other = frontFirst[before];
                if (road.mustFollow(
                        state(own),
                        state(other),
                        (spec(own).widthM() + spec(other).widthM()) / 2)) {
                    ahead[own] = other;
                }
            }
        }
    }

    /** Drops the earlier states, once all that needs them has been worked out. */
    void closeBorder() {
        Arrays.fill(earlier, null);
    }

    boolean justEntered(int vehicle) {
        return earlier[vehicle] == null;
    }

    boolean onRoad(int vehicle) {
        return states[vehicle] != null;
    }

    /** From now on, a vehicle that leaves the road is last known by its state at the latest of these calls. */
    void keepAsLastKnown() {
        lastKnownIsKept = true;
        for (int place = 0; place < size(); place++) {
            lastKnown[at(place)] = states[at(place)];
        }
    }

    /** Its state now, or as it left the road, or as the scenario gives it if it has not come yet. */
    VehicleState lastKnown(int vehicle) {
        VehicleState known = onRoad(vehicle) ? states[vehicle] : lastKnown[vehicle];
        return known == null ? spec(vehicle).startState(road) : known;
    }

    /** On a road with a merge: the lane that it started in, unless it has changed to the main lane before the merge. */
    String carriageway(int vehicle) {
        return onMain[vehicle] ? Road.MAIN : spec(vehicle).lane();
    }

    /** False on a road without a merge. */
    boolean pastMerge(double positionM) {
        return merge != null && positionM >= merge.mergeAtM();
    }

    boolean merging(int vehicle) {
        return merging[vehicle];
    }

    /** Whether its guard is on, or was at its start. */
    boolean guarded(int vehicle) {
        return guarded[vehicle] || spec(vehicle).guard();
    }

    /** Whether it is on the main line, or has decided to join it. */
    boolean inStream(int vehicle) {
        return onMain[vehicle] || merging[vehicle] || pastMerge(positionsM[vehicle]);
    }

    Reading reading(int vehicle) {
        return reading(vehicle, state(vehicle));
    }

    /** The vehicle ahead of this one, at a position that counts laps as this one does. */
    Reading readingAhead(int vehicle) {
        return readingFrom(vehicle, ahead[vehicle], stateAhead(vehicle));
    }

    /** Another vehicle in this state, at a position that counts laps as the viewer does. */
    Reading readingFrom(int viewer, int other, VehicleState state) {
        return reading(other, moved(state, -lapsM[viewer]));
    }

    /** The state of the vehicle ahead of this one, which must have one. */
    VehicleState stateAhead(int vehicle) {
        return moved(state(ahead[vehicle]), road.closed() && vehicle == at(0) ? road.lapM() : 0);
    }

    private Reading reading(int vehicle, VehicleState state) {
        return new Reading(
                spec(vehicle).id(),
                state.lane(),
                state.positionM(),
                state.speedMps(),
                state.accelMps2(),
                state.lengthM());
    }

    /** The number of vehicles on the road. */
    int size() {
        return frontFirst.length;
    }

    /** The slot of the vehicle at a place, counted from the front. */
    int at(int place) {
        return frontFirst[place];
    }

    VehicleSpec spec(int vehicle) {
        return slots.vehicle(vehicle);
    }

    VehicleState state(int vehicle) {
        return requireNonNull(states[vehicle]);
    }

    /** Its state one border ago, or now if it has just entered. */
    VehicleState earlierState(int vehicle) {
        VehicleState before = earlier[vehicle];
        return before == null ? state(vehicle) : before;
    }

    double positionM(int vehicle) {
        return positionsM[vehicle];
    }

    /** That of {@link #earlierState}. */
    double earlierPositionM(int vehicle) {
        return earlier[vehicle] == null ? positionsM[vehicle] : earlierM[vehicle];
    }

    int ahead(int vehicle) {
        return ahead[vehicle];
    }

    /** Null with nobody ahead. */
    @Nullable
    Gap gap(int vehicle) {
        if (ahead[vehicle] == NOBODY) {
            return null;
        }
        VehicleState own = state(vehicle);
        VehicleState other = stateAhead(vehicle);
        double rearM = other.positionM() - other.lengthM();
        // The tail of a vehicle that is just merging still lies in its own lane.
        if (merge != null
                && !pastMerge(own.positionM())
                && !carriageway(vehicle).equals(carriageway(ahead[vehicle]))) {
            rearM = Math.max(rearM, merge.mergeAtM());
        }
        return new Gap(rearM - own.positionM(), own.speedMps() - other.speedMps());
    }
}
