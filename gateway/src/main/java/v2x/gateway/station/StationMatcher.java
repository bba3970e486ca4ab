package v2x.gateway.station;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import v2x.core.driving.OutsideStation;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Georeference;
import v2x.core.message.Fix;
import v2x.core.message.VehicleState;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.gateway.cam.Cam;

/** Gives each outside station that drives on the scenario's road one of the vehicles that are kept for such. */
public final class StationMatcher {
    private record VehiclePlace(double positionM, Pose pose) {}

    private final Road road;
    private final Georeference origin;
    private final List<StationSlot> slots;
    private final Map<String, VehiclePlace> vehiclePlaces = new HashMap<>();

    public StationMatcher(Scenario scenario, Georeference origin) {
        this.origin = origin;
        road = scenario.road();
        slots = scenario.vehicles().stream()
                .filter(vehicle -> OutsideStation.of(vehicle) != null)
                .map(vehicle -> new StationSlot(vehicle, road))
                .toList();
        slots.forEach(slot -> see(slot.spec().id(), slot.spec().startState(road)));
    }

    public boolean expected() {
        return !slots.isEmpty();
    }

    /** Notes where a vehicle is, since a new station must turn up near one. */
    public void see(String vehicle, VehicleState state) {
        vehiclePlaces.put(vehicle, new VehiclePlace(state.positionM(), road.poseOf(state)));
    }

    /** Judges a CAM that arrived at a time of day, and passes it on as a fix if it is to be believed. */
    public CamOutcome offer(Cam cam, long arrivedMs, long zeroMs, BiConsumer<String, Fix> locate) {
        if (cam.latitudeDeg() == null || cam.longitudeDeg() == null) {
            return new CamOutcome(CamOutcome.Kind.NO_POSITION, "its position is unavailable");
        }
        if (cam.stationType() == Cam.ROADSIDE_UNIT) {
            return new CamOutcome(CamOutcome.Kind.IGNORED, "it is a roadside unit's");
        }
        Pose pose = origin.toMap(
                new GeoPose(cam.latitudeDeg(), cam.longitudeDeg(), requireNonNullElse(cam.headingDeg(), 0.0)));
        var arrival = new StationSlot.ReceivedCam(
                cam,
                pose,
                (double) (arrivedMs - zeroMs) / 1000,
                (double) (arrivedMs - requireNonNullElse(cam.unixMs(), arrivedMs)) / 1000,
                nearestM(pose));
        slots.forEach(slot -> slot.advanceTo(arrival.atS()));
        List<StationSlot> candidates = slots.stream()
                .filter(slot -> slot.belongsTo(cam.station()))
                .limit(1)
                .toList();
        CamOutcome outcome = null;
        for (StationSlot slot : candidates.isEmpty() ? slots : candidates) {
            CamOutcome next = slot.offer(arrival, locate);
            if (next.kind() == CamOutcome.Kind.ACCEPTED) {
                return next;
            }
            outcome = outcome == null || next.kind() == CamOutcome.Kind.IGNORED ? next : outcome;
        }
        return requireNonNull(outcome);
    }

    private double nearestM(Pose pose) {
        double positionM = 0;
        double leastM = Double.POSITIVE_INFINITY;
        for (VehiclePlace place : vehiclePlaces.values()) {
            double distanceM =
                    Math.hypot(place.pose().xM() - pose.xM(), place.pose().yM() - pose.yM());
            if (distanceM < leastM) {
                leastM = distanceM;
                positionM = place.positionM();
            }
        }
        return positionM;
    }
}
