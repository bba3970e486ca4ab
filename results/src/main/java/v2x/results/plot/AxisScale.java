package v2x.results.plot;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import v2x.results.metrics.MinMax;

/** Maps the values of an axis to points on the canvas, with ticks at round numbers. */
record AxisScale(double min, double max, double fromPt, double toPt) {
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
        double least = unitsPerPt() * leastSpacingPt;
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
