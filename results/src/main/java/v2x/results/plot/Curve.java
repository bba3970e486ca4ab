package v2x.results.plot;

import java.util.Arrays;

/** Points in order. A NaN breaks the line. */
public final class Curve {
    private double[] xy = new double[16];
    private int size;

    static Curve line(double x1, double y1, double x2, double y2) {
        return new Curve().add(x1, y1).add(x2, y2);
    }

    /** A closed rectangle. */
    static Curve box(double x1, double y1, double x2, double y2) {
        return line(x1, y1, x2, y1).add(x2, y2).add(x1, y2).add(x1, y1);
    }

    /** The outline of the area between two curves, for a series of style {@code AREA}. It has gaps where they do. */
    public static Curve band(Curve low, Curve high) {
        var outline = new Curve();
        int from = 0;
        for (int to = 0; to <= low.size(); to++) {
            if (to == low.size() || !Double.isFinite(low.y(to) + high.y(to))) {
                for (int point = from; point < to; point++) {
                    outline.add(low.x(point), low.y(point));
                }
                for (int point = to - 1; point >= from; point--) {
                    outline.add(high.x(point), high.y(point));
                }
                outline.add(Double.NaN, Double.NaN);
                from = to + 1;
            }
        }
        return outline;
    }

    public Curve add(double x, double y) {
        if (2 * size == xy.length) {
            xy = Arrays.copyOf(xy, 2 * xy.length);
        }
        xy[2 * size] = x;
        xy[2 * size++ + 1] = y;
        return this;
    }

    public int size() {
        return size;
    }

    public double x(int point) {
        return xy[2 * point];
    }

    public double y(int point) {
        return xy[2 * point + 1];
    }

    /** The points whose x lies in this range. */
    public Curve between(double from, double to) {
        var part = new Curve();
        for (int point = 0; point < size; point++) {
            if (from <= x(point) && x(point) <= to) {
                part.add(x(point), y(point));
            }
        }
        return part;
    }

    /** Interpolated, for a curve whose x ascends. NaN outside it. */
    public double yAt(double at) {
        if (size == 0 || at < x(0) || at > x(size - 1)) {
            return Double.NaN;
        }
        int low = 0;
        int high = size - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (x(middle) <= at) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return x(high) == x(low) ? y(low) : y(low) + (y(high) - y(low)) * (at - x(low)) / (x(high) - x(low));
    }
}
