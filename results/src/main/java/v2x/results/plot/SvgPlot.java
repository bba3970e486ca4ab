package v2x.results.plot;

import java.util.List;
import v2x.results.files.DecimalWriter;
import v2x.results.metrics.MinMax;

/** Draws a {@link Figure} as an SVG element that also stands alone as a file. */
public final class SvgPlot {
    private static final int WIDTH_PX = 900;
    private static final int HEIGHT_PX = 380;
    private static final int LEFT_PX = 68;
    private static final int RIGHT_PX = 770;
    private static final int TOP_PX = 12;
    private static final int BOTTOM_PX = 332;
    private static final int LEGEND_ROW_PX = 18;
    private static final int MOST_LEGEND_ROWS = 18;

    private final Figure figure;
    private final Axis x;
    private final Axis y;
    private final StringBuilder out = new StringBuilder();

    private SvgPlot(Figure figure) {
        this.figure = figure;
        var xs = new MinMax();
        var ys = new MinMax();
        boolean dots = false;
        for (Figure.Series series : figure.series()) {
            dots |= series.style() == Figure.Style.DOTS;
            for (int point = 0; point < series.curve().size(); point++) {
                xs.add(series.curve().x(point));
                ys.add(series.curve().y(point));
            }
        }
        figure.guides().forEach(guide -> ys.add(guide.y()));
        Axis across = Axis.over(xs, dots || figure.toScale() ? 0.02 : 0, LEFT_PX, RIGHT_PX);
        Axis up = Axis.over(ys, 0.05, BOTTOM_PX, TOP_PX);
        double unitsPerPx = Math.max(across.unitsPerPx(), up.unitsPerPx());
        x = figure.toScale() ? across.scaled(unitsPerPx) : across;
        y = figure.toScale() ? up.scaled(unitsPerPx) : up;
    }

    public static String of(Figure figure) {
        return new SvgPlot(figure).draw();
    }

    private String draw() {
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + WIDTH_PX + " " + HEIGHT_PX
                        + "\" role=\"img\" aria-label=\"")
                .append(HtmlEscaper.escape(figure.title()))
                .append("\" font-family=\"Helvetica,Arial,sans-serif\" font-size=\"13\" stroke-linejoin=\"round\">")
                .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
        axes();
        figure.series().forEach(this::series);
        for (Figure.Guide guide : figure.guides()) {
            line(LEFT_PX, y.px(guide.y()), RIGHT_PX, y.px(guide.y()), "stroke=\"#333\" stroke-dasharray=\"2 3\"");
            text(
                    LEFT_PX + 6,
                    y.px(guide.y()) - 5,
                    "stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"",
                    guide.label());
        }
        legend();
        return out.append("</svg>").toString();
    }

    private void axes() {
        for (double tick : x.ticks(60)) {
            line(x.px(tick), TOP_PX, x.px(tick), BOTTOM_PX, "stroke=\"#e8eaed\"");
            text(x.px(tick), BOTTOM_PX + 18, "text-anchor=\"middle\"", DecimalWriter.format(tick, 6));
        }
        for (double tick : y.ticks(34)) {
            line(LEFT_PX, y.px(tick), RIGHT_PX, y.px(tick), "stroke=\"#e8eaed\"");
            text(LEFT_PX - 6, y.px(tick) + 4, "text-anchor=\"end\"", DecimalWriter.format(tick, 6));
        }
        line(LEFT_PX, BOTTOM_PX, RIGHT_PX, BOTTOM_PX, "stroke=\"#555\"");
        line(LEFT_PX, TOP_PX, LEFT_PX, BOTTOM_PX, "stroke=\"#555\"");
        text((LEFT_PX + RIGHT_PX) / 2.0, HEIGHT_PX - 8, "text-anchor=\"middle\"", figure.xLabel());
        text(-(TOP_PX + BOTTOM_PX) / 2.0, 14, "text-anchor=\"middle\" transform=\"rotate(-90)\"", figure.yLabel());
    }

    private void series(Figure.Series series) {
        out.append("<path ").append(paint(series)).append(" d=\"");
        Curve curve = series.curve();
        boolean drawing = false;
        for (int point = 0; point < curve.size(); point++) {
            boolean known = Double.isFinite(curve.y(point));
            if (known) {
                point(series.style(), drawing, x.px(curve.x(point)), y.px(curve.y(point)));
            }
            drawing = known;
        }
        out.append("\"><title>").append(HtmlEscaper.escape(series.name())).append("</title></path>");
    }

    private void point(Figure.Style style, boolean drawing, double xPx, double yPx) {
        String mark = switch (style) {
            case DOTS -> "h0";
            case CROSSES -> "m-5-5l10 10m0-10l-10 10";
            default -> "";
        };
        DecimalWriter.append(out.append(drawing && mark.isEmpty() ? ' ' : 'M'), xPx, 1)
                .append(',');
        DecimalWriter.append(out, yPx, 1).append(mark);
    }

    private static String paint(Figure.Series series) {
        String stroke = "fill=\"none\" stroke=\"" + series.colour() + "\" ";
        return switch (series.style()) {
            case LINE -> stroke + "stroke-width=\"1.4\"";
            case DASHED -> stroke + "stroke-width=\"1.4\" stroke-dasharray=\"6 3\"";
            case DOTS -> stroke + "stroke-width=\"7\" stroke-linecap=\"round\"";
            case CROSSES -> stroke + "stroke-width=\"2.2\"";
            case AREA -> "fill=\"" + series.colour() + "\" fill-opacity=\"0.35\"";
        };
    }

    /** With too many lines to list, it shows an even sample of them, and every other kind of series. */
    private void legend() {
        List<Figure.Series> named = figure.series().stream()
                .filter(series -> !series.name().isEmpty())
                .toList();
        int every = named.size() <= MOST_LEGEND_ROWS ? 1 : named.size() / (MOST_LEGEND_ROWS - 4) + 1;
        double yPx = TOP_PX + 8;
        for (int i = 0; i < named.size(); i++) {
            Figure.Series series = named.get(i);
            boolean line = series.style() == Figure.Style.LINE || series.style() == Figure.Style.DASHED;
            if (line && i % every != 0) {
                continue;
            }
            out.append("<path ").append(paint(series)).append(" d=\"");
            boolean wide = line || series.style() == Figure.Style.AREA;
            point(series.style(), false, RIGHT_PX + (wide ? 12 : 23), yPx);
            out.append(line ? "h22" : wide ? "m0-5h22v10h-22z" : "").append("\"/>");
            int[] letters = series.name().codePoints().toArray();
            text(RIGHT_PX + 40, yPx + 4, "", letters.length <= 13 ? series.name() : new String(letters, 0, 11) + "…");
            yPx += LEGEND_ROW_PX;
        }
    }

    private void line(double x1, double y1, double x2, double y2, String paint) {
        out.append("<path ").append(paint).append(" d=\"");
        point(Figure.Style.LINE, false, x1, y1);
        point(Figure.Style.LINE, true, x2, y2);
        out.append("\"/>");
    }

    private void text(double xPx, double yPx, String attributes, String text) {
        out.append("<text x=\"" + DecimalWriter.format(xPx, 1) + "\" y=\"" + DecimalWriter.format(yPx, 1) + "\" "
                + attributes + ">" + HtmlEscaper.escape(text) + "</text>");
    }
}
