package v2x.core.message;

import com.fasterxml.jackson.databind.JsonNode;
import v2x.core.config.TypeName;

/** Any JSON, from a vehicle's program to the roadside or from a roadside unit's to one vehicle. Nobody may change it. */
@TypeName(value = Topics.UNICAST, doc = "any JSON between the programs of a vehicle and a roadside unit")
public record Unicast(JsonNode data) implements Payload {
    @Override
    public String kind() {
        return Topics.UNICAST;
    }
}
