package v2x.results.plot;

import java.util.List;
import v2x.results.files.DecimalWriter;
import v2x.results.plot.Canvas.TextAnchor;

/** Collects a drawing as an SVG element that also stands alone as a file. */
final class SvgCanvas implements Canvas {
    private final StringBuilder out = new StringBuilder();

    private final int decimals;

    SvgCanvas(String title, FigureSize size, double heightPt) {
        boolean print = size == FigureSize.JOURNAL_COLUMN;
        decimals = print ? 2 : 1;
        String width = number(size.widthPt);
        String height = number(heightPt);
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"")
                .append(print ? " width=\"" + width + "pt\" height=\"" + height + "pt\"" : "")
                .append(" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" aria-label=\"")
                .append(HtmlEscaper.escape(title))
                .append(
                        "\" font-family=\"Helvetica,Arial,sans-serif\" stroke-linejoin=\"round\" stroke-linecap=\"round\">")
                .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    }

    @Override
    public void path(List<Curve> curves, Paint paint, String tooltip) {
        if (paint.widthPt() > 0) {
            out.append("<path fill=\"none\" stroke=\"" + paint.colour() + "\" stroke-width=\""
                            + number(paint.widthPt()))
                    .append(paint.dashPt() > 0 ? "\" stroke-dasharray=\"" + number(paint.dashPt()) : "");
        } else {
            out.append("<path fill=\"" + paint.colour())
                    .append(
                            paint.opacity() < 1
                                    ? "\" fill-opacity=\"" + number(paint.opacity())
                                    : "\" shape-rendering=\"crispEdges");
        }
        out.append("\" d=\"");
        curves.forEach(this::trace);
        out.append(tooltip.isEmpty() ? "\"/>\n" : "\"><title>" + HtmlEscaper.escape(tooltip) + "</title></path>\n");
    }

    /** Steps take fewer digits than places do. They lead from one rounded place to the next, so no error adds up. */
    private void trace(Curve curve) {
        double perPt = Math.pow(10, decimals);
        double lastX = 0;
        double lastY = 0;
        for (int point = 0; point < curve.size(); point++) {
            double x = Math.rint(curve.x(point) * perPt) / perPt;
            double y = Math.rint(curve.y(point) * perPt) / perPt;
            out.append(point == 0 ? 'M' : point == 1 ? 'l' : ' ').append(DecimalWriter.format(x - lastX, decimals));
            out.append(',').append(DecimalWriter.format(y - lastY, decimals));
            lastX = x;
            lastY = y;
        }
        out.append(curve.size() == 1 ? "h0" : "");
    }

    @Override
    public void text(String text, double xPt, double baselinePt, TextAnchor anchor, double sizePt) {
        String alignment = switch (anchor) {
            case START -> "start";
            case END, HANGING -> "end";
            case MIDDLE, UPRIGHT -> "middle";
        };
        out.append("<text transform=\"translate(" + number(xPt) + " " + number(baselinePt))
                .append(anchor.turned() ? ") rotate(-90)" : ")")
                .append("\" text-anchor=\"" + alignment + "\" font-size=\"" + number(sizePt) + "\">")
                .append(HtmlEscaper.escape(text))
                .append("</text>\n");
    }

    String finish() {
        return out + "</svg>";
    }

    private static String number(double value) {
        return DecimalWriter.format(value, 2);
    }
}
