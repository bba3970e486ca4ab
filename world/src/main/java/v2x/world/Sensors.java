package v2x.world;

import java.util.ArrayList;
import java.util.List;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Scenario;

/** What a driver could see: the vehicle ahead and, near a merge or on a road with two lanes, the other lane. */
final class Sensors {
    private final Traffic traffic;
    private final double rangeM;
    private final double mergeAtM;
    private final boolean severalLanes;

    Sensors(Scenario scenario, Traffic traffic) {
        this.traffic = traffic;
        rangeM = scenario.sensors().rangeM();
        mergeAtM = scenario.road().mergeAtM();
        severalLanes = scenario.road().lanes().size() > 1;
    }

    /** The sample of the vehicle at a place in the traffic. */
    Readings sample(int place) {
        VehicleState own = traffic.state(traffic.at(place));
        int ahead = traffic.ahead(traffic.at(place));
        boolean seen = ahead != Traffic.NOBODY && inRange(own, traffic.state(ahead));
        boolean otherLaneInSight = mergeAtM == Double.POSITIVE_INFINITY
                ? severalLanes
                : own.positionM() < mergeAtM && mergeAtM - own.positionM() <= rangeM;
        return new Readings(seen ? reading(ahead) : null, otherLaneInSight ? beside(place, own) : null);
    }

    private List<Reading> beside(int place, VehicleState own) {
        int first = place;
        while (first > 0 && inRange(own, traffic.state(traffic.at(first - 1)))) {
            first--;
        }
        var beside = new ArrayList<Reading>();
        for (int at = first; at < traffic.size() && inRange(own, traffic.state(traffic.at(at))); at++) {
            VehicleState other = traffic.state(traffic.at(at));
            if (!other.lane().equals(own.lane()) && other.positionM() < mergeAtM) {
                beside.add(reading(traffic.at(at)));
            }
        }
        return beside;
    }

    private boolean inRange(VehicleState own, VehicleState other) {
        return other.positionM() - other.lengthM() - own.positionM() <= rangeM
                && own.positionM() - other.positionM() <= rangeM;
    }

    private Reading reading(int vehicle) {
        VehicleState state = traffic.state(vehicle);
        return new Reading(
                traffic.spec(vehicle).id(),
                state.lane(),
                state.positionM(),
                state.speedMps(),
                state.accelMps2(),
                state.lengthM());
    }
}
