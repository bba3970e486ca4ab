package v2x.results.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import v2x.results.plot.Figure;
import v2x.results.plot.FigureRenderer;
import v2x.results.plot.FigureSize;
import v2x.results.plot.HtmlEscaper;

/** An HTML page under construction. Every method takes plain text and escapes it. */
public final class HtmlPage {
    private final StringBuilder body = new StringBuilder();

    public HtmlPage title(String text) {
        return element("h1", "", text);
    }

    public HtmlPage heading(String text) {
        return element("h2", "", text);
    }

    /** A sentence in a box. {@code tone} is good, partial, bad or empty. */
    public HtmlPage verdict(String tone, String text) {
        return element("p", ("verdict " + tone).strip(), text);
    }

    public HtmlPage note(String text) {
        return element("p", "note", text);
    }

    public HtmlPage element(String tag, String cssClass, String text) {
        String attributes = cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"";
        body.append("<" + tag + attributes + ">" + HtmlEscaper.escape(text) + "</" + tag + ">\n");
        return this;
    }

    public HtmlPage facts(Map<String, String> valueByName) {
        body.append("<dl>");
        valueByName.forEach((name, value) -> {
            body.append("<div>");
            element("dt", "", name).element("dd", "", value);
            body.append("</div>");
        });
        body.append("</dl>\n");
        return this;
    }

    public HtmlPage figure(Figure figure) {
        return figure(figure, FigureSize.REPORT_PAGE);
    }

    public HtmlPage figure(Figure figure, FigureSize size) {
        body.append("<figure><button type=\"button\">Download SVG</button>");
        heading(figure.title());
        body.append(new FigureRenderer(figure, size).svg());
        element("figcaption", "", figure.caption());
        body.append("</figure>\n");
        return this;
    }

    /** At least one row. */
    public HtmlPage table(List<LabelledRow> rows) {
        return table(rows.get(0).header(), rows.stream().map(LabelledRow::cells).toList());
    }

    public HtmlPage table(List<String> header, List<List<String>> rows) {
        body.append("<div class=\"table\"><table><tr>");
        header.forEach(cell -> element("th", "", cell));
        for (List<String> row : rows) {
            body.append("</tr><tr>");
            row.forEach(cell -> element("td", "", cell));
        }
        body.append("</tr></table></div>\n");
        return this;
    }

    public String html(String title) {
        return "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + "<title>" + HtmlEscaper.escape(title) + "</title>\n"
                + "<style>\n" + resource("report.css") + "</style>\n"
                + "<main>\n" + body + "</main>\n"
                + "<script>\n" + resource("report.js") + "</script>\n</html>\n";
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
