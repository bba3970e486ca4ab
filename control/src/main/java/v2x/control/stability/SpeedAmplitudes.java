package v2x.control.stability;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.TypeName;
import v2x.core.metric.FrameView;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.metric.NodeView;
import v2x.core.metric.PerVehicleState;
import v2x.core.scenario.Platoons;
import v2x.core.speed.FastMinMax;

/**
 * String stability as a run shows it: how far each vehicle's speed swings once the start has died away. On a ring the
 * first vehicle follows the last, so there the ratio compares the wave at the end with the wave after the start.
 */
@TypeName(value = "string-stability", doc = "How a swing of speed grows along the string in the last 25 s")
public final class SpeedAmplitudes implements Metric {
    private static final Duration WINDOW = Duration.ofSeconds(25);
    /** Below this the leader is steady, and a ratio to its swing would be noise. */
    private static final double LEAST_AMPLITUDE_MPS = 0.01;

    private final PerVehicleState<SpeedRange> speeds = new PerVehicleState<>(SpeedRange::new);
    private boolean inWindow;
    private SpeedRange onRing = new SpeedRange();
    private double earlySpreadMps;
    private double lateSpreadMps;
    private boolean ring;
    private @Nullable List<PlatoonEnds> platoons;

    private record PlatoonEnds(int leaderSlot, int tailSlot) {}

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
        if (ring) {
            double speedMps = vehicle.truth().state().speedMps();
            onRing.minMps = FastMinMax.min(onRing.minMps, speedMps);
            onRing.maxMps = FastMinMax.max(onRing.maxMps, speedMps);
        }
        if (inWindow && vehicle.listed() && vehicle.previous() != null) {
            SpeedRange own = speeds.of(vehicle);
            own.minMps = FastMinMax.min(own.minMps, vehicle.truth().sums().minSpeedMps());
            own.maxMps = FastMinMax.max(own.maxMps, vehicle.truth().sums().maxSpeedMps());
        }
    }

    @Override
    public void afterFrame(FrameView frame) {
        if (ring) {
            addSpread(frame);
        }
        inWindow = frame.tick() >= frame.timing().endTick() - frame.timing().ticks(WINDOW);
        if (platoons == null) {
            platoons = platoonsOf(frame);
            ring = frame.scenario().road().closed();
        }
    }

    /** The first window holds the disturbance that starts the wave, so the second is the one to compare with. */
    private void addSpread(FrameView frame) {
        double spreadMps = onRing.maxMps - onRing.minMps;
        onRing = new SpeedRange();
        long window = frame.timing().ticks(WINDOW);
        if (frame.tick() > window
                && frame.tick() <= 2 * window
                && frame.timing().endTick() >= 3 * window) {
            earlySpreadMps = FastMinMax.max(earlySpreadMps, spreadMps);
        }
        if (inWindow) {
            lateSpreadMps = FastMinMax.max(lateSpreadMps, spreadMps);
        }
    }

    private static List<PlatoonEnds> platoonsOf(FrameView frame) {
        List<List<String>> platoons = Platoons.atStart(frame.scenario());
        if (platoons.size() < 2) {
            return List.of(new PlatoonEnds(frame.leaderSlot(), frame.tailSlot()));
        }
        var slots = new HashMap<String, Integer>();
        frame.scenario().vehicles().forEach(vehicle -> slots.put(vehicle.id(), slots.size()));
        return platoons.stream()
                .filter(ids -> ids.size() > 1)
                .map(ids -> new PlatoonEnds(
                        requireNonNull(slots.get(ids.get(0))), requireNonNull(slots.get(ids.get(ids.size() - 1)))))
                .toList();
    }

    private double amplitudeMps(int slot) {
        return (speeds.at(slot).maxMps - speeds.at(slot).minMps) / 2;
    }

    /** The growth of a ring's wave, or that of the worst platoon whose leader swings. */
    private double ratio() {
        if (ring) {
            return inWindow && earlySpreadMps >= 2 * LEAST_AMPLITUDE_MPS ? lateSpreadMps / earlySpreadMps : Double.NaN;
        }
        return Stream.ofNullable(platoons)
                .flatMap(List::stream)
                .filter(ends -> amplitudeMps(ends.leaderSlot()) >= LEAST_AMPLITUDE_MPS)
                .mapToDouble(ends -> amplitudeMps(ends.tailSlot()) / amplitudeMps(ends.leaderSlot()))
                .max()
                .orElse(Double.NaN);
    }
}
