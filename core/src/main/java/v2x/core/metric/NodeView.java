package v2x.core.metric;

import java.util.List;
import v2x.core.frame.Reception;

/** A vehicle or roadside unit in one frame, as a {@link Metric} sees it. */
public interface NodeView {
    FrameView frame();

    String id();

    /** A listed vehicle's index in the scenario. Later slots pass from one vehicle of the demand to the next. */
    int slot();

    /** Whether the scenario lists it. Otherwise the demand brought it. */
    boolean listed();

    /** How many messages it sent at the end of the round. */
    int sent();

    /** What became of the messages on their way to it in the round. The list is valid only during the call. */
    List<Reception> receptions();
}
