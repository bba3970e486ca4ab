package v2x.input.trace;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;
import v2x.core.units.Dimension;
import v2x.input.text.TextDecoder;

/** A trace file that is being read: its text, what the user said of it, and the errors and notes that name it. */
final class TraceFile {
    static final int MAX_ROWS = 10_000_000;
    private static final int MAX_QUOTED_CHARS = 60;
    private static final int MOST_QUOTED_IDS = 10;
    private static final double MIN_STEP_S = 1e-9;
    private static final double MAX_STEP_S = 86_400;
    private static final Pattern COLOUR_CODE = Pattern.compile("\u001B\\[[0-9;]*[mK]");

    private final String fileName;
    private final String text;
    private final TraceOptions options;
    private final Set<String> notes = new LinkedHashSet<>();

    TraceFile(String fileName, byte[] bytes, TraceOptions options) {
        this.fileName = fileName;
        this.options = options;
        this.text = COLOUR_CODE.matcher(TextDecoder.decode(fileName, bytes)).replaceAll("");
    }

    /** For a file that is streamed: it has errors and notes, but no text. */
    TraceFile(String fileName, TraceOptions options) {
        this.fileName = fileName;
        this.options = options;
        this.text = "";
    }

    String text() {
        return text;
    }

    TraceOptions options() {
        return options;
    }

    @Nullable
    String option(TraceOption option) {
        return options.get(option);
    }

    /** The time from one row to the next, if the user gave it. */
    @Nullable
    BigDecimal stepS() {
        String step = option(TraceOption.STEP);
        if (step == null) {
            return null;
        }
        return Dimension.TIME
                .parse(step)
                .filter(stepS -> stepS.doubleValue() >= MIN_STEP_S && stepS.doubleValue() <= MAX_STEP_S)
                .orElseThrow(() -> error("the step is " + quote(step) + ", but must be a time from 1ns to 24h, such as"
                        + " 100ms. Give it with " + TraceOption.STEP.usage() + "."));
    }

    /** Refuses an option that would have no effect on this kind of file. */
    void allowOnly(String kind, TraceOption... allowed) {
        refuse(kind, EnumSet.complementOf(EnumSet.copyOf(List.of(allowed))).toArray(TraceOption[]::new));
    }

    void refuse(String kind, TraceOption... useless) {
        for (TraceOption option : useless) {
            if (options.given().contains(option)) {
                throw error("this is " + kind + ". Leave out " + option.usage() + ".");
            }
        }
    }

    void refuseBoth(TraceOption one, TraceOption other) {
        if (options.given().containsAll(List.of(one, other))) {
            throw error("two options contradict each other. Leave out either " + one.usage() + "; or else "
                    + other.usage() + ".");
        }
    }

    InputException error(String message) {
        return new InputException(fileName + ": " + message);
    }

    InputException error(int line, String message) {
        return new InputException(fileName + ":" + line + ": " + message);
    }

    InputException tooManyRows(int line) {
        return error(line, "the trace has more than 10 million rows. Cut it, or keep only every n-th row.");
    }

    void note(String message) {
        notes.add(fileName + ": " + message);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    static String quote(String cell) {
        return "'" + (cell.length() > MAX_QUOTED_CHARS ? cell.substring(0, MAX_QUOTED_CHARS) + "..." : cell) + "'";
    }

    static String quoteSome(Collection<String> ids) {
        return ids.isEmpty()
                ? "nothing"
                : ids.stream().limit(MOST_QUOTED_IDS).map(TraceFile::quote).collect(Collectors.joining(", "))
                        + (ids.size() > MOST_QUOTED_IDS ? " and more" : "");
    }
}
