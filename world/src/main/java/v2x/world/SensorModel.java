package v2x.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.driving.Surroundings;
import v2x.core.external.ExternalSpec;
import v2x.core.message.VehicleState;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Stale;
import v2x.core.scenario.VehicleSpec;

/** What a driver could see: the vehicle ahead and, near a merge or on a road with several lanes, the other lanes. */
final class SensorModel {
    private final TrafficState traffic;
    private final CollisionDetector collisions;
    private final @Nullable MergeSensors mergeSensors;
    private final Road road;
    private final boolean severalLanes;
    private final Scenario.Sensors settings;
    private final SensorErrors errors;
    private boolean skipsUnused;

    SensorModel(Scenario scenario, TrafficState traffic, CollisionDetector collisions) {
        Merge merge = Merge.of(scenario.road());
        mergeSensors = merge == null ? null : new MergeSensors(scenario, merge, traffic);
        this.traffic = traffic;
        this.collisions = collisions;
        settings = scenario.sensors();
        errors = new SensorErrors(scenario);
        road = scenario.road();
        severalLanes = road.lanes().size() > 1;
    }

    /** Call at each border, before any sample. */
    void advance(double timeS) {
        if (mergeSensors != null) {
            mergeSensors.advance(timeS);
        }
    }

    /** For a run in which no guard will be switched on. */
    void skipUnused() {
        skipsUnused = true;
    }

    /** Whether anything in a vehicle may read its sensors. */
    boolean areUsedBy(int vehicle) {
        VehicleSpec spec = traffic.spec(vehicle);
        return !skipsUnused
                || spec.guard()
                || spec.controller().usesSensors()
                || spec.stale().fallback() != Stale.Fallback.NONE;
    }

    /** What reaches the vehicle at a place in the traffic. */
    Readings sample(int place, long tick) {
        int vehicle = traffic.at(place);
        return errors.measure(vehicle, traffic.spec(vehicle).id(), exact(place, tick), tick);
    }

    /** Clears a slot for its next vehicle. */
    void forget(int vehicle) {
        errors.forget(vehicle);
    }

    private Readings exact(int place, long tick) {
        int vehicle = traffic.at(place);
        VehicleState own = traffic.state(vehicle);
        Reading ahead = traffic.ahead(vehicle) != TrafficState.NOBODY && inRange(own, traffic.stateAhead(vehicle))
                ? traffic.readingAhead(vehicle)
                : drivenThrough(place, own);
        Surroundings around =
                mergeSensors != null && traffic.spec(vehicle).controller().looksAround()
                        ? mergeSensors.surroundings(place, tick)
                        : null;
        boolean guarded = traffic.guarded(vehicle);
        boolean otherLaneInSight = mergeSensors == null
                ? severalLanes
                : (guarded || around == null) && mergeSensors.seesOtherLane(own.positionM(), guarded);
        return new Readings(ahead, otherLaneInSight ? beside(place, own, guarded) : null, around);
    }

    /**
     * For a program with nobody ahead: the nearest vehicle that it has driven through, or null. A program that lost its
     * reading would fail, and a sweep would count a failed run in place of a collision. Java laws expect an empty road.
     */
    private @Nullable Reading drivenThrough(int place, VehicleState own) {
        int vehicle = traffic.at(place);
        if (!(traffic.spec(vehicle).controller() instanceof ExternalSpec)) {
            return null;
        }
        Set<Integer> struck = collisions.struckBy(vehicle);
        for (int next = place + 1; !struck.isEmpty() && next < (road.closed() ? place : 0) + traffic.size(); next++) {
            int other = traffic.at(next % traffic.size());
            VehicleState state = traffic.state(other);
            // On a ring, those at the front come up behind the last, a lap back.
            state = next < traffic.size() ? state : state.movedTo(state.positionM() - road.lapM());
            if (!inRange(own, state)) {
                break;
            }
            if (struck.contains(other) && (state.lane().equals(own.lane()) || traffic.pastMerge(own.positionM()))) {
                return traffic.readingFrom(vehicle, other, state);
            }
        }
        return null;
    }

    private List<Reading> beside(int place, VehicleState own, boolean guarded) {
        int first = place;
        while (first > 0 && inRange(own, traffic.state(traffic.at(first - 1)))) {
            first--;
        }
        var beside = new ArrayList<Reading>();
        for (int at = first; at < traffic.size() && inRange(own, traffic.state(traffic.at(at))); at++) {
            VehicleState other = traffic.state(traffic.at(at));
            if ((!other.lane().equals(own.lane()) && !traffic.pastMerge(other.positionM()))
                    || (guarded && at != place && isAlongside(traffic.at(place), traffic.at(at)))) {
                beside.add(traffic.reading(traffic.at(at)));
            }
        }
        return beside;
    }

    /** A guard must also see a tail that is still in the other lane, and a vehicle that is between lanes. */
    private boolean isAlongside(int vehicle, int other) {
        VehicleState state = traffic.state(other);
        return mergeSensors == null
                ? !road.mustFollow(
                        traffic.state(vehicle),
                        state,
                        (traffic.spec(vehicle).widthM() + traffic.spec(other).widthM()) / 2)
                : !traffic.carriageway(other).equals(traffic.carriageway(vehicle))
                        && !traffic.pastMerge(state.positionM() - state.lengthM());
    }

    private boolean inRange(VehicleState own, VehicleState other) {
        return other.positionM() - other.lengthM() - own.positionM() <= settings.rangeM()
                && own.positionM() - other.positionM() <= settings.rangeM();
    }
}
