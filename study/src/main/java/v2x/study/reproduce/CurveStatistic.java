package v2x.study.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import v2x.results.plot.Curve;

/** One number from a curve. {@code at} is the x of a value, or the level of a crossing. */
record CurveStatistic(CurveReading take, double at) {
    enum CurveReading {
        MIN,
        MAX,
        MEAN,
        SUM,
        RANGE,
        RMS,
        SD,
        FIRST,
        LAST,
        VALUE,
        FIRST_CROSSING,
        LAST_CROSSING,
        X_OF_MIN,
        X_OF_MAX
    }

    static CurveStatistic read(PaperKeys keys) {
        CurveReading take = keys.choice("take", List.of(CurveReading.values()));
        return new CurveStatistic(
                take,
                switch (take) {
                    case VALUE -> keys.number("x");
                    case FIRST_CROSSING, LAST_CROSSING -> keys.number("level");
                    default -> 0;
                });
    }

    /** Whether the order of the points plays no part. */
    boolean ignoresOrder() {
        return take.compareTo(CurveReading.FIRST) < 0;
    }

    /** Points without a value are passed over. NaN if there is no such number. */
    double of(Curve curve) {
        int[] known = IntStream.range(0, curve.size())
                .filter(point -> !Double.isNaN(curve.y(point)))
                .toArray();
        if (known.length == 0) {
            return Double.NaN;
        }
        Comparator<Integer> byY = Comparator.comparingDouble(curve::y);
        return switch (take) {
            case MIN, MAX, MEAN, SUM, RANGE, RMS, SD ->
                SampleStatistic.valueOf(take.name())
                        .of(IntStream.of(known).mapToDouble(curve::y).toArray());
            case FIRST -> curve.y(known[0]);
            case LAST -> curve.y(known[known.length - 1]);
            case VALUE -> curve.yAt(at);
            case FIRST_CROSSING -> crossings(curve).findFirst().orElse(Double.NaN);
            case LAST_CROSSING -> crossings(curve).reduce(Double.NaN, (earlier, later) -> later);
            case X_OF_MIN -> curve.x(IntStream.of(known).boxed().min(byY).orElseThrow());
            case X_OF_MAX -> curve.x(IntStream.of(known).boxed().max(byY).orElseThrow());
        };
    }

    /** The x of each place where the curve reaches the level from either side, interpolated. */
    private DoubleStream crossings(Curve curve) {
        return IntStream.range(1, curve.size())
                .filter(to -> curve.y(to - 1) != at && (curve.y(to - 1) - at) * (curve.y(to) - at) <= 0)
                .mapToDouble(to -> curve.x(to - 1)
                        + (curve.x(to) - curve.x(to - 1)) * (at - curve.y(to - 1)) / (curve.y(to) - curve.y(to - 1)));
    }
}
