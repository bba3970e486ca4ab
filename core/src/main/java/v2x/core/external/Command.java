package v2x.core.external;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A program's answer to one {@link Observation}. Any key that does not apply may be left out. */
public record Command(
        @JsonPropertyDescription("The observation's round. Required over MQTT.") @Nullable
        Long round,

        @JsonPropertyDescription("The observation's vehicle, as a check.") @Nullable
        String vehicle,

        @JsonPropertyDescription("Required of a vehicle. Held for the round, under its guard, limits and lag.")
        @Nullable
        Double accelMps2,

        @JsonPropertyDescription("Steers: the path's curvature less the road's, positive to the left.") @Nullable
        Double curvaturePerM,

        @JsonPropertyDescription("The front-to-front distance that it aims for, by which settling is judged.") @Nullable
        Double desiredSpacingM,

        @JsonPropertyDescription("From a roadside unit: the ids of vehicles that it has heard, front first.") @Nullable
        List<String> order,

        @JsonPropertyDescription("Any value, sent over the radio at the end of the round.") @Nullable
        JsonNode broadcast,

        @JsonPropertyDescription("Numbers to record in log.csv.") @Nullable
        Map<String, Double> log) {}
