package v2x.core.node;

import org.jspecify.annotations.Nullable;
import v2x.core.road.MapPlace;

/**
 * What a vehicle on a SUMO network learns of itself at a border.
 *
 * @param map null once it has left the network
 * @param correction its true motion, unless that is what it reported
 * @param overruled whether SUMO kept it from the motion that its controller chose
 * @param outsideMerge whether the road has a merge, and the vehicle is in none of the lanes that form its order
 */
public record SumoFeedback(
        @Nullable MapPlace map,
        @Nullable TrueMotion correction,
        boolean overruled,
        Driver driver,
        boolean outsideMerge) {
    /** Without a merge, or within its order. */
    public SumoFeedback(@Nullable MapPlace map, @Nullable TrueMotion correction, boolean overruled, Driver driver) {
        this(map, correction, overruled, driver, false);
    }

    /** For a vehicle that has arrived, or that SUMO has teleported. */
    public static final SumoFeedback LEFT = new SumoFeedback(null, null, false, Driver.SUMO);

    /** The mode that a vehicle reports for a round that it leaves to SUMO's driver. */
    public static final String SUMO_MODE = "sumo";

    /** Along its route. */
    public record TrueMotion(double positionM, double speedMps, double accelMps2) {}

    /** Who sets its speed. */
    public enum Driver {
        SUMO,
        CONTROLLER,
        /** The controller once a vehicle ahead has been heard, and SUMO otherwise. */
        CONTROLLER_BEHIND_NEIGHBOUR
    }
}
