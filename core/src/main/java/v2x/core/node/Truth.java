package v2x.core.node;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;

/**
 * What a vehicle really did in one round. Only the conductor and the monitor see it.
 *
 * @param spacing what its controller aims for, if it aims for a distance
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Truth(
        VehicleState state, TickSums sums, @Nullable Spacing spacing) {
    /** Integrals and extremes over the round's ticks. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record TickSums(double speedSquaredM2ps, double accelSquaredM2ps3, double minSpeedMps, double maxSpeedMps) {}

    /** The wanted front-to-front distance to the predecessor in the order. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Spacing(String predecessor, double desiredM) {}
}
