package v2x.core.message;

import com.fasterxml.jackson.databind.JsonNode;

/** A payload of the user's own. Nobody may change it once it is sent. */
public record Broadcast(JsonNode data) implements Payload {
    @Override
    public String kind() {
        return Topics.BROADCAST;
    }
}
