package outside;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import v2x.core.config.TypeName;
import v2x.core.frame.Reception;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.metric.PerVehicleState;

/** A metric whose figures a test can check against the run's other files. */
@TypeName(value = "road-and-radio", doc = "The distance driven and the messages missed")
public final class RoadAndRadioUse implements Metric {
    private final PerVehicleState<LongAdder> missedByVehicle = new PerVehicleState<>(LongAdder::new);
    private long missed;
    private double drivenM;

    @Override
    public void onVehicle(NodeView vehicle) {
        if (vehicle.previous() != null) {
            drivenM += vehicle.state().positionM() - vehicle.previous().positionM();
        }
    }

    @Override
    public void onRadio(NodeView node) {
        for (Reception reception : node.receptions()) {
            if (reception.outcome() == Reception.Outcome.LOST) {
                missed++;
                missedByVehicle.of(node).increment();
            }
        }
    }

    @Override
    public List<MetricFigure> figures() {
        return List.of(
                new MetricFigure("driven_km", "Distance of the fleet", "km", () -> drivenM / 1000, null),
                new MetricFigure(
                        "unheard", "Messages not heard", "", () -> missed, slot -> missedByVehicle.at(slot).sum()));
    }
}
