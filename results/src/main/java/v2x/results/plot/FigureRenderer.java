package v2x.results.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.results.files.DecimalWriter;
import v2x.results.metrics.MinMax;
import v2x.results.plot.Canvas.Paint;
import v2x.results.plot.Canvas.TextAnchor;
import v2x.results.plot.Figure.ReferenceLine;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** Lays a {@link Figure} out, with its legend above the plot, and draws it as SVG or PDF. */
public final class FigureRenderer {
    private static final double FONT_PT = 8;
    private static final double SMALL_PT = 7;
    /** A generous mean width of Helvetica's letters, as a share of the font's size. */
    private static final double LETTER = 0.54;

    private static final double FOOT_PT = 27;
    private static final double ROW_PT = 10;
    private static final double TALLEST_MAP_PT = 360;
    private static final double SWATCH_PT = 14;
    private static final double Y_TICK_SPACING_PT = 16;
    /** It keeps the time axes of a report's figures under each other. */
    private static final double LEAST_PAGE_MARGIN_PT = 38;

    private static final int MOST_LETTERS = 56;
    private static final int MOST_TICK_LETTERS = 20;
    private static final int MOST_PAGE_LEGEND_ENTRIES = 18;
    private static final String INK = "#333333";

    private record AxisTick(double value, String text) {}

    private record LegendEntry(Series series, double xPt, double yPt) {}

    private final Figure figure;
    private final FigureSize size;
    private final @Nullable HeatMap heat;
    private final List<LegendEntry> legend = new ArrayList<>();
    private final AxisScale x;
    private final AxisScale y;

    public FigureRenderer(Figure figure, FigureSize size) {
        this.figure = figure;
        this.size = size;
        heat = figure.heatMap();
        double topPt = layLegend() + 6;
        AxisScale up = scale(figure.y(), true, topPt + plotHeightPt(), topPt);
        double leftPt = Math.max(
                size == FigureSize.REPORT_PAGE ? LEAST_PAGE_MARGIN_PT : 0,
                17 + widestPt(ticks(figure.y(), up, Y_TICK_SPACING_PT)));
        double rightPt = heat == null || !heat.colour().names().isEmpty()
                ? 9
                : 29 + widestPt(ticks(heat.colour(), heat.colourScale(up), Y_TICK_SPACING_PT));
        AxisScale across = scale(figure.x(), false, leftPt, size.widthPt - rightPt);
        double coarser = Math.max(across.unitsPerPt(), up.unitsPerPt());
        x = figure.toScale() ? across.zoomedOutTo(coarser) : across;
        y = figure.toScale() ? up.zoomedOutTo(coarser) : up;
    }

    /** On a page, a map is as tall as its shape asks, within limits. */
    private double plotHeightPt() {
        if (!figure.toScale() || size != FigureSize.REPORT_PAGE) {
            return size.plotHeightPt;
        }
        double tallness = scale(figure.y(), true, 0, 1).unitsPerPt()
                / scale(figure.x(), false, 0, 1).unitsPerPt();
        return Math.max(
                size.plotHeightPt, Math.min(TALLEST_MAP_PT, tallness * (size.widthPt - LEAST_PAGE_MARGIN_PT - 9)));
    }

    /** An element for a page, which also stands alone as a file. */
    public String svg() {
        var canvas = new SvgCanvas(figure.title(), size, heightPt());
        draw(canvas);
        return canvas.finish();
    }

    public byte[] pdf() {
        return PdfCanvas.of(figure.title(), size.widthPt, heightPt(), this::draw);
    }

    private double heightPt() {
        return y.fromPt() + FOOT_PT + (namesHang() ? widestPt(ticks(figure.x(), x, 0)) - SMALL_PT : 0);
    }

    /** Whether the names along the x axis are too long to stand side by side. */
    private boolean namesHang() {
        return !figure.x().names().isEmpty() && widestPt(ticks(figure.x(), x, 0)) > 1 / x.unitsPerPt();
    }

    private void draw(Canvas canvas) {
        if (heat != null) {
            heat.paint(canvas, x, y);
            colourBar(canvas, heat);
        }
        axes(canvas);
        figure.series().forEach(series -> paint(canvas, series, pieces(series.curve())));
        figure.referenceLines().forEach(referenceLine -> referenceLine(canvas, referenceLine));
        for (LegendEntry entry : legend) {
            double left = entry.xPt();
            double middle = entry.yPt() - 2.5;
            Curve sample = switch (entry.series().style()) {
                case LINE, DASHED -> Curve.line(left, middle, left + SWATCH_PT, middle);
                case DOTS, CROSSES -> new Curve().add(left + SWATCH_PT / 2, middle);
                case AREA, SOLID -> Curve.box(left, middle - 3, left + SWATCH_PT, middle + 3);
            };
            paint(canvas, entry.series(), List.of(sample));
            String name = cut(entry.series().name(), MOST_LETTERS);
            canvas.text(name, left + SWATCH_PT + 3, entry.yPt(), TextAnchor.START, SMALL_PT);
        }
    }

    /** Places the legend's entries in rows above the plot, and returns the height that they take. */
    private double layLegend() {
        var named = new ArrayList<Series>();
        for (String name : heat == null ? List.<String>of() : heat.colour().names()) {
            named.add(new Series(name, Colours.category(named.size()), Style.AREA, new Curve()));
        }
        figure.series().stream().filter(series -> !series.name().isEmpty()).forEach(named::add);
        // On a page, tooltips name every line, so of very many an even sample will do.
        int every = size != FigureSize.JOURNAL_COLUMN && named.size() > MOST_PAGE_LEGEND_ENTRIES
                ? named.size() / (MOST_PAGE_LEGEND_ENTRIES - 4) + 1
                : 1;
        double xPt = size.widthPt;
        double yPt = 0;
        for (int i = 0; i < named.size(); i++) {
            Series series = named.get(i);
            if (series.isLine() && i % every != 0) {
                continue;
            }
            double widthPt = SWATCH_PT + 12 + smallTextPt(cut(series.name(), MOST_LETTERS));
            if (xPt + widthPt > size.widthPt) {
                xPt = 6;
                yPt += ROW_PT;
            }
            legend.add(new LegendEntry(series, xPt, yPt));
            xPt += widthPt;
        }
        return yPt;
    }

    private AxisScale scale(Axis axis, boolean upright, double fromPt, double toPt) {
        if (heat != null || !axis.names().isEmpty()) {
            return new AxisScale(axis.edge(0), axis.edge(axis.values().size()), fromPt, toPt);
        }
        var range = new MinMax();
        drawnAlong(axis, upright).forEach(range::add);
        return AxisScale.over(range, upright ? 0.04 : 0.02, fromPt, toPt).wholeIf(drawnAlong(axis, upright));
    }

    private DoubleStream drawnAlong(Axis axis, boolean upright) {
        Stream<Double> given = Stream.concat(
                axis.values().stream(),
                upright ? figure.referenceLines().stream().map(ReferenceLine::y) : Stream.empty());
        DoubleStream points = figure.series().stream()
                .map(Series::curve)
                .flatMapToDouble(curve -> IntStream.range(0, curve.size())
                        .filter(point -> Double.isFinite(curve.y(point)))
                        .mapToDouble(upright ? curve::y : curve::x));
        return DoubleStream.concat(given.mapToDouble(Double::doubleValue), points);
    }

    private void axes(Canvas canvas) {
        var grid = new ArrayList<Curve>();
        var frame = new ArrayList<>(List.of(Curve.box(x.fromPt(), y.fromPt(), x.toPt(), y.toPt())));
        double spacingPt = Math.max(size.xTickSpacingPt, 6 + widestPt(ticks(figure.x(), x, size.xTickSpacingPt)));
        for (AxisTick tick : ticks(figure.x(), x, spacingPt)) {
            double at = x.pt(tick.value());
            grid.add(Curve.line(at, y.fromPt(), at, y.toPt()));
            frame.add(Curve.line(at, y.fromPt(), at, y.fromPt() + 2));
            if (namesHang()) {
                canvas.text(tick.text(), at + 2.5, y.fromPt() + 4, TextAnchor.HANGING, SMALL_PT);
            } else {
                canvas.text(tick.text(), at, y.fromPt() + 10, TextAnchor.MIDDLE, SMALL_PT);
            }
        }
        for (AxisTick tick : ticks(figure.y(), y, Y_TICK_SPACING_PT)) {
            double at = y.pt(tick.value());
            grid.add(Curve.line(x.fromPt(), at, x.toPt(), at));
            frame.add(Curve.line(x.fromPt(), at, x.fromPt() - 2, at));
            canvas.text(tick.text(), x.fromPt() - 4, at + 2.5, TextAnchor.END, SMALL_PT);
        }
        if (heat == null) {
            canvas.path(grid, Paint.stroke("#e8eaed", 0.4, 0), "");
        }
        canvas.path(frame, Paint.stroke(INK, 0.5, 0), "");
        canvas.text(
                cut(figure.x().label(), 48), (x.fromPt() + x.toPt()) / 2, heightPt() - 5, TextAnchor.MIDDLE, FONT_PT);
        upright(canvas, figure.y().label(), 9);
    }

    /** Its label lies on white, to be legible among the curves, and below a guide at the very top. */
    private void referenceLine(Canvas canvas, ReferenceLine referenceLine) {
        double at = y.pt(referenceLine.y());
        canvas.path(List.of(Curve.line(x.fromPt(), at, x.toPt(), at)), Paint.stroke(INK, 0.5, 1.5), "");
        if (!referenceLine.label().isEmpty()) {
            double left = x.fromPt() + 3;
            double baseline = at - y.toPt() < ROW_PT ? at + 8 : at - 3;
            Curve patch = Curve.box(left, baseline - 6, left + smallTextPt(referenceLine.label()), baseline + 2);
            canvas.path(List.of(patch), Paint.fill("#ffffff", 0.75), "");
            canvas.text(referenceLine.label(), left + 1, baseline, TextAnchor.START, SMALL_PT);
        }
    }

    private void colourBar(Canvas canvas, HeatMap map) {
        if (!map.colour().names().isEmpty()) {
            return;
        }
        double left = x.toPt() + 6;
        double stepPt = size.plotHeightPt / HeatMap.SHADES;
        for (int step = 0; step < HeatMap.SHADES; step++) {
            // Each reaches to the top, so that no viewer shows a seam between two.
            Curve band = Curve.box(left, y.fromPt() - step * stepPt, left + 7, y.toPt());
            canvas.path(List.of(band), Paint.fill(HeatMap.shade(step), 1), "");
        }
        AxisScale bar = map.colourScale(y);
        for (AxisTick tick : ticks(map.colour(), bar, Y_TICK_SPACING_PT)) {
            canvas.text(tick.text(), left + 9, bar.pt(tick.value()) + 2.5, TextAnchor.START, SMALL_PT);
        }
        upright(canvas, map.colour().label(), size.widthPt - 3);
    }

    /** A long label gets a smaller font, so that it stays beside the plot. */
    private void upright(Canvas canvas, String label, double xPt) {
        String shown = cut(label, 44);
        double sizePt = Math.min(FONT_PT, (size.plotHeightPt + 10) / (LETTER * shown.length()));
        canvas.text(shown, xPt, (y.fromPt() + y.toPt()) / 2, TextAnchor.UPRIGHT, sizePt);
    }

    private static List<AxisTick> ticks(Axis axis, AxisScale scale, double leastSpacingPt) {
        var ticks = new ArrayList<AxisTick>();
        if (axis.names().isEmpty()) {
            for (double value :
                    axis.sampled() ? scale.ticksAt(axis.values(), leastSpacingPt) : scale.ticks(leastSpacingPt)) {
                if (!axis.logarithmic()) {
                    ticks.add(new AxisTick(value, DecimalWriter.format(value, 6)));
                } else if (Math.abs(value - Math.rint(value)) < 1e-9) {
                    ticks.add(new AxisTick(value, Math.round(value) == 0 ? "1" : "1e" + Math.round(value)));
                }
            }
        }
        int every = (int) Math.ceil(SMALL_PT * scale.unitsPerPt());
        for (int index = 0; index < axis.names().size(); index += every) {
            ticks.add(new AxisTick(index, cut(axis.names().get(index), MOST_TICK_LETTERS)));
        }
        return ticks;
    }

    private static double widestPt(List<AxisTick> ticks) {
        return ticks.stream().mapToDouble(tick -> smallTextPt(tick.text())).reduce(0, Math::max);
    }

    private static double smallTextPt(String text) {
        return LETTER * SMALL_PT * text.length();
    }

    private static String cut(String text, int mostLetters) {
        int[] letters = text.codePoints().toArray();
        return letters.length <= mostLetters ? text : new String(letters, 0, mostLetters - 1) + "…";
    }

    /** The curve's unbroken stretches, on the canvas. */
    private List<Curve> pieces(Curve curve) {
        var pieces = new ArrayList<Curve>();
        boolean drawing = false;
        for (int point = 0; point < curve.size(); point++) {
            boolean known = Double.isFinite(curve.y(point));
            if (known && !drawing) {
                pieces.add(new Curve());
            }
            if (known) {
                pieces.get(pieces.size() - 1).add(x.pt(curve.x(point)), y.pt(curve.y(point)));
            }
            drawing = known;
        }
        return pieces;
    }

    private void paint(Canvas canvas, Series series, List<Curve> pieces) {
        Paint paint = switch (series.style()) {
            case LINE -> Paint.stroke(series.colour(), size.linePt, 0);
            case DASHED -> Paint.stroke(series.colour(), size.linePt, 2.5);
            case DOTS -> Paint.stroke(series.colour(), 3.2, 0);
            case CROSSES -> Paint.stroke(series.colour(), 1.2, 0);
            // Over a heat map, the only areas are the legend's samples of its classes.
            case AREA -> Paint.fill(series.colour(), heat == null ? 0.28 : 1);
            case SOLID -> Paint.fill(series.colour(), 1);
        };
        boolean marked = series.style() == Style.DOTS || series.style() == Style.CROSSES;
        canvas.path(marked ? marks(pieces, series.style()) : pieces, paint, series.name());
    }

    private static List<Curve> marks(List<Curve> pieces, Style style) {
        double armPt = 2.8;
        var marks = new ArrayList<Curve>();
        for (Curve piece : pieces) {
            for (int point = 0; point < piece.size(); point++) {
                double xPt = piece.x(point);
                double yPt = piece.y(point);
                if (style == Style.DOTS) {
                    marks.add(new Curve().add(xPt, yPt));
                } else {
                    marks.add(Curve.line(xPt - armPt, yPt - armPt, xPt + armPt, yPt + armPt));
                    marks.add(Curve.line(xPt - armPt, yPt + armPt, xPt + armPt, yPt - armPt));
                }
            }
        }
        return marks;
    }
}
