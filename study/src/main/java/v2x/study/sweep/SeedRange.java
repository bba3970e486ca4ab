package v2x.study.sweep;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.input.config.InputErrors;

/** The seeds that each point of a sweep runs, both ends included. */
public record SeedRange(int first, int last) {
    static final int MOST = 1_000_000;
    private static final Pattern TEXT = Pattern.compile("(?:(\\d{1,9})\\h*\\.\\.\\h*)?\\+?(\\d{1,9})");

    /** Reads {@code N} or {@code FIRST..LAST}. {@code name} is the flag or key. */
    public static SeedRange parse(String text, String name) {
        Matcher parts = TEXT.matcher(text.strip());
        if (parts.matches()) {
            var range = new SeedRange(
                    parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (range.first >= 1 && range.count() >= 1 && range.count() <= MOST) {
                return range;
            }
        }
        throw new InputException(name + " is " + InputErrors.quote(text) + ", but must be a whole number between 1 and"
                + " 1,000,000, or a rising range of at most so many seeds from 1 up, as in 101..200.");
    }

    int count() {
        return last - first + 1;
    }

    boolean contains(SeedRange other) {
        return first <= other.first && other.last <= last;
    }

    /** Whether no seed lies between the two. */
    boolean adjoins(SeedRange other) {
        return first <= other.last + 1 && other.first <= last + 1;
    }

    SeedRange joinedWith(SeedRange other) {
        return new SeedRange(Math.min(first, other.first), Math.max(last, other.last));
    }

    /** As {@link #parse} reads it. A sweep's fingerprint holds this. */
    @Override
    public String toString() {
        return first == 1 ? Integer.toString(last) : first + ".." + last;
    }
}
