package v2x.control.spatial;

import v2x.core.driving.Contact;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;
import v2x.core.road.Road;

/** A neighbour whose state and plan were sent together. Without a state it has not been heard. */
record TestContact(int placesAhead, VehicleState last, PlannedPath path, double ageS) implements Contact {
    static VehicleState state(double positionM, double speedMps, double lengthM) {
        return new VehicleState(Road.MAIN, Road.MAIN, positionM, speedMps, 0, 0, 0, 0, lengthM);
    }

    @Override
    public String id() {
        return "other";
    }

    @Override
    public String originLane() {
        return Road.MAIN;
    }

    @Override
    public boolean heard() {
        return last != null;
    }

    @Override
    public boolean timedOut() {
        return false;
    }

    @Override
    public double pathAgeS() {
        return path == null ? Double.POSITIVE_INFINITY : ageS;
    }

    @Override
    public double positionM() {
        return last.positionM() + ageS * last.speedMps();
    }

    @Override
    public double speedMps() {
        return last.speedMps();
    }

    @Override
    public double accelMps2() {
        return 0;
    }
}
