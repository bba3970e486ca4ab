package v2x.results.plot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plot shows, whatever its size and format: curves and bands, over a heat map if there is one.
 *
 * @param toScale whether both axes have the same scale, as a map needs
 * @param caption what a report says under it
 */
public record Figure(
        String title,
        Axis x,
        Axis y,
        List<Series> series,
        @Nullable HeatMap heatMap,
        List<ReferenceLine> referenceLines,
        boolean toScale,
        String caption) {
    public enum Style {
        LINE,
        DASHED,
        DOTS,
        CROSSES,
        /** A filled outline, which lets what is under it show. */
        AREA,
        /** One that does not. */
        SOLID
    }

    /** A series without a name stays out of the legend. */
    public record Series(String name, String colour, Style style, Curve curve) {
        public boolean isLine() {
            return style == Style.LINE || style == Style.DASHED;
        }
    }

    /** A labelled level across the plot. */
    public record ReferenceLine(String label, double y) {}

    /** Curves, whose axes grow to hold them. */
    public static Figure of(String title, Axis x, Axis y, List<Series> series) {
        return new Figure(title, x, y, series, null, List.of(), false, "");
    }

    /** The same on plain numeric axes, whose labels carry their units. */
    public static Figure of(String title, String xLabel, String yLabel, List<Series> series) {
        return of(title, Axis.of(xLabel), Axis.of(yLabel), series);
    }

    /** A heat map, with curves on top that lie within its grid. */
    public static Figure of(String title, HeatMap map, Series... series) {
        return new Figure(title, map.x(), map.y(), List.of(series), map, List.of(), false, "");
    }

    /** With one more guide, if its level is finite. */
    public Figure withReferenceLine(String label, double level) {
        var all = new ArrayList<>(referenceLines);
        all.add(new ReferenceLine(label, level));
        return Double.isFinite(level) ? new Figure(title, x, y, series, heatMap, all, toScale, caption) : this;
    }

    public Figure drawnToScale() {
        return new Figure(title, x, y, series, heatMap, referenceLines, true, caption);
    }

    public Figure withCaption(String text) {
        return new Figure(title, x, y, series, heatMap, referenceLines, toScale, text);
    }
}
