package v2x.results.plot;

import java.util.List;

/** One plot. Axis labels carry their units, and {@code toScale} gives both axes the same scale, as a map needs. */
public record Figure(
        String title, String xLabel, String yLabel, boolean toScale, List<Series> series, List<Guide> guides) {
    public enum Style {
        LINE,
        DASHED,
        DOTS,
        CROSSES,
        /** A filled outline. */
        AREA
    }

    /** A series without a name stays out of the legend. */
    public record Series(String name, String colour, Style style, Curve curve) {}

    /** A labelled level across the plot. */
    public record Guide(String label, double y) {}
}
