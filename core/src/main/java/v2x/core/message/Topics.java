package v2x.core.message;

/** The radio topics, without the leading {@code v2x/{run}/}. */
public final class Topics {
    public static final String STATE = "state";
    public static final String TRAJECTORY = "trajectory";
    public static final String ORDER = "order";
    public static final String ROAD = "road";
    public static final String BROADCAST = "broadcast";

    /** Under this, a host talks to controllers that it did not start. It is no part of the radio. */
    public static final String CONTROLLER = "controller/";

    private Topics() {}

    public static String ofVehicle(String vehicle, String kind) {
        return "vehicle/" + vehicle + "/" + kind;
    }

    public static String order(String rsu, String vehicle) {
        return "rsu/" + rsu + "/to/" + vehicle + "/" + ORDER;
    }

    public static String road(String rsu) {
        return "rsu/" + rsu + "/" + ROAD;
    }

    public static String broadcastOfRsu(String rsu) {
        return "rsu/" + rsu + "/" + BROADCAST;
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
}
