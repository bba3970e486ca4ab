package v2x.core.metric;

import org.jspecify.annotations.Nullable;
import v2x.core.frame.Gap;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.VehicleSpec;

/** A vehicle on the road in one frame, as a {@link Metric} sees it. */
public interface VehicleView extends NodeView {
    VehicleSpec spec();

    /** Its true state, its mode, and the integrals and extremes over the round's ticks. */
    Truth truth();

    default VehicleState state() {
        return truth().state();
    }

    /** Its state as the round began, or null if it has only now come onto the road. */
    @Nullable
    VehicleState previous();

    /** Null with nobody ahead. */
    @Nullable
    Gap gap();

    /** The wall time that its planner took in the round. Unlike all else here, it differs from run to run. */
    long solveNanos();
}
