package v2x.results.metrics;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A statistic of a number that programs return under {@code log}, such as {@code log.error_m.max}.
 *
 * @param node the id of a vehicle or RSU, or null for the whole run
 */
public record LoggedFigure(@Nullable String node, String name, String statistic) {
    public static final List<String> STATISTICS = List.of("last", "mean", "min", "max");

    private static final Pattern PATH =
            Pattern.compile("(?:vehicles\\.(.+?)\\.)?log\\.(.+)\\.(" + String.join("|", STATISTICS) + ")");

    /** Null if the path is that of another figure. */
    public static @Nullable LoggedFigure parse(String path) {
        Matcher parts = PATH.matcher(path);
        return parts.matches() ? new LoggedFigure(parts.group(1), parts.group(2), parts.group(3)) : null;
    }

    /** How a requirement or a plot names it. */
    public String path() {
        return (node == null ? "" : "vehicles." + node + ".") + "log." + name + "." + statistic;
    }

    /** "Greatest error_m". */
    public String label() {
        return statisticInWords() + " " + name;
    }

    public String statisticInWords() {
        return List.of("Last", "Mean", "Least", "Greatest").get(STATISTICS.indexOf(statistic));
    }
}
