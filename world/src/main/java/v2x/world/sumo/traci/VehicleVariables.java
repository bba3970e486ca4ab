package v2x.world.sumo.traci;

import java.util.List;
import java.util.function.Function;

/** What TraCI tells of a vehicle, in SI units. */
public final class VehicleVariables {
    /** What SUMO answers where it has no number, as for a vehicle that is not on the road. */
    public static final double INVALID = -1073741824.0;

    private static final int GET = 0xa4;
    private static final int POSITION_2D = 0x01;
    private static final int DRIVING_DISTANCE = 0x01;

    /** The middle of the front bumper, on the map. */
    public record TraciPoint(double xM, double yM) {}

    /** The id is empty if there is none. The gap leaves out the follower's minimum gap. */
    public record SumoLeader(String id, double gapM) {}

    /** {@code state} is one of SUMO's letters, such as r, y, g or G. */
    public record NextLight(String id, int linkIndex, double distanceM, char state) {}

    /** A lane of the current edge: how far the route can be followed from it, and over which lanes. */
    public record BestLane(
            String id, double lengthM, double occupation, int offsetToBest, boolean continues, List<String> next) {}

    /** {@code flags} are SUMO's stop flags. */
    public record NextStop(String lane, double endM, String place, int flags, double durationS, double untilS) {}

    /** All vehicles on the road. Ask with an empty id. */
    public static final TraciVariable<List<String>> IDS = of(0x00, TraciReader::typedStrings);

    public static final TraciVariable<Double> ODOMETER = number(0x84);
    public static final TraciVariable<Double> SPEED = number(0x40);
    public static final TraciVariable<Double> ACCELERATION = number(0x72);
    public static final TraciVariable<String> EDGE = text(0x50);
    public static final TraciVariable<String> LANE = text(0x51);
    public static final TraciVariable<Integer> LANE_INDEX = of(0x52, TraciReader::typedInt);
    public static final TraciVariable<Double> LANE_POSITION = number(0x56);
    public static final TraciVariable<TraciPoint> POSITION =
            of(0x42, in -> new TraciPoint(in.expect(POSITION_2D).rawDouble(), in.rawDouble()));
    /** In degrees, clockwise from north. */
    public static final TraciVariable<Double> ANGLE = number(0x43);

    public static final TraciVariable<String> ROUTE_ID = text(0x53);
    public static final TraciVariable<List<String>> EDGES = of(0x54, TraciReader::typedStrings);
    public static final TraciVariable<Integer> ROUTE_INDEX = of(0x69, TraciReader::typedInt);
    public static final TraciVariable<String> TYPE = text(0x4f);
    public static final TraciVariable<String> VEHICLE_CLASS = text(0x49);
    public static final TraciVariable<Double> LENGTH = number(0x44);
    public static final TraciVariable<Double> WIDTH = number(0x4d);
    public static final TraciVariable<Double> ALLOWED_SPEED = number(0xb7);
    public static final TraciVariable<Double> DECELERATION = number(0x47);
    public static final TraciVariable<Double> TAU = number(0x48);
    public static final TraciVariable<Double> MIN_GAP = number(0x4c);

    public static final TraciVariable<List<NextLight>> NEXT_LIGHTS = of(
            0x70,
            all -> all.records(
                    in -> new NextLight(in.typedString(), in.typedInt(), in.typedDouble(), (char) in.typedByte())));
    public static final TraciVariable<List<BestLane>> BEST_LANES = of(
            0xb2,
            all -> all.records(in -> new BestLane(
                    in.typedString(),
                    in.typedDouble(),
                    in.typedDouble(),
                    in.typedByte(),
                    in.typedByte() != 0,
                    in.typedStrings())));
    public static final TraciVariable<List<NextStop>> NEXT_STOPS = of(
            0x73,
            all -> all.records(in -> new NextStop(
                    in.typedString(),
                    in.typedDouble(),
                    in.typedString(),
                    in.typedInt(),
                    in.typedDouble(),
                    in.typedDouble())));

    private VehicleVariables() {}

    /** The vehicle ahead. SUMO looks at least as far as {@code rangeM}, and may look further. */
    public static TraciVariable<SumoLeader> leader(double rangeM) {
        return new TraciVariable<>(
                GET,
                0x68,
                in -> new SumoLeader(in.compound().typedString(), in.typedDouble()),
                out -> out.typedDouble(rangeM));
    }

    /** How far a point lies ahead along the vehicle's route, or {@link #INVALID}. It cannot be subscribed to. */
    public static TraciVariable<Double> drivingDistance(String edge, double lanePositionM, int laneIndex) {
        return new TraciVariable<>(
                GET,
                0x83,
                TraciReader::typedDouble,
                out -> out.compound(2)
                        .rawByte(TraciWriter.ROAD_POSITION)
                        .rawString(edge)
                        .rawDouble(lanePositionM)
                        .rawByte(laneIndex)
                        .rawByte(DRIVING_DISTANCE));
    }

    private static TraciVariable<Double> number(int code) {
        return of(code, TraciReader::typedDouble);
    }

    private static TraciVariable<String> text(int code) {
        return of(code, TraciReader::typedString);
    }

    private static <T> TraciVariable<T> of(int code, Function<TraciReader, T> decoder) {
        return new TraciVariable<>(GET, code, decoder);
    }
}
