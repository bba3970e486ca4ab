package v2x.input.trace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.input.text.TextDecoder;

/** A file that is being read: its text, and the messages about it. */
final class TraceFile {
    static final int MAX_ROWS = 10_000_000;
    private static final int MAX_QUOTED_CHARS = 60;
    private static final Pattern COLOUR_CODE = Pattern.compile("\u001B\\[[0-9;]*[mK]");

    private final String fileName;
    private final String text;
    private final Set<String> notes = new LinkedHashSet<>();

    TraceFile(String fileName, byte[] bytes) {
        String decoded = TextDecoder.decode(fileName, bytes);
        this.fileName = fileName;
        this.text = decoded.indexOf('\u001B') < 0
                ? decoded
                : COLOUR_CODE.matcher(decoded).replaceAll("");
    }

    /** A file that is streamed, so that only the messages are here. */
    TraceFile(String fileName) {
        this.fileName = fileName;
        this.text = "";
    }

    String text() {
        return text;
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
}
