package v2x.core.message;

import org.jspecify.annotations.Nullable;

/** The time at which a vehicle is to reach the merge, or null if there is no slot for it yet. */
public record Assignment(@Nullable Double arrivalS) implements Payload {
    @Override
    public String kind() {
        return Topics.ASSIGNMENT;
    }
}
