package v2x.results.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Canvas.Paint;

/**
 * A value for each cell of a grid.
 *
 * @param colour the colour bar. It spans the cells and its own values; if it has names, each cell is an index into those
 * @param cells row by row from the bottom, {@code x} running fastest. NaN leaves a cell blank
 */
public record HeatMap(Axis x, Axis y, Axis colour, List<Double> cells) {
    static final int SHADES = 64;

    public HeatMap {
        if (cells.size() != x.values().size() * y.values().size()) {
            throw new IllegalArgumentException("need one cell for each pair of x and y, got " + cells.size());
        }
    }

    /** The colour bar, which is as high as the plot. */
    AxisScale colourScale(AxisScale up) {
        var range = new MinMax();
        colour.values().forEach(range::add);
        cells.stream().filter(Double::isFinite).forEach(range::add);
        return AxisScale.over(range, 0, up.fromPt(), up.toPt())
                .wholeIf(Stream.concat(colour.values().stream(), cells.stream()).mapToDouble(Double::doubleValue));
    }

    /** Light for little and dark for much. */
    static String shade(int step) {
        return Colours.ordered(SHADES - 1 - step, SHADES);
    }

    /** Neighbours of one colour are joined, which keeps a fine grid's file small. */
    void paint(Canvas canvas, AxisScale across, AxisScale up) {
        AxisScale bar = colourScale(up);
        Map<String, List<Curve>> byColour = new LinkedHashMap<>();
        int columns = x.values().size();
        for (int row = 0; row < y.values().size(); row++) {
            List<String> colours = cells.subList(row * columns, (row + 1) * columns).stream()
                    .map(cell -> colourOf(cell, bar))
                    .toList();
            double bottomPt = up.pt(y.edge(row));
            double topPt = up.pt(y.edge(row + 1));
            int from = 0;
            for (int to = 1; to <= columns; to++) {
                if (to == columns || !colours.get(to).equals(colours.get(from))) {
                    Curve cell = Curve.box(across.pt(x.edge(from)), bottomPt, across.pt(x.edge(to)), topPt);
                    byColour.computeIfAbsent(colours.get(from), unused -> new ArrayList<>())
                            .add(cell);
                    from = to;
                }
            }
        }
        byColour.forEach((fill, boxes) -> canvas.path(boxes, Paint.fill(fill, 1), ""));
    }

    private String colourOf(double cell, AxisScale bar) {
        if (!Double.isFinite(cell)) {
            return "#ffffff";
        }
        return colour.names().isEmpty()
                ? shade((int) Math.round((SHADES - 1) * (cell - bar.min()) / (bar.max() - bar.min())))
                : Colours.category((int) cell);
    }
}
