package v2x.core.external;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Payload;
import v2x.core.message.Topics;

/** One message in a command's {@code send}. */
public record Outgoing(
        @JsonPropertyDescription("unicast, which is the default, or another kind that v2x list names.") @Nullable
        String kind,

        @JsonPropertyDescription("From a roadside unit: the vehicle that it is for.") @Nullable
        String to,

        @JsonPropertyDescription("Any value for a unicast, and otherwise the fields of its kind.")
        Payload data) {
    /** The kinds that observations and commands carry in fields of their own. */
    public static final Set<String> KINDS_WITH_OWN_KEYS =
            Set.of(Topics.STATE, Topics.TRAJECTORY, Topics.ORDER, Topics.ROAD, Topics.BROADCAST);
}
