package v2x.results.metrics;

import v2x.core.message.Topics;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.VehicleSpec;

/** The levels of an MQTT filter that decide which links it keeps open. Each may be {@link #ANY}. */
record RadioFilter(String role, String sender, String kind) {
    static final String ANY = "+";

    static RadioFilter parse(String filter) {
        String[] levels = filter.replace("#", ANY).split("/", -1);
        return new RadioFilter(levels[0], levels.length < 2 ? ANY : levels[1], levels[levels.length - 1]);
    }

    boolean covers(NodeSpec node, String messageKind) {
        return matches(sender, node.id())
                && matches(kind, messageKind)
                && matches(role, node instanceof VehicleSpec ? "vehicle" : "rsu");
    }

    boolean asksForStates() {
        return matches(role, "vehicle") && matches(kind, Topics.STATE);
    }

    private static boolean matches(String level, String name) {
        return level.equals(name) || level.equals(ANY);
    }
}
