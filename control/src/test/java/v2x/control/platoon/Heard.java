package v2x.control.platoon;

import v2x.core.driving.Contact;
import v2x.core.driving.Reading;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;

/** A neighbour, moved on from its last state by {@code ageS}. The predecessor's id is "ahead". */
record Heard(int placesAhead, VehicleState last, double ageS, boolean timedOut) implements Contact {
    static VehicleState state(double positionM, double speedMps, double accelMps2, double commandMps2) {
        return new VehicleState("main", "main", positionM, speedMps, accelMps2, commandMps2, 0, 0, Platoon.LENGTH_M);
    }

    @Override
    public String id() {
        return placesAhead == 1 ? "ahead" : "other";
    }

    @Override
    public String originLane() {
        return "main";
    }

    @Override
    public boolean heard() {
        return last != null;
    }

    @Override
    public double positionM() {
        return motion().positionAfterM(ageS);
    }

    @Override
    public double speedMps() {
        return motion().speedAfterMps(ageS);
    }

    @Override
    public double accelMps2() {
        return last.speedMps() + last.accelMps2() * ageS < 0 ? 0 : last.accelMps2();
    }

    @Override
    public PlannedPath path() {
        return null;
    }

    @Override
    public double pathAgeS() {
        return Double.POSITIVE_INFINITY;
    }

    private Reading motion() {
        return new Reading(id(), "main", last.positionM(), last.speedMps(), last.accelMps2(), last.lengthM());
    }
}
