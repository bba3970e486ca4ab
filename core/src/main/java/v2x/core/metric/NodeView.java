package v2x.core.metric;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.frame.Reception;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.NodeSpec;

/**
 * A vehicle or roadside unit in one frame, as a {@link Metric} sees it.
 *
 * @param slot a listed vehicle's index in the scenario. Later slots pass from one vehicle of the demand to the next
 * @param listed whether the scenario lists it. Otherwise the demand brought it
 * @param previous its last state on the road before this frame, or null if it has only now entered
 * @param gap null with nobody ahead
 * @param sent how many messages it sent at the end of the round
 * @param receptions what became of the messages on their way to it in the round
 * @param solveNanos the wall time that its planner took in the round. Unlike all else here, it differs from run to run
 */
public record NodeView(
        FrameView frame,
        int slot,
        NodeSpec spec,
        boolean listed,
        @Nullable Truth truthIfOnRoad,
        @Nullable VehicleState previous,
        @Nullable Gap gap,
        int sent,
        List<Reception> receptions,
        long solveNanos) {
    public String id() {
        return spec.id();
    }

    /** Of a vehicle on the road: its true state, its mode, and the integrals and extremes over the round's ticks. */
    public Truth truth() {
        return Objects.requireNonNull(truthIfOnRoad, "only a vehicle on the road has a true state");
    }

    public VehicleState state() {
        return truth().state();
    }
}
