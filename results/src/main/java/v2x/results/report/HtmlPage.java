package v2x.results.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.results.files.RunCommands;
import v2x.results.files.ShellQuoting;
import v2x.results.plot.Figure;
import v2x.results.plot.FigureRenderer;
import v2x.results.plot.FigureSize;
import v2x.results.plot.HtmlEscaper;

/** An HTML page under construction. Every method takes plain text and escapes it. */
public final class HtmlPage {
    private static final int LONGEST_NAME_PART = 60;

    /** A figure of more characters is not drawn a second time for phones, but scrolls sideways there. */
    private static final int LARGEST_TWICE_DRAWN = 250_000;

    private final StringBuilder body = new StringBuilder();

    private final StringBuilder styles = new StringBuilder();

    private String subject = "";

    public HtmlPage title(String text) {
        subject = subject.isEmpty() ? text : subject;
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
        return element(tag, cssClass.isEmpty() ? Map.of() : Map.of("class", cssClass), text);
    }

    public HtmlPage element(String tag, Map<String, String> attributes, String text) {
        return within(tag, attributes, () -> body.append(HtmlEscaper.escape(text)));
    }

    /** An element around whatever {@code content} adds to this page. */
    public HtmlPage within(String tag, Map<String, String> attributes, Runnable content) {
        open(tag, attributes);
        content.run();
        body.append("</" + tag + ">\n");
        return this;
    }

    private void open(String tag, Map<String, String> attributes) {
        body.append("<" + tag);
        new TreeMap<>(attributes)
                .forEach((name, value) -> body.append(" " + name + "=\"" + HtmlEscaper.escape(value) + "\""));
        body.append(">");
    }

    /** A picture in a file, which is loaded when it comes into view. */
    public HtmlPage image(String address, String description) {
        open("img", Map.of("src", address, "alt", description, "loading", "lazy"));
        return this;
    }

    /** Adds a style sheet that lies beside a class. */
    public HtmlPage style(Class<?> owner, String name) {
        styles.append(resource(owner, name));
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
        body.append("<figure><button type=\"button\" data-name=\"" + fileName(figure) + "\">Download SVG</button>");
        heading(figure.title());
        String svg = new FigureRenderer(figure, size).svg();
        if (size != FigureSize.REPORT_PAGE) {
            body.append(svg);
        } else if (svg.length() > LARGEST_TWICE_DRAWN) {
            body.append("<div class=\"scrolls\">" + svg + "</div>");
        } else {
            body.append("<div class=\"wide\">" + svg + "</div><div class=\"narrow\">")
                    .append(new FigureRenderer(figure, FigureSize.PHONE_PAGE).svg())
                    .append("</div>");
        }
        element("figcaption", "", figure.caption());
        body.append("</figure>\n");
        return this;
    }

    /** The page's title and the figure's, so that the downloads of several pages can be told apart. */
    private String fileName(Figure figure) {
        return Stream.of(subject, figure.title())
                        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"))
                        .map(words -> words.substring(0, Math.min(LONGEST_NAME_PART, words.length())))
                        .collect(Collectors.joining("-"))
                        .replaceAll("-+", "-")
                        .replaceAll("^-|-$", "")
                        .replaceFirst("^$", "figure")
                + ".svg";
    }

    /** Figures beside each other, where the screen is wide enough. */
    public HtmlPage figureRow(List<Figure> figures) {
        body.append("<div class=\"row\">");
        figures.forEach(figure -> figure(figure, FigureSize.JOURNAL_COLUMN));
        body.append("</div>\n");
        return this;
    }

    /** One below the other, but for the first two if they are {@code paired}. */
    void figures(List<Figure> figures, boolean paired) {
        if (paired) {
            figureRow(figures.subList(0, 2));
        }
        figures.stream().skip(paired ? 2 : 0).forEach(this::figure);
    }

    /** A command to copy, with the digest that it gives if there is one. */
    public HtmlPage command(String line, @Nullable String digest) {
        return command("", line, digest);
    }

    /**
     * The same for a command that names a file of the page's own folder. Opened from a disk, the page puts in where
     * the file is now, since folders are moved, and fetched from containers.
     */
    public HtmlPage command(String line, @Nullable String digest, Path folder, String file) {
        String word = ShellQuoting.quote(RunCommands.wholePath(folder.resolve(file)));
        return command(
                " data-word=\"" + HtmlEscaper.escape(word) + "\" data-file=\"" + HtmlEscaper.escape(file) + "\"",
                line,
                digest);
    }

    private HtmlPage command(String attributes, String line, @Nullable String digest) {
        body.append("<pre class=\"command\"" + attributes + ">" + HtmlEscaper.escape(line) + "</pre>\n");
        return digest == null ? this : element("p", "note digest", "Digest: " + digest);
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
                + "<style>\n" + resource(HtmlPage.class, "report.css") + styles + "</style>\n"
                + "<main>\n" + body + "</main>\n"
                + "<script>\n" + resource(HtmlPage.class, "report.js") + "</script>\n</html>\n";
    }

    private static String resource(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
