package v2x.core.message;

import org.jspecify.annotations.Nullable;
import v2x.core.config.TypeName;

/** The time at which a vehicle is to reach the merge, or null if there is no slot for it yet. */
@TypeName(value = Assignment.KIND, doc = "the time at which a vehicle is to reach the merge")
public record Assignment(@Nullable Double arrivalS) implements Payload {
    public static final String KIND = "assignment";

    @Override
    public String kind() {
        return KIND;
    }
}
