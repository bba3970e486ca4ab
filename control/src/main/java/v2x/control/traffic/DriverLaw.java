package v2x.control.traffic;

import v2x.core.driving.ControlLaw;
import v2x.core.driving.Equipment;

/** A law that drives by its sensors, as a human does, and yields on a ramp. It reads no other vehicle's messages. */
public interface DriverLaw extends ControlLaw {
    @Override
    default Equipment equipment() {
        return Equipment.NONE;
    }

    @Override
    default boolean looksAround() {
        return true;
    }

    @Override
    default boolean reads(int placesAhead, boolean first) {
        return false;
    }
}
