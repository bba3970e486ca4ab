package v2x.input.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the valid name that is nearest to a misspelt one. */
public final class SpellingHint {
    private static final int MOST_LISTED = 20;

    private SpellingHint() {}

    /** "Did you mean prefix + nearest?", followed by the valid names unless the match is close. */
    public static String hint(String written, String prefix, Collection<String> valid) {
        String typed = InputErrors.quote(written).toLowerCase(Locale.ROOT);
        Optional<String> nearest = valid.stream().min(Comparator.comparingInt(name -> distance(typed, name)));
        if (nearest.isEmpty()) {
            return "None is allowed here.";
        }
        String question = "Did you mean " + prefix + nearest.get() + "?";
        if (distance(typed, nearest.get()) <= 2 || valid.size() == 1 || valid.size() > MOST_LISTED) {
            return question;
        }
        return question + " The choices are " + String.join(", ", valid) + ".";
    }

    private static int distance(String typed, String name) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, name.toLowerCase(Locale.ROOT));
        boolean partOf = Math.min(typed.length(), name.length()) > 2 && (name.contains(typed) || typed.contains(name));
        return partOf ? Math.min(edits, 2) : edits;
    }
}
