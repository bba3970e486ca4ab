package v2x.results.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import v2x.results.files.DecimalWriter;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Canvas.Anchor;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** A figure laid out for print, one journal column wide: curves and bands, over a heat map if there is one. */
public final class PrintFigure {
    /** 3.5 inches, the column of IEEE journals; Elsevier's is 90 mm. */
    public static final double WIDTH_PT = 252;

    private static final double FONT_PT = 8;
    private static final double SMALL_PT = 7;
    /** A generous mean width of Helvetica's letters, as a share of the font's size. */
    private static final double LETTER = 0.54;

    private static final double PLOT_HEIGHT_PT = 132;
    private static final double FOOT_PT = 27;
    private static final double ROW_PT = 10;
    private static final double SWATCH_PT = 14;
    private static final int MOST_LETTERS = 56;
    private static final int MOST_TICK_LETTERS = 20;
    private static final String INK = "#333333";

    private record Tick(double value, String text) {}

    private record LegendEntry(Series series, double xPt, double yPt) {}

    private final String title;
    private final PrintAxis xScale;
    private final PrintAxis yScale;
    private final List<Series> series;
    private final @Nullable HeatMap heat;
    private final List<LegendEntry> legend = new ArrayList<>();
    private final Axis x;
    private final Axis y;

    /** Curves, whose axes grow to hold them. Series without a name stay out of the legend. */
    public PrintFigure(String title, PrintAxis x, PrintAxis y, List<Series> series) {
        this(title, x, y, series, null);
    }

    /** A heat map, with curves on top that lie within its grid. */
    public PrintFigure(String title, HeatMap heat, List<Series> series) {
        this(title, heat.x(), heat.y(), series, heat);
    }

    private PrintFigure(String title, PrintAxis xScale, PrintAxis yScale, List<Series> series, @Nullable HeatMap heat) {
        this.title = title;
        this.xScale = xScale;
        this.yScale = yScale;
        this.series = series;
        this.heat = heat;
        double topPt = layLegend() + 6;
        y = axis(yScale, true, topPt + PLOT_HEIGHT_PT, topPt);
        double rightPt = heat == null || !heat.colour().names().isEmpty()
                ? 9
                : 29 + widestPt(ticks(heat.colour(), bar(heat), 16));
        x = axis(xScale, false, 17 + widestPt(ticks(yScale, y, 16)), WIDTH_PT - rightPt);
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

    public String title() {
        return title;
    }

    public double heightPt() {
        return y.fromPx() + FOOT_PT + (namesHang() ? widestPt(ticks(xScale, x, 0)) - SMALL_PT : 0);
    }

    /** Whether the names along the x axis are too long to stand side by side. */
    private boolean namesHang() {
        return !xScale.names().isEmpty() && widestPt(ticks(xScale, x, 0)) > 1 / x.unitsPerPx();
    }

    public String svg() {
        var canvas = new SvgCanvas(title, WIDTH_PT, heightPt());
        draw(canvas);
        return canvas.finish();
    }

    public void draw(Canvas canvas) {
        if (heat != null) {
            heat.paint(canvas, x, y, bar(heat));
            colourBar(canvas, heat);
        }
        axes(canvas);
        series.forEach(one -> paint(canvas, one, pieces(one.curve())));
        for (LegendEntry entry : legend) {
            double left = entry.xPt();
            double middle = entry.yPt() - 2.5;
            Curve sample = switch (entry.series().style()) {
                case LINE, DASHED -> line(left, middle, left + SWATCH_PT, middle);
                case DOTS, CROSSES -> new Curve().add(left + SWATCH_PT / 2, middle);
                case AREA -> box(left, middle - 3, left + SWATCH_PT, middle + 3);
            };
            paint(canvas, entry.series(), List.of(sample));
            canvas.text(
                    cut(entry.series().name(), MOST_LETTERS),
                    left + SWATCH_PT + 3,
                    entry.yPt(),
                    Anchor.START,
                    SMALL_PT);
        }
    }

    /** Places the legend's entries in rows above the plot, and returns the height that they take. */
    private double layLegend() {
        var entries = new ArrayList<Series>();
        if (heat != null) {
            heat.colour()
                    .names()
                    .forEach(name ->
                            entries.add(new Series(name, Colours.category(entries.size()), Style.AREA, new Curve())));
        }
        series.stream().filter(one -> !one.name().isEmpty()).forEach(entries::add);
        double xPt = WIDTH_PT;
        double yPt = 0;
        for (Series entry : entries) {
            double widthPt = SWATCH_PT + 12 + cut(entry.name(), MOST_LETTERS).length() * LETTER * SMALL_PT;
            if (xPt + widthPt > WIDTH_PT) {
                xPt = 6;
                yPt += ROW_PT;
            }
            legend.add(new LegendEntry(entry, xPt, yPt));
            xPt += widthPt;
        }
        return yPt;
    }

    private Axis axis(PrintAxis scale, boolean upright, double fromPt, double toPt) {
        if (heat != null || !scale.names().isEmpty()) {
            return new Axis(scale.edge(0), scale.edge(scale.values().size()), fromPt, toPt);
        }
        var range = new MinMax();
        scale.values().forEach(range::add);
        for (Series one : series) {
            for (int point = 0; point < one.curve().size(); point++) {
                if (Double.isFinite(one.curve().y(point))) {
                    range.add(upright ? one.curve().y(point) : one.curve().x(point));
                }
            }
        }
        return Axis.over(range, 0.03, fromPt, toPt);
    }

    private Axis bar(HeatMap map) {
        return Axis.over(map.range(), 0, y.fromPx(), y.toPx());
    }

    private void axes(Canvas canvas) {
        var grid = new ArrayList<Curve>();
        var frame = new ArrayList<>(List.of(box(x.fromPx(), y.fromPx(), x.toPx(), y.toPx())));
        for (Tick tick : ticks(xScale, x, Math.max(20, 6 + widestPt(ticks(xScale, x, 20))))) {
            double at = x.px(tick.value());
            grid.add(line(at, y.fromPx(), at, y.toPx()));
            frame.add(line(at, y.fromPx(), at, y.fromPx() + 2));
            if (namesHang()) {
                canvas.text(tick.text(), at + 2.5, y.fromPx() + 4, Anchor.HANGING, SMALL_PT);
            } else {
                canvas.text(tick.text(), at, y.fromPx() + 10, Anchor.MIDDLE, SMALL_PT);
            }
        }
        for (Tick tick : ticks(yScale, y, 16)) {
            double at = y.px(tick.value());
            grid.add(line(x.fromPx(), at, x.toPx(), at));
            frame.add(line(x.fromPx(), at, x.fromPx() - 2, at));
            canvas.text(tick.text(), x.fromPx() - 4, at + 2.5, Anchor.END, SMALL_PT);
        }
        if (heat == null) {
            canvas.stroke(grid, "#e8eaed", 0.4, 0);
        }
        canvas.stroke(frame, INK, 0.5, 0);
        canvas.text(cut(xScale.label(), 48), (x.fromPx() + x.toPx()) / 2, heightPt() - 5, Anchor.MIDDLE, FONT_PT);
        upright(canvas, yScale.label(), 9);
    }

    private void colourBar(Canvas canvas, HeatMap map) {
        if (!map.colour().names().isEmpty()) {
            return;
        }
        double left = x.toPx() + 6;
        double stepPt = PLOT_HEIGHT_PT / HeatMap.SHADES;
        for (int step = 0; step < HeatMap.SHADES; step++) {
            // Each reaches to the top, so that no viewer shows a seam between two.
            canvas.fill(List.of(box(left, y.fromPx() - step * stepPt, left + 7, y.toPx())), HeatMap.shade(step), 1);
        }
        Axis bar = bar(map);
        for (Tick tick : ticks(map.colour(), bar, 16)) {
            canvas.text(tick.text(), left + 9, bar.px(tick.value()) + 2.5, Anchor.START, SMALL_PT);
        }
        upright(canvas, map.colour().label(), WIDTH_PT - 3);
    }

    /** A long label gets a smaller font, so that it stays beside the plot. */
    private void upright(Canvas canvas, String label, double xPt) {
        String shown = cut(label, 44);
        double sizePt = Math.min(FONT_PT, (PLOT_HEIGHT_PT + 10) / (LETTER * shown.length()));
        canvas.text(shown, xPt, (y.fromPx() + y.toPx()) / 2, Anchor.UPRIGHT, sizePt);
    }

    private static List<Tick> ticks(PrintAxis scale, Axis axis, double leastSpacingPt) {
        if (scale.names().isEmpty()) {
            return DoubleStream.of(axis.ticks(leastSpacingPt))
                    .mapToObj(value -> new Tick(value, DecimalWriter.format(value, 6)))
                    .toList();
        }
        int every = (int) Math.ceil(SMALL_PT * axis.unitsPerPx());
        var ticks = new ArrayList<Tick>();
        for (int index = 0; index < scale.names().size(); index += every) {
            ticks.add(new Tick(index, cut(scale.names().get(index), MOST_TICK_LETTERS)));
        }
        return ticks;
    }

    private static double widestPt(List<Tick> ticks) {
        return LETTER
                * SMALL_PT
                * ticks.stream().mapToInt(tick -> tick.text().length()).max().orElse(0);
    }

    private static String cut(String text, int mostLetters) {
        int[] letters = text.codePoints().toArray();
        return letters.length <= mostLetters ? text : new String(letters, 0, mostLetters - 1) + "…";
    }

    /** The curve's unbroken stretches, on the page. */
    private List<Curve> pieces(Curve curve) {
        var pieces = new ArrayList<Curve>();
        boolean drawing = false;
        for (int point = 0; point < curve.size(); point++) {
            boolean known = Double.isFinite(curve.y(point));
            if (known && !drawing) {
                pieces.add(new Curve());
            }
            if (known) {
                pieces.get(pieces.size() - 1).add(x.px(curve.x(point)), y.px(curve.y(point)));
            }
            drawing = known;
        }
        return pieces;
    }

    private void paint(Canvas canvas, Series one, List<Curve> pieces) {
        switch (one.style()) {
            case LINE -> canvas.stroke(pieces, one.colour(), 1, 0);
            case DASHED -> canvas.stroke(pieces, one.colour(), 1, 2.5);
            case DOTS -> canvas.stroke(crosses(pieces, 0.005), one.colour(), 2.8, 0);
            case CROSSES -> canvas.stroke(crosses(pieces, 2), one.colour(), 0.9, 0);
            // Over a heat map, the only areas are the legend's samples of its classes.
            case AREA -> canvas.fill(pieces, one.colour(), heat == null ? 0.2 : 1);
        }
    }

    private static List<Curve> crosses(List<Curve> pieces, double armPt) {
        var arms = new ArrayList<Curve>();
        for (Curve piece : pieces) {
            for (int point = 0; point < piece.size(); point++) {
                double xPt = piece.x(point);
                double yPt = piece.y(point);
                arms.add(line(xPt - armPt, yPt - armPt, xPt + armPt, yPt + armPt));
                arms.add(line(xPt - armPt, yPt + armPt, xPt + armPt, yPt - armPt));
            }
        }
        return arms;
    }

    private static Curve line(double x1, double y1, double x2, double y2) {
        return new Curve().add(x1, y1).add(x2, y2);
    }

    /** A closed rectangle. */
    public static Curve box(double x1, double y1, double x2, double y2) {
        return line(x1, y1, x2, y1).add(x2, y2).add(x1, y2).add(x1, y1);
    }
}
