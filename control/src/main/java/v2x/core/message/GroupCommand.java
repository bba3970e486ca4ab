package v2x.core.message;

import v2x.core.config.TypeName;

/** The acceleration that a roadside unit asks of one member of a merging group. */
@TypeName(value = GroupCommand.KIND, doc = "the acceleration for a member of a merging group")
public record GroupCommand(long group, double accelMps2) implements Payload {
    public static final String KIND = "command";

    @Override
    public String kind() {
        return KIND;
    }
}
