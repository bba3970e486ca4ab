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
    public static final String APP = "app";

    /** Under this, a host talks to controllers that it did not start. It is no part of the radio. */
    public static final String CONTROLLER = "controller/";

    /** Kept for released plugins, like the next three. The record of each has it as {@code KIND}. */
    public static final String REPORT = "report";

    public static final String ASSIGNMENT = "assignment";
    public static final String COMMAND = "command";
    public static final String GATE = "gate";

    private static final String VIA = "via/";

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

    /** From a vehicle to one vehicle or roadside unit. */
    public static String addressedByVehicle(String vehicle, String node, String kind) {
        return "vehicle/" + vehicle + "/to/" + node + "/" + kind;
    }

    /** The same topic or filter on a named network. One that names a network already, or ends in # there, is kept. */
    public static String via(String network, String topic) {
        String[] levels = topic.split("/", 3);
        return levels.length < 3 || levels[2].equals("#") || networkOf(topic) != null
                ? topic
                : levels[0] + "/" + levels[1] + "/" + VIA + network + "/" + levels[2];
    }

    /** The network that a radio topic names, if it does. */
    public static @Nullable String networkOf(String topic) {
        int third = topic.indexOf('/', topic.indexOf('/') + 1) + 1;
        int end = topic.startsWith(VIA, third) ? topic.indexOf('/', third + VIA.length()) : -1;
        return end < 0 ? null : topic.substring(third + VIA.length(), end);
    }

    /** The one node that a radio topic is for, if it names one. */
    public static @Nullable String addresseeOf(String topic) {
        if (!topic.contains("/to/")) {
            return null;
        }
        String[] levels = topic.split("/", -1);
        return levels.length == (networkOf(topic) == null ? 5 : 7) && levels[levels.length - 3].equals("to")
                ? levels[levels.length - 2]
                : null;
    }

    public static boolean isAddressed(String topic) {
        return addresseeOf(topic) != null;
    }

    public static boolean isOfRsu(String topic) {
        return topic.startsWith("rsu/");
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
