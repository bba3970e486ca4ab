package v2x.core.message;

import org.jspecify.annotations.Nullable;

/** The radio topics, without the leading {@code v2x/{run}/}. */
public final class Topics {
    public static final String STATE = "state";
    public static final String TRAJECTORY = "trajectory";
    public static final String ORDER = "order";
    public static final String ROAD = "road";
    public static final String BROADCAST = "broadcast";
    public static final String UNICAST = "unicast";

    /** Under this, a host talks to controllers that it did not start. It is no part of the radio. */
    public static final String CONTROLLER = "controller/";

    /** Kept for released plugins, like the next three. The record of each has it as {@code KIND}. */
    public static final String REPORT = "report";

    public static final String ASSIGNMENT = "assignment";
    public static final String COMMAND = "command";
    public static final String GATE = "gate";

    private Topics() {}

    /** From a vehicle to whoever subscribes. In a filter, {@code +} stands for any id or kind, here and below. */
    public static String ofVehicle(String vehicle, String kind) {
        return "vehicle/" + vehicle + "/" + kind;
    }

    /** From a roadside unit to whoever subscribes. */
    public static String ofRsu(String rsu, String kind) {
        return "rsu/" + rsu + "/" + kind;
    }

    public static String order(String rsu, String vehicle) {
        return addressed(rsu, vehicle, ORDER);
    }

    /** From a roadside unit to one vehicle. */
    public static String addressed(String rsu, String vehicle, String kind) {
        return "rsu/" + rsu + "/to/" + vehicle + "/" + kind;
    }

    public static boolean isAddressed(String topic) {
        return topic.startsWith("rsu/") && topic.split("/", -1).length == 5;
    }

    public static String road(String rsu) {
        return ofRsu(rsu, ROAD);
    }

    public static String broadcastOfRsu(String rsu) {
        return ofRsu(rsu, BROADCAST);
    }

    public static String observation(String node) {
        return CONTROLLER + node + "/observation";
    }

    public static String command(String node) {
        return CONTROLLER + node + "/command";
    }

    public static String end(String node) {
        return CONTROLLER + node + "/end";
    }

    public static String kindOf(String topic) {
        return topic.substring(topic.lastIndexOf('/') + 1);
    }

    /** The id of the node that sends on a radio topic, or null for any other topic. */
    public static @Nullable String senderOf(String topic) {
        String[] levels = topic.split("/", 3);
        return levels.length < 3 ? null : levels[1];
    }
}
