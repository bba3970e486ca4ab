package v2x.mqtt;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import v2x.core.message.Topics;
import v2x.protocol.EmuMessage;

/**
 * One kind of a run's topics, which an ACL grants as a whole.
 *
 * @param prefix under the run, with its last slash
 * @param example a topic there that a run really uses
 */
public record TopicBranch(String prefix, String example) {
    public static final TopicBranch TO_ALL = new TopicBranch(EmuMessage.TO_ALL, EmuMessage.TO_ALL + "heartbeat");

    public static TopicBranch from(String process) {
        return new TopicBranch(EmuMessage.from(process), EmuMessage.from(process) + "heartbeat");
    }

    public static TopicBranch ofVehicle(String id) {
        return ofSender(Topics.ofVehicle(id, Topics.STATE));
    }

    public static TopicBranch ofRsu(String id, String vehicle) {
        return ofSender(Topics.order(id, vehicle));
    }

    public static TopicBranch ofTap(String id, String vehicle) {
        return ofSender("heard/" + id + "/" + Topics.ofVehicle(vehicle, Topics.STATE));
    }

    public static TopicBranch ofController(String id) {
        return ofSender(Topics.command(id));
    }

    /** The branch of a topic whose second level names a node. */
    static TopicBranch ofSender(String topic) {
        return new TopicBranch(topic.substring(0, topic.indexOf('/', topic.indexOf('/') + 1) + 1), topic);
    }

    /** The emulation plane, for a user that plays every role, followed by {@code others}. */
    public static List<TopicBranch> emulationAnd(List<TopicBranch> others) {
        String toMonitor = EmuMessage.to(EmuMessage.MONITOR);
        var all = new ArrayList<>(
                List.of(TO_ALL, from(EmuMessage.MONITOR), new TopicBranch(toMonitor, toMonitor + "frame")));
        all.addAll(others);
        return all;
    }

    /** A topic in this branch to which nobody else listens. */
    String probeTopic() {
        return prefix + "probe/" + UUID.randomUUID();
    }
}
