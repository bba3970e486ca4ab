package v2x.results.plot;

/** Keeps users' text from becoming HTML or SVG. */
public final class HtmlEscaper {
    private HtmlEscaper() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
