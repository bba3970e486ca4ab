package v2x.results.plot;

/** Thins a long series to the least and greatest value in each span of x, so that no extreme is hidden. */
public final class Downsampler {
    private final Curve curve = new Curve();
    private final double spanX;
    private double endX = Double.NEGATIVE_INFINITY;
    private boolean holding;
    private double lowX;
    private double lowY;
    private double highX;
    private double highY;

    public Downsampler(double spanX) {
        this.spanX = spanX;
    }

    /** Takes points in ascending x. */
    public void add(double x, double y) {
        if (x >= endX || Double.isNaN(y)) {
            release();
            endX = x + spanX;
        }
        if (Double.isNaN(y)) {
            if (curve.size() > 0 && !Double.isNaN(curve.y(curve.size() - 1))) {
                curve.add(x, y);
            }
            return;
        }
        if (!holding || y < lowY) {
            lowX = x;
            lowY = y;
        }
        if (!holding || y >= highY) {
            highX = x;
            highY = y;
        }
        holding = true;
    }

    public Curve curve() {
        release();
        return curve;
    }

    private void release() {
        if (holding) {
            curve.add(Math.min(lowX, highX), lowX <= highX ? lowY : highY);
            if (lowX != highX) {
                curve.add(Math.max(lowX, highX), lowX <= highX ? highY : lowY);
            }
        }
        holding = false;
    }
}
