package outside;

import java.util.concurrent.atomic.LongAdder;
import v2x.core.config.TypeName;
import v2x.core.frame.Reception;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.metric.PerVehicle;
import v2x.core.metric.VehicleView;

/** A metric whose figures a test can check against the run's other files. */
@TypeName(value = "road-and-radio", doc = "The distance driven and the messages missed")
public final class RoadAndRadioUse implements Metric {
    private final PerVehicle<LongAdder> missedByVehicle = new PerVehicle<>(LongAdder::new);
    private long missed;
    private double drivenM;

    @Override
    public void onVehicle(VehicleView vehicle) {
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

    @MetricFigure(name = "driven_km", label = "Distance of the fleet", unit = "km")
    public double drivenKm() {
        return drivenM / 1000;
    }

    @MetricFigure(name = "unheard", label = "Messages not heard")
    public long unheard() {
        return missed;
    }

    @MetricFigure(name = "unheard", label = "Messages not heard")
    public long unheard(int slot) {
        return missedByVehicle.at(slot).sum();
    }
}
