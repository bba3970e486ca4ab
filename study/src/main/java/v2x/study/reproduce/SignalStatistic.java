package v2x.study.reproduce;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.results.plot.Curve;

/** One number from a run's trajectories. Without {@code across}, all vehicles' rows are one sample. */
record SignalStatistic(
        TrajectorySignal signal,
        CurveStatistic each,
        @Nullable SampleStatistic across) {
    static SignalStatistic read(PaperKeys keys, PaperPoint point) {
        TrajectorySignal signal = TrajectorySignal.read(keys, List.of(point));
        CurveStatistic each = CurveStatistic.read(keys);
        if (keys.text("across", "").equals("pooled")) {
            if (!each.ignoresOrder()) {
                throw keys.mistake("across", "can be pooled only for min, max, mean, sum, range, rms and sd.");
            }
            return new SignalStatistic(signal, each, null);
        }
        int curves = point.vehicles(keys).size() - (signal.relativeTo().equals("previous") ? 1 : 0);
        return new SignalStatistic(signal, each, across(keys, curves));
    }

    /** How the numbers of so many vehicles become one. */
    static SampleStatistic across(PaperKeys keys, int vehicles) {
        return keys.has("across") || vehicles != 1
                ? keys.choice("across", List.of(SampleStatistic.values()))
                : SampleStatistic.MEAN;
    }

    /** A vehicle that has no such number, as a leader has no gap, is passed over unless it is named. */
    double of(TrajectoryTable table) {
        List<Curve> curves = signal.curves(table).stream()
                .map(TrajectorySignal.VehicleCurve::curve)
                .toList();
        if (across == null) {
            var pooled = new Curve();
            curves.forEach(curve ->
                    IntStream.range(0, curve.size()).forEach(point -> pooled.add(curve.x(point), curve.y(point))));
            return each.of(pooled);
        }
        return across.of(curves.stream()
                .mapToDouble(each::of)
                .filter(value -> !Double.isNaN(value) || !signal.vehicles().isEmpty())
                .toArray());
    }
}
