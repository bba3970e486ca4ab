package v2x.core.scenario;

import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Equipment;
import v2x.core.driving.SteeringLaw;
import v2x.core.message.VehicleState;
import v2x.core.road.Road;
import v2x.core.topology.Row;
import v2x.core.units.Dimension;

/** One vehicle as the scenario describes it: where it starts, what it can do, and what drives it. */
public record VehicleSpec(
        @Key(value = "id", doc = "the vehicle's name, such as m1")
        String id,

        @Key(value = "lane", fallback = "main", doc = "the lane that it starts in")
        String lane,

        @Key(
                value = "position",
                unit = Dimension.LENGTH,
                fallback = "0m",
                min = -1e9,
                max = 1e9,
                doc = "where its front bumper starts")
        double positionM,

        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "0m/s",
                min = 0,
                max = 1000,
                doc = "its speed at the start")
        double speedMps,

        @Key(
                value = "offset",
                unit = Dimension.LENGTH,
                fallback = "0m",
                min = -100,
                max = 100,
                doc = "how far to the left of its lane's centre it starts")
        double offsetM,

        @Key(
                value = "heading",
                unit = Dimension.ANGLE,
                fallback = "0rad",
                min = -1.4,
                max = 1.4,
                doc = "how far to the left of the road's direction it starts")
        double headingRad,

        @Key(
                value = "length",
                unit = Dimension.LENGTH,
                fallback = "4.5m",
                min = 0,
                max = 1000,
                doc = "bumper to bumper")
        double lengthM,

        @Key(value = "width", unit = Dimension.LENGTH, fallback = "1.8m", min = 0, max = 100, doc = "side to side")
        double widthM,

        @Key(
                value = "max_accel",
                unit = Dimension.ACCELERATION,
                fallback = "4m/s2",
                positive = true,
                max = 1000,
                doc = "its hardest acceleration")
        double maxAccelMps2,

        @Key(
                value = "max_brake",
                unit = Dimension.ACCELERATION,
                fallback = "6m/s2",
                positive = true,
                max = 1000,
                doc = "its hardest braking, as a positive number")
        double maxBrakeMps2,

        @Key(
                value = "lag",
                unit = Dimension.TIME,
                fallback = "0s",
                doc = "the time constant from command to acceleration")
        double lagS,

        @Key(value = "controller", fallback = "cruise", doc = "what drives it")
        ControlLaw controller,

        @Key(
                value = "steering",
                fallback = Key.ABSENT,
                doc = "a law that keeps it in its lane, for a controller that does not steer")
        @Nullable
        SteeringLaw steering,

        @Key(
                value = "radio",
                fallback = Key.ABSENT,
                doc = "whether it sends and listens; as its controller needs if left out")
        @Nullable
        Radio radio,

        @Key(value = "stale", fallback = "{}", doc = "what it does with old messages")
        Stale stale,

        @Key(value = "guard", fallback = "false", doc = "whether a safety envelope overrides the controller")
        boolean guard,

        @AddedKey
        @Key(
                value = "platoon",
                fallback = Key.ABSENT,
                doc = "the name of its platoon, within which the topology applies")
        @Nullable
        String platoon,

        @AddedKey
        @Key(value = "route", fallback = Key.ABSENT, doc = "on a SUMO network, its edges or the id of a route")
        @Nullable
        String route,

        @AddedKey
        @Key(
                value = "lane_index",
                fallback = Key.ABSENT,
                min = 0,
                max = 100,
                doc = "on a SUMO network, the lane that it starts in, from 0 on the right")
        @Nullable
        Integer laneIndex,

        @AddedKey @Key(value = "gnss", fallback = Key.ABSENT, doc = "its error about its own position") @Nullable
        Gnss gnss,

        @AddedKey
        @Key(
                value = "dead_time",
                unit = Dimension.TIME,
                fallback = Key.ABSENT,
                min = 0,
                max = 10,
                doc = "how long a command takes to reach the actuator, before the lag")
        @Nullable
        Double deadTimeS)
        implements NodeSpec {
    /** What a guard keeps between the bumpers at rest. */
    public static final double GUARD_MARGIN_M = 0.5;

    /**
     * The beacons in which a vehicle says that it has left. Its follower waits for ever if it hears none. At 90%
     * independent loss, that is 7 departures in 10^10.
     */
    public static final int GOODBYES = 200;

    /** The key {@code radio}, which overrides the {@link Equipment} that the controller asks for. */
    public enum Radio {
        TWO_WAY,
        SEND_ONLY,
        NONE
    }

    public VehicleSpec {
        lane = lane.toLowerCase(Locale.ROOT);
    }

    /** With the keys of release 0.1.0. */
    public VehicleSpec(
            String id,
            String lane,
            double positionM,
            double speedMps,
            double offsetM,
            double headingRad,
            double lengthM,
            double widthM,
            double maxAccelMps2,
            double maxBrakeMps2,
            double lagS,
            ControlLaw controller,
            @Nullable SteeringLaw steering,
            @Nullable Radio radio,
            Stale stale,
            boolean guard) {
        this(
                id,
                lane,
                positionM,
                speedMps,
                offsetM,
                headingRad,
                lengthM,
                widthM,
                maxAccelMps2,
                maxBrakeMps2,
                lagS,
                controller,
                steering,
                radio,
                stale,
                guard,
                null,
                null,
                null,
                null,
                null);
    }

    /** What its controller asks for, as changed by the key {@code radio}. */
    public Equipment equipment() {
        Equipment needed = controller.equipment();
        return radio == null
                ? needed
                : switch (radio) {
                    case TWO_WAY -> needed == Equipment.NONE ? Equipment.BEACONS : needed;
                    case SEND_ONLY -> Equipment.SEND_ONLY;
                    case NONE -> Equipment.NONE;
                };
    }

    /** Whether it both sends and listens, and so can cooperate. */
    public boolean connected() {
        return equipment() == Equipment.BEACONS || equipment() == Equipment.ROADSIDE;
    }

    /** Whether it broadcasts its state. */
    public boolean beacons() {
        return followsRow() || equipment() == Equipment.SEND_ONLY;
    }

    /** Whether it listens to the neighbours that the topology gives it. */
    public boolean followsRow() {
        return equipment() == Equipment.BEACONS;
    }

    /** Which neighbours of this row its law {@link ControlLaw#reads reads}. */
    public Predicate<Row.Neighbour> readsIn(Row row) {
        int farthest =
                row.listens().stream().mapToInt(Row.Neighbour::placesAhead).reduce(0, Math::max);
        return other -> controller().reads(other.placesAhead(), farthest > 0 && other.placesAhead() == farthest);
    }

    /** Its dead time, to the nearest tick. */
    public int deadTicks(double tickS) {
        return deadTimeS == null ? 0 : (int) Math.round(deadTimeS / tickS);
    }

    /** The same kind of vehicle under another name, somewhere else. */
    public VehicleSpec placed(String newId, String newLane, double newPositionM, double newSpeedMps) {
        return with(newId, newLane, newPositionM, newSpeedMps, lengthM, widthM);
    }

    /** The same with another size. */
    public VehicleSpec sized(double newLengthM, double newWidthM) {
        return with(id, lane, positionM, speedMps, newLengthM, newWidthM);
    }

    private VehicleSpec with(
            String newId,
            String newLane,
            double newPositionM,
            double newSpeedMps,
            double newLengthM,
            double newWidthM) {
        return new VehicleSpec(
                newId,
                newLane,
                newPositionM,
                newSpeedMps,
                offsetM,
                headingRad,
                newLengthM,
                newWidthM,
                maxAccelMps2,
                maxBrakeMps2,
                lagS,
                controller,
                steering,
                radio,
                stale,
                guard,
                platoon,
                route,
                laneIndex,
                gnss,
                deadTimeS);
    }

    /** Its state at time zero. */
    public VehicleState startState(Road road) {
        double fromCentreM = road.laneOffsetM(lane) + offsetM;
        return new VehicleState(
                road.laneAt(lane, positionM, fromCentreM),
                lane,
                positionM,
                speedMps,
                0,
                0,
                fromCentreM,
                headingRad,
                lengthM);
    }
}
