package v2x.results.plot;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import v2x.results.metrics.MinMax;

/** Maps values to pixels, with ticks at round numbers. */
record Axis(double min, double max, double fromPx, double toPx) {
    /** An axis over a range, with {@code margin} of its span added at each end. */
    static Axis over(MinMax range, double margin, double fromPx, double toPx) {
        if (range.min() > range.max()) {
            return new Axis(0, 1, fromPx, toPx);
        }
        double span = range.max() - range.min();
        double pad = span < 1e-4 ? 1 : span * margin;
        return new Axis(range.min() - pad, range.max() + pad, fromPx, toPx);
    }

    double px(double value) {
        return fromPx + (value - min) / (max - min) * (toPx - fromPx);
    }

    double unitsPerPx() {
        return (max - min) / Math.abs(toPx - fromPx);
    }

    /** The same middle, at a coarser scale. */
    Axis scaled(double unitsPerPx) {
        double half = unitsPerPx * Math.abs(toPx - fromPx) / 2;
        return new Axis((min + max) / 2 - half, (min + max) / 2 + half, fromPx, toPx);
    }

    double[] ticks(double leastSpacingPx) {
        double least = unitsPerPx() * leastSpacingPx;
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
}
