package v2x.core.message;

import v2x.core.config.TypeName;

/** Asks the first vehicle on the ramp not to reach a position before a time. */
@TypeName(value = GateTime.KIND, doc = "when the first vehicle on the ramp may pass a position")
public record GateTime(double positionM, double opensS) implements Payload {
    public static final String KIND = "gate";

    @Override
    public String kind() {
        return KIND;
    }
}
