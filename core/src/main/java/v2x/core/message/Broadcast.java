package v2x.core.message;

import com.fasterxml.jackson.databind.JsonNode;
import v2x.core.config.TypeName;

/** Any JSON, as a program sends it. Nobody may change it once it is sent. */
@TypeName(value = Topics.BROADCAST, doc = "any JSON, from a program")
public record Broadcast(JsonNode data) implements Payload {
    @Override
    public String kind() {
        return Topics.BROADCAST;
    }
}
