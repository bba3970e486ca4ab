package v2x.world.sumo.traci;

import java.util.List;

/** What TraCI tells of the simulation as a whole. Lists of vehicles cover the last step. */
public final class SimulationVariables {
    private static final int GET = 0xab;
    private static final int GET_LIGHT = 0xa2;

    /** {@code kind} is SUMO's word, such as collision, frontal or junction. */
    public record SumoCollision(
            String collider,
            String victim,
            String colliderType,
            String victimType,
            double colliderSpeedMps,
            double victimSpeedMps,
            String kind,
            String lane,
            double lanePositionM) {}

    public static final TraciVariable<Double> TIME = new TraciVariable<>(GET, 0x66, TraciReader::typedDouble);
    public static final TraciVariable<List<String>> DEPARTED = ids(GET, 0x74);
    public static final TraciVariable<List<String>> ARRIVED = ids(GET, 0x7a);
    public static final TraciVariable<List<String>> TELEPORTING = ids(GET, 0x76);
    public static final TraciVariable<List<SumoCollision>> COLLISIONS = new TraciVariable<>(
            GET,
            0x23,
            all -> all.records(in -> new SumoCollision(
                    in.typedString(),
                    in.typedString(),
                    in.typedString(),
                    in.typedString(),
                    in.typedDouble(),
                    in.typedDouble(),
                    in.typedString(),
                    in.typedString(),
                    in.typedDouble())));

    /** Ask with the option's name as the id. */
    public static final TraciVariable<String> OPTION = new TraciVariable<>(GET, 0x32, TraciReader::typedString);

    public static final TraciVariable<List<String>> LIGHT_IDS = ids(GET_LIGHT, 0x00);
    /** Ask with the traffic light's id. It has one letter for each link. */
    public static final TraciVariable<String> LIGHT_STATE =
            new TraciVariable<>(GET_LIGHT, 0x20, TraciReader::typedString);

    private SimulationVariables() {}

    private static TraciVariable<List<String>> ids(int getCommand, int code) {
        return new TraciVariable<>(getCommand, code, TraciReader::typedStrings);
    }
}
