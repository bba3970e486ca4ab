package v2x.input.config;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import v2x.core.InputException;

/** Collects a user's mistakes, so that all are reported together. */
public final class InputErrors {
    private static final int MOST_SHOWN = 50;

    private final Map<String, Integer> lineByMessage = new LinkedHashMap<>();
    private final Set<String> faultyPaths = new HashSet<>();
    private int noted;

    public void add(YamlValue.Location origin, String message) {
        lineByMessage.putIfAbsent(origin + ": " + message, origin.line());
        markFaulty(origin.path());
        noted++;
    }

    /** Notes that the key at this path, and so each section around it, does not hold what the user meant. */
    void markFaulty(String path) {
        String key = path.toLowerCase(Locale.ROOT);
        while (faultyPaths.add(key) && key.contains(".")) {
            key = key.substring(0, key.lastIndexOf('.'));
        }
    }

    /** Whether a mistake has been noted at one of these paths, which are in lower case, or below it. */
    public boolean concern(String... paths) {
        return Stream.of(paths).anyMatch(faultyPaths::contains);
    }

    /** A copy that knows where the mistakes so far lie, and none of the later ones. */
    public InputErrors soFar() {
        var copy = new InputErrors();
        copy.faultyPaths.addAll(faultyPaths);
        return copy;
    }

    /** How many mistakes have been noted, repeated ones included. */
    int noted() {
        return noted;
    }

    /** Whether no more will be shown as a rule, so that a costly hint is not worth finding. */
    public boolean isFull() {
        return lineByMessage.size() >= MOST_SHOWN;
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
