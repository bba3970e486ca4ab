package v2x.core.message;

import v2x.core.config.TypeName;

/** The acceleration that a vehicle is to ask for until the next such message. */
@TypeName(value = AccelerationCommand.KIND, doc = "the acceleration that a remotely controlled vehicle is to ask for")
public record AccelerationCommand(double accelMps2) implements Payload {
    public static final String KIND = "acceleration";

    @Override
    public String kind() {
        return KIND;
    }
}
