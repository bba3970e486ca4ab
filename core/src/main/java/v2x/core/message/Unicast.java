package v2x.core.message;

import com.fasterxml.jackson.databind.JsonNode;
import v2x.core.config.TypeName;

/** Any JSON, from a program to one node, or from a vehicle's to the roadside. Nobody may change it. */
@TypeName(value = Topics.UNICAST, doc = "any JSON, from a program to one node")
public record Unicast(JsonNode data) implements Payload {
    @Override
    public String kind() {
        return Topics.UNICAST;
    }
}
