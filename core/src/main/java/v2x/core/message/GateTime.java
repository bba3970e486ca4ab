package v2x.core.message;

/** Asks the first vehicle on the ramp not to reach a position before a time. */
public record GateTime(double positionM, double opensS) implements Payload {
    @Override
    public String kind() {
        return Topics.GATE;
    }
}
