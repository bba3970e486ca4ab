package v2x.results.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import v2x.results.metrics.MinMax;

/** Maps the values of an axis to points on the canvas, with ticks at round numbers. */
record AxisScale(double min, double max, double fromPt, double toPt, boolean whole) {
    AxisScale(double min, double max, double fromPt, double toPt) {
        this(min, max, fromPt, toPt, false);
    }

    /** The same with ticks at whole numbers only, if all that it shows are such, as counts and places are. */
    AxisScale wholeIf(DoubleStream values) {
        return new AxisScale(
                min, max, fromPt, toPt, values.allMatch(value -> !Double.isFinite(value) || value == Math.rint(value)));
    }

    /** A scale over a range, with {@code margin} of its span added at each end. */
    static AxisScale over(MinMax range, double margin, double fromPt, double toPt) {
        if (range.min() > range.max()) {
            return new AxisScale(0, 1, fromPt, toPt);
        }
        double span = range.max() - range.min();
        double pad = span < 1e-4 ? 1 : span * margin;
        return new AxisScale(range.min() - pad, range.max() + pad, fromPt, toPt);
    }

    double pt(double value) {
        return fromPt + (value - min) / (max - min) * (toPt - fromPt);
    }

    double unitsPerPt() {
        return (max - min) / Math.abs(toPt - fromPt);
    }

    /** The same middle, at a coarser scale. */
    AxisScale zoomedOutTo(double unitsPerPt) {
        double half = unitsPerPt * Math.abs(toPt - fromPt) / 2;
        return new AxisScale((min + max) / 2 - half, (min + max) / 2 + half, fromPt, toPt);
    }

    double[] ticks(double leastSpacingPt) {
        double least = Math.max(whole ? 1 : 0, unitsPerPt() * leastSpacingPt);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(digit -> digit * decade)
                .filter(size -> size >= least)
                .findFirst()
                .orElse(10 * decade);
        return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
                .mapToDouble(n -> (double) n * step)
                .toArray();
    }

    /** The round ticks if each is one of these ascending values, and otherwise as many of the values as fit. */
    double[] ticksAt(List<Double> values, double leastSpacingPt) {
        double[] round = ticks(leastSpacingPt);
        double nearness = 1e-6 * (max - min);
        if (round.length > 1
                && DoubleStream.of(round)
                        .allMatch(tick -> values.stream().anyMatch(value -> Math.abs(value - tick) < nearness))) {
            return round;
        }
        DoubleStream.Builder fitting = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (value - last >= unitsPerPt() * leastSpacingPt) {
                fitting.add(value);
                last = value;
            }
        }
        return fitting.build().toArray();
    }
}
