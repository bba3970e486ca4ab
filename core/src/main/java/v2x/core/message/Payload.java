package v2x.core.message;

import java.util.Map;

/** The content of a radio message. */
public sealed interface Payload
        permits VehicleState, PlannedPath, Order, RoadMap, MergeReport, Assignment, GroupCommand, GateTime, Broadcast {
    /** The payload type for each kind of message, which is the last level of its topic. */
    Map<String, Class<? extends Payload>> BY_KIND = Map.of(
            Topics.STATE,
            VehicleState.class,
            Topics.TRAJECTORY,
            PlannedPath.class,
            Topics.ORDER,
            Order.class,
            Topics.ROAD,
            RoadMap.class,
            Topics.REPORT,
            MergeReport.class,
            Topics.ASSIGNMENT,
            Assignment.class,
            Topics.COMMAND,
            GroupCommand.class,
            Topics.GATE,
            GateTime.class,
            Topics.BROADCAST,
            Broadcast.class);

    String kind();
}
