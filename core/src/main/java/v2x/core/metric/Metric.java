package v2x.core.metric;

/**
 * Consumes a run's frames, and names its figures with {@link MetricFigure}. A plugin's metric is a public class with a
 * {@link v2x.core.config.TypeName}, whose public constructor takes nothing or the run's {@link
 * v2x.core.scenario.Scenario}. Each run makes an instance of its own, and calls it from one thread at a time.
 *
 * <p>There is a frame for time zero and one for the end of each round. Within a frame, nodes come in the order of their
 * slots. A view is valid only during the call, but the records that it gives may be kept. If a method throws, the run
 * fails.
 */
public interface Metric {
    default void beforeFrame(FrameView frame) {}

    /** For each vehicle on the road. */
    default void onVehicle(VehicleView vehicle) {}

    /** For each vehicle that was on the road in the previous frame, and is not now. */
    default void onExit(NodeView vehicle) {}

    /** For each vehicle or roadside unit that has sent a message or has a reception. */
    default void onRadio(NodeView node) {}

    default void afterFrame(FrameView frame) {}
}
