package v2x.results.plot;

import java.util.List;
import v2x.results.metrics.MinMax;

/** A rectangle of a map. It cuts shapes down to itself, since a figure's axes grow to hold all that they are given. */
public record MapWindow(double leftM, double bottomM, double rightM, double topM) {
    /** A shape is cut to within this. */
    private static final double STEP_M = 1;

    public Axis x() {
        return Axis.of("x (m)", List.of(leftM, rightM));
    }

    public Axis y() {
        return Axis.of("y (m)", List.of(bottomM, topM));
    }

    /** What lies outside is pressed onto the border, where it has no area. */
    public List<Curve> areas(List<Curve> outlines) {
        return outlines.stream()
                .filter(this::meets)
                .map(outline -> cut(outline, true))
                .toList();
    }

    /** What lies outside becomes a gap. */
    public List<Curve> lines(List<Curve> lines) {
        return lines.stream().filter(this::meets).map(line -> cut(line, false)).toList();
    }

    private boolean meets(Curve curve) {
        var xs = new MinMax();
        var ys = new MinMax();
        for (int point = 0; point < curve.size(); point++) {
            xs.add(curve.x(point));
            ys.add(curve.y(point));
        }
        return xs.min() < rightM && xs.max() > leftM && ys.min() < topM && ys.max() > bottomM;
    }

    private Curve cut(Curve curve, boolean closed) {
        var cut = new Curve();
        for (int from = 0; from < curve.size(); from++) {
            int to = from + 1 < curve.size() ? from + 1 : closed ? 0 : from;
            double dxM = curve.x(to) - curve.x(from);
            double dyM = curve.y(to) - curve.y(from);
            boolean within = holds(curve.x(from), curve.y(from)) && holds(curve.x(to), curve.y(to));
            int steps = within ? 1 : 1 + (int) (Math.hypot(dxM, dyM) / STEP_M);
            for (int step = 0; step < steps; step++) {
                add(cut, curve.x(from) + dxM * step / steps, curve.y(from) + dyM * step / steps, closed);
            }
        }
        return cut;
    }

    private void add(Curve cut, double xM, double yM, boolean closed) {
        double keptXM = Math.max(leftM, Math.min(rightM, xM));
        double keptYM = closed || holds(xM, yM) ? Math.max(bottomM, Math.min(topM, yM)) : Double.NaN;
        int last = cut.size() - 1;
        if (last < 0 || cut.x(last) != keptXM || cut.y(last) != keptYM) {
            cut.add(keptXM, keptYM);
        }
    }

    private boolean holds(double xM, double yM) {
        return leftM <= xM && xM <= rightM && bottomM <= yM && yM <= topM;
    }
}
