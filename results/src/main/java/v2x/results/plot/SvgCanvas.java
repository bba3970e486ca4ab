package v2x.results.plot;

import java.util.List;
import v2x.results.files.DecimalWriter;

/** Collects a drawing as an SVG element that also stands alone as a file. */
final class SvgCanvas implements Canvas {
    private final StringBuilder out = new StringBuilder();

    SvgCanvas(String title, double widthPt, double heightPt) {
        out.append("""
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" role="img" \
            aria-label="%3$s" font-family="Helvetica,Arial,sans-serif" stroke-linejoin="round" stroke-linecap="round">\
            <rect width="100%%" height="100%%" fill="#fff"/>
            """.formatted(number(widthPt), number(heightPt), HtmlEscaper.escape(title)));
    }

    @Override
    public void stroke(List<Curve> lines, String colour, double widthPt, double dashPt) {
        path(
                lines,
                "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(widthPt) + "\""
                        + (dashPt > 0 ? " stroke-dasharray=\"" + number(dashPt) + "\"" : ""));
    }

    @Override
    public void fill(List<Curve> outlines, String colour, double opacity) {
        path(
                outlines,
                "fill=\"" + colour + "\" "
                        + (opacity < 1
                                ? "fill-opacity=\"" + number(opacity) + "\""
                                : "shape-rendering=\"crispEdges\""));
    }

    private void path(List<Curve> curves, String paint) {
        out.append("<path ").append(paint).append(" d=\"");
        for (Curve curve : curves) {
            for (int point = 0; point < curve.size(); point++) {
                out.append(point == 0 ? 'M' : ' ')
                        .append(number(curve.x(point)))
                        .append(',')
                        .append(number(curve.y(point)));
            }
        }
        out.append("\"/>\n");
    }

    @Override
    public void text(String text, double xPt, double baselinePt, Anchor anchor, double sizePt) {
        String alignment = switch (anchor) {
            case START -> "start";
            case END, HANGING -> "end";
            case MIDDLE, UPRIGHT -> "middle";
        };
        out.append("<text transform=\"translate(%s %s)%s\" text-anchor=\"%s\" font-size=\"%s\">%s</text>\n"
                .formatted(
                        number(xPt),
                        number(baselinePt),
                        anchor.turned() ? " rotate(-90)" : "",
                        alignment,
                        number(sizePt),
                        HtmlEscaper.escape(text)));
    }

    String finish() {
        return out + "</svg>\n";
    }

    private static String number(double value) {
        return DecimalWriter.format(value, 2);
    }
}
