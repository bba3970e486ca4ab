package v2x.core.message;

/** The acceleration that a roadside unit asks of one member of a merging group. */
public record GroupCommand(long group, double accelMps2) implements Payload {
    @Override
    public String kind() {
        return Topics.COMMAND;
    }
}
