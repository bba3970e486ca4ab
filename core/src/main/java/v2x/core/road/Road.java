package v2x.core.road;

import java.util.List;
import v2x.core.config.Choice;
import v2x.core.message.VehicleState;

/**
 * The geometry of a road. A vehicle is known by the lane that it started in, its position along the centre line and its
 * offset to the left of it. A road may also be a {@link Merge} or a {@link LaneLayout}.
 *
 * <p>Every process has its own copy, so equal arguments must give equal bits: keep no state, and use {@link StrictMath}.
 */
@Choice("road")
public interface Road {
    /** The lane that every road has. */
    String MAIN = "main";

    /** The lanes that a vehicle can start in. */
    default List<String> lanes() {
        return List.of(MAIN);
    }

    /**
     * Where separate carriageways join, or infinity if there is only one.
     *
     * @deprecated Implement {@link Merge}, and ask {@link Merge#of}.
     */
    @Deprecated
    default double mergeAtM() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Where a ramp comes alongside, so that its vehicles must change lane before the merge; or infinity.
     *
     * @deprecated Use {@link Merge#mergeStartM}.
     */
    @Deprecated
    default double laneChangeFromM() {
        return this instanceof Merge merge && merge.hasAccelerationLane()
                ? merge.mergeStartM()
                : Double.POSITIVE_INFINITY;
    }

    /**
     * The speed limit on the ramp at a position, or infinity.
     *
     * @deprecated Use {@link Merge#rampSpeedMps}.
     */
    @Deprecated
    default double rampLimitMps(double positionM) {
        return this instanceof Merge merge
                ? merge.rampSpeedMps(positionM, Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
    }

    /** Where vehicles leave the road. An endless road ends at infinity. */
    default double exitAtM() {
        return Double.POSITIVE_INFINITY;
    }

    /** The distance after which a ring comes back to its start, or infinity. */
    default double lapM() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether the road is a ring. */
    default boolean closed() {
        return lapM() < Double.POSITIVE_INFINITY;
    }

    /** The same place, counted from the start of its lap. */
    default double withinLapM(double positionM) {
        return closed() ? positionM - Math.floor(positionM / lapM()) * lapM() : positionM;
    }

    /** The whole laps, in metres, that bring a position into the lap which starts at {@code fromM}. Zero on an open road. */
    default double lapsIntoM(double positionM, double fromM) {
        return closed() ? Math.ceil((fromM - positionM) / lapM()) * lapM() : 0;
    }

    /** How far to the left of the centre line a lane lies. */
    default double laneOffsetM(String lane) {
        return 0;
    }

    /** The road as it looks to a driver who sees as far as a position. */
    default Road seenUpTo(double sightM) {
        return this;
    }

    /** The lane that a vehicle is in now. */
    default String laneAt(String originLane, double positionM, double offsetM) {
        return positionM >= mergeAtM() ? MAIN : originLane;
    }

    /**
     * Whether a vehicle has to follow one that is level with it or further on. The nearest such is the vehicle ahead, for
     * sensors and gaps. Only a road with several lanes and no merge is asked: on others, each follows its own lane.
     *
     * @param halfWidthsM half the sum of the two vehicles' widths
     */
    default boolean mustFollow(VehicleState behind, VehicleState ahead, double halfWidthsM) {
        return Math.abs(behind.offsetM() - ahead.offsetM()) <= halfWidthsM;
    }

    /** The centre line's curvature, positive to the left. */
    default double curvaturePerM(String originLane, double positionM) {
        return 0;
    }

    /** The centre line's place and direction on the map. */
    Pose centreAt(String originLane, double positionM);

    /** Where a vehicle's front bumper is on the map, and which way it points. */
    default Pose poseOf(VehicleState vehicle) {
        if (vehicle.map() != null) {
            return vehicle.map().pose();
        }
        // A vehicle that has left a ramp is on the main line, wherever it started.
        String lane = this instanceof Merge ? vehicle.lane() : vehicle.originLane();
        Pose pose = centreAt(lane, vehicle.positionM()).beside(vehicle.offsetM());
        return new Pose(pose.xM(), pose.yM(), pose.headingRad() + vehicle.headingRad());
    }
}
