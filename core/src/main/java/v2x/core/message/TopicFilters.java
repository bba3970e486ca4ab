package v2x.core.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;

/** MQTT's rules for the topics and filters of applications. */
public final class TopicFilters {
    public static final int MOST_BYTES = 1024;

    private TopicFilters() {}

    /** Whether a message can have this topic. */
    public static boolean isTopic(String text) {
        return isFilter(text) && !text.contains("+") && !text.contains("#");
    }

    /** Whether each wildcard is a whole level, with {@code #} only as the last. */
    public static boolean isFilter(String text) {
        if (text.isEmpty() || text.contains("\0") || text.getBytes(UTF_8).length > MOST_BYTES) {
            return false;
        }
        String[] levels = text.split("/", -1);
        for (int i = 0; i < levels.length; i++) {
            boolean wildcard = levels[i].equals("+") || (levels[i].equals("#") && i == levels.length - 1);
            if (!wildcard && (levels[i].contains("+") || levels[i].contains("#"))) {
                return false;
            }
        }
        return true;
    }

    /** Whether some topic matches both filters. A topic is a filter that only it matches. */
    public static boolean overlap(String one, String other) {
        // A leading wildcard does not match a topic that starts with $.
        if (one.startsWith("$") != other.startsWith("$")) {
            return false;
        }
        String[] a = one.split("/", -1);
        String[] b = other.split("/", -1);
        for (int i = 0; i < Math.max(a.length, b.length); i++) {
            if ((i < a.length && a[i].equals("#")) || (i < b.length && b[i].equals("#"))) {
                return true;
            }
            if (i >= a.length || i >= b.length || !(a[i].equals(b[i]) || a[i].equals("+") || b[i].equals("+"))) {
                return false;
            }
        }
        return true;
    }

    public static boolean anyOverlaps(Collection<String> filters, String other) {
        return filters.stream().anyMatch(filter -> overlap(filter, other));
    }
}
