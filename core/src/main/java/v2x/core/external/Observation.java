package v2x.core.external;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedField;
import v2x.core.driving.Reading;
import v2x.core.driving.TrafficLight;
import v2x.core.message.PlannedPath;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;

/** All that a program may know about one node at the start of one period. */
public record Observation(
        @JsonPropertyDescription("The run's name. A new one calls for fresh state.")
        String run,

        @JsonPropertyDescription("The id of the vehicle or roadside unit.")
        String vehicle,

        @JsonPropertyDescription("vehicle or rsu") String kind,

        @JsonPropertyDescription("Rises with each observation, from 0.")
        long round,

        double timeS,

        @JsonPropertyDescription("The time until the next observation.")
        double periodS,

        @JsonPropertyDescription("The run's seed, for a controller that draws random numbers.")
        long seed,

        @JsonPropertyDescription("The scenario's params, under the node's own.")
        Map<String, Object> params,

        @JsonPropertyDescription(
                "The node's own state, with its GNSS error if it has one. Positions are front bumpers.")
        VehicleState self,

        Sensor sensor,

        @JsonPropertyDescription("Whom it listens to, heard or not, nearest first.")
        List<String> listensTo,

        @JsonPropertyDescription("The newest state delivered from each, nearest first and never extrapolated.")
        List<Neighbour> neighbours,

        @JsonPropertyDescription("The broadcasts and other messages delivered since the last observation.")
        List<Message> messages,

        @JsonPropertyDescription("The road as far as the sensors see, or all of it once a roadside unit has sent it.")
        KnownRoad road,

        @JsonPropertyDescription(
                "The share of the last 100 ms in which its radio found the channel busy. Null without a shared radio, and until it has measured.")
        @Nullable
        Double busyRatio) {
    /** On a straight road, with no shared radio. */
    public Observation(
            String run,
            String vehicle,
            String kind,
            long round,
            double timeS,
            double periodS,
            long seed,
            Map<String, Object> params,
            VehicleState self,
            Sensor sensor,
            List<String> listensTo,
            List<Neighbour> neighbours,
            List<Message> messages) {
        this(
                run,
                vehicle,
                kind,
                round,
                timeS,
                periodS,
                seed,
                params,
                self,
                sensor,
                listensTo,
                neighbours,
                messages,
                KnownRoad.STRAIGHT,
                null);
    }

    /** The sensors' last sample. */
    public record Sensor(
            double ageS,

            @JsonPropertyDescription("The vehicle physically ahead, if one is in range.") @Nullable
            Reading ahead,

            @JsonPropertyDescription("The vehicles in the other lane, or null where that is out of sight.") @Nullable
            List<Reading> beside,

            @JsonPropertyDescription("On a SUMO network, the next light on its route, if that is in range.")
            @AddedField
            @Nullable
            TrafficLight light,

            @JsonPropertyDescription("On a SUMO network, the speed that it is allowed in its lane.")
            @AddedField
            @Nullable
            Double speedLimitMps) {
        /** With no light or speed limit. */
        public Sensor(double ageS, @Nullable Reading ahead, @Nullable List<Reading> beside) {
            this(ageS, ahead, beside, null, null);
        }
    }

    /** Another vehicle, as the radio last delivered it. */
    public record Neighbour(
            String id,

            @JsonPropertyDescription(
                    "1 for the predecessor, -1 for the follower; 0 outside the order, and for a roadside unit.")
            int placesAhead,

            @JsonUnwrapped VehicleState state,

            @JsonPropertyDescription("How long ago the state was sent.")
            double ageS,

            @Nullable Trajectory trajectory) {}

    /** A neighbour's plan, which travels and ages apart from its state. */
    public record Trajectory(double ageS, List<PlannedPath.Waypoint> history, List<PlannedPath.Waypoint> plan) {}

    /** What another node sent. */
    public record Message(
            String sender,
            double ageS,
            JsonNode data,

            @JsonPropertyDescription("broadcast, unicast, or a kind that the node hears.")
            String kind) {
        /** A broadcast. */
        public Message(String sender, double ageS, JsonNode data) {
            this(sender, ageS, data, Topics.BROADCAST);
        }
    }
}
