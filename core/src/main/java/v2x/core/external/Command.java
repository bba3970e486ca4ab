package v2x.core.external;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;
import v2x.core.message.PlannedPath;

/** A program's answer to one {@link Observation}. Any key that does not apply may be left out. */
public record Command(
        @JsonPropertyDescription("The observation's round. Required over MQTT.") @Nullable
        Long round,

        @JsonPropertyDescription("The observation's vehicle, as a check.") @Nullable
        String vehicle,

        @JsonPropertyDescription("Required of a vehicle. Held for the period, under its guard, limits and lag.")
        @Nullable
        Double accelMps2,

        @JsonPropertyDescription("Steers: the path's curvature less the road's, positive to the left.") @Nullable
        Double curvaturePerM,

        @JsonPropertyDescription("The front-to-front distance that it aims for, by which settling is judged.") @Nullable
        Double desiredSpacingM,

        @JsonPropertyDescription("From a roadside unit: the ids of vehicles that it has heard, front first.") @Nullable
        List<String> order,

        @JsonPropertyDescription("Any value, sent over the radio to the programs that listen to this node.") @Nullable
        JsonNode broadcast,

        @JsonPropertyDescription("Numbers to record in log.csv.") @Nullable
        Map<String, Double> log,

        @JsonPropertyDescription("A vehicle's predicted trajectory, which goes out at its next beacon.") @Nullable
        PublishedPlan plan,

        @JsonPropertyDescription("true sends the vehicle's state, and false withholds it until the next command.")
        @Nullable
        Boolean sendState,

        @JsonPropertyDescription("Messages, each to all or to one node, on the network that it names.") @Nullable
        List<Outgoing> send,

        @JsonPropertyDescription("On a SUMO network, asks once for the next lane: 1 to the left, -1 to the right.")
        @AddedField
        @Nullable
        Integer laneChange) {
    /** With no change of lane. */
    public Command(
            @Nullable Long round,
            @Nullable String vehicle,
            @Nullable Double accelMps2,
            @Nullable Double curvaturePerM,
            @Nullable Double desiredSpacingM,
            @Nullable List<String> order,
            @Nullable JsonNode broadcast,
            @Nullable Map<String, Double> log,
            @Nullable PublishedPlan plan,
            @Nullable Boolean sendState,
            @Nullable List<Outgoing> send) {
        this(
                round,
                vehicle,
                accelMps2,
                curvaturePerM,
                desiredSpacingM,
                order,
                broadcast,
                log,
                plan,
                sendState,
                send,
                null);
    }

    /** With no plan, no say in beacons and no further messages. */
    public Command(
            @Nullable Long round,
            @Nullable String vehicle,
            @Nullable Double accelMps2,
            @Nullable Double curvaturePerM,
            @Nullable Double desiredSpacingM,
            @Nullable List<String> order,
            @Nullable JsonNode broadcast,
            @Nullable Map<String, Double> log) {
        this(round, vehicle, accelMps2, curvaturePerM, desiredSpacingM, order, broadcast, log, null, null, null);
    }

    /** A trajectory, in the form in which neighbours are shown it. Positions rise through both lists. */
    public record PublishedPlan(
            @JsonPropertyDescription("Where it has been. If left out, the vehicle's own record of that.") @Nullable
            List<PlannedPath.Waypoint> history,

            @JsonPropertyDescription("Where it means to go, from its present place. Empty if it has no plan.")
            List<PlannedPath.Waypoint> plan) {}
}
