package v2x.input.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Suggests the valid name that a misspelt one stands for, and none that only happens to be the least different. */
public final class SpellingHint {
    private static final int MOST_LISTED = 40;
    private static final int LISTED_OF_MANY = 8;
    private static final Pattern WORD_BREAK = Pattern.compile("[-_. ]");
    private static final int UNRELATED = Integer.MAX_VALUE;

    /** A name that begins the other, or holds all its words, counts as this many edits. */
    private static final int PART_EDITS = 2;

    private SpellingHint() {}

    /** "Did you mean prefix + nearest?" if one is near, and the valid names unless it is a slip of one letter. */
    public static String hint(String written, String prefix, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "None is allowed here.";
        }
        return nearest(written, valid)
                .map(name -> "Did you mean " + prefix + name + "?"
                        + (isSlip(written, name) || valid.size() == 1 || valid.size() > MOST_LISTED
                                ? ""
                                : " " + choices(valid)))
                .orElseGet(() -> choices(valid));
    }

    /** The valid name that is nearest, if any is near. */
    public static Optional<String> nearest(String written, Collection<String> valid) {
        String typed = InputErrors.quote(written).toLowerCase(Locale.ROOT);
        return valid.stream()
                .filter(name -> distance(typed, name) != UNRELATED)
                .min(Comparator.comparingInt((String name) -> distance(typed, name))
                        .thenComparingInt(name -> edits(typed, name)));
    }

    /** Whether one letter is wrong, missing, added or swapped with the next. */
    static boolean isSlip(String written, String name) {
        return edits(InputErrors.quote(written).toLowerCase(Locale.ROOT), name) <= 1;
    }

    static String choices(Collection<String> valid) {
        List<String> names = valid.stream().distinct().toList();
        if (names.size() > MOST_LISTED) {
            return "The choices are " + String.join(", ", names.subList(0, LISTED_OF_MANY)) + " and "
                    + (names.size() - LISTED_OF_MANY) + " more.";
        }
        return (names.size() == 1 ? "The only choice is " : "The choices are ") + String.join(", ", names) + ".";
    }

    /** Up to a third of the letters may differ. */
    private static int distance(String typed, String validName) {
        String name = validName.toLowerCase(Locale.ROOT);
        int edits = edits(typed, name);
        int near = edits <= Math.max(1, Math.max(typed.length(), name.length()) / 3) ? edits : UNRELATED;
        return isPart(typed, name) || isPart(name, typed) ? Math.min(near, PART_EDITS) : near;
    }

    private static int edits(String typed, String name) {
        return new DamerauLevenshteinDistance().apply(typed, name.toLowerCase(Locale.ROOT));
    }

    private static boolean isPart(String part, String whole) {
        return part.length() > 2
                && part.length() < whole.length()
                && (whole.startsWith(part) || words(whole).containsAll(words(part)));
    }

    private static List<String> words(String name) {
        return List.of(WORD_BREAK.split(name, -1));
    }
}
