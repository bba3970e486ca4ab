package v2x.control.stability;

import java.time.Duration;
import java.util.List;
import v2x.core.config.TypeName;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.metric.PerVehicleState;
import v2x.core.speed.FastMinMax;

/** String stability as a run shows it: how far each vehicle's speed swings once the start has died away. */
@TypeName(value = "string-stability", doc = "How a swing of speed grows along the string in the last 25 s")
public final class SpeedAmplitudes implements Metric {
    private static final Duration WINDOW = Duration.ofSeconds(25);
    /** Below this the leader is steady, and a ratio to its swing would be noise. */
    private static final double LEAST_AMPLITUDE_MPS = 0.01;

    private final PerVehicleState<SpeedRange> speeds = new PerVehicleState<>(SpeedRange::new);
    private boolean inWindow;
    private int leaderSlot;
    private int tailSlot;

    private static final class SpeedRange {
        double minMps = Double.POSITIVE_INFINITY;
        double maxMps = Double.NEGATIVE_INFINITY;
    }

    @Override
    public List<MetricFigure> figures() {
        return List.of(
                new MetricFigure("speed_amplitude_mps", "Speed amplitude", "m/s", null, this::amplitudeMps),
                new MetricFigure("string_stability_ratio", "String stability ratio", "", this::ratio, null));
    }

    @Override
    public void onVehicle(NodeView vehicle) {
        if (inWindow && vehicle.listed() && vehicle.previous() != null) {
            SpeedRange own = speeds.of(vehicle);
            own.minMps = FastMinMax.min(own.minMps, vehicle.truth().sums().minSpeedMps());
            own.maxMps = FastMinMax.max(own.maxMps, vehicle.truth().sums().maxSpeedMps());
        }
    }

    @Override
    public void afterFrame(FrameView frame) {
        inWindow = frame.tick() >= frame.timing().endTick() - frame.timing().ticks(WINDOW);
        leaderSlot = frame.leaderSlot();
        tailSlot = frame.tailSlot();
    }

    private double amplitudeMps(int slot) {
        return (speeds.at(slot).maxMps - speeds.at(slot).minMps) / 2;
    }

    private double ratio() {
        double leaderMps = amplitudeMps(leaderSlot);
        return leaderMps < LEAST_AMPLITUDE_MPS ? Double.NaN : amplitudeMps(tailSlot) / leaderMps;
    }
}
