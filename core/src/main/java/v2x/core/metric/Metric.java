package v2x.core.metric;

import java.util.List;

/**
 * Consumes a run's frames, and names its figures. A plugin's metric is a public class with a {@link
 * v2x.core.config.TypeName} and a public constructor that takes nothing. Each run makes an instance of its own, and
 * calls it from one thread at a time. Further instances are made only to learn the figures' names.
 *
 * <p>There is a frame for time zero and one for the end of each round. Within a frame, nodes come in the order of their
 * slots. If a method throws, the run fails.
 */
public interface Metric {
    /** Called once, before the first frame. */
    List<MetricFigure> figures();

    /** For each vehicle on the road. */
    default void onVehicle(NodeView vehicle) {}

    /** For each vehicle that was on the road in the previous frame, and is not now. */
    default void onExit(NodeView vehicle) {}

    /** For each vehicle or roadside unit that has sent a message or has a reception. */
    default void onRadio(NodeView node) {}

    default void afterFrame(FrameView frame) {}
}
