package v2x.results.plot;

import java.util.Arrays;

/** Points in order. A NaN breaks the line. */
public final class Curve {
    private double[] xy = new double[16];
    private int size;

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
}
