package v2x.input.config;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import v2x.core.InputException;

/** Collects a user's mistakes, so that all are reported together. */
public final class InputErrors {
    private static final int MOST_SHOWN = 50;

    private final Map<String, Integer> lineByMessage = new LinkedHashMap<>();

    public void add(YamlValue.Location origin, String message) {
        lineByMessage.putIfAbsent(origin + ": " + message, origin.line());
    }

    public boolean isEmpty() {
        return lineByMessage.isEmpty();
    }

    public void throwIfAny() {
        if (isEmpty()) {
            return;
        }
        String shown = lineByMessage.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_SHOWN)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining("\n"));
        int hidden = lineByMessage.size() - MOST_SHOWN;
        throw new InputException(hidden > 0 ? shown + "\n... and " + hidden + " more." : shown);
    }

    /** Text from a file, cut short and cleared of control characters so that it is safe to print. */
    public static String quote(String text) {
        String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
        return shown.isBlank() ? "empty" : shown.replaceAll("\\p{Cc}", "?");
    }
}
