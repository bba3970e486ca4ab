package v2x.input.trace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.input.text.TextDecoder;

/** A trace file that is being read: its text, and the errors and notes that name it. */
final class TraceFile {
    static final int MAX_ROWS = 10_000_000;
    private static final int MAX_QUOTED_CHARS = 60;
    private static final Pattern COLOUR_CODE = Pattern.compile("\u001B\\[[0-9;]*[mK]");

    private final String fileName;
    private final String text;
    private final Set<String> notes = new LinkedHashSet<>();

    TraceFile(String fileName, byte[] bytes) {

        this.fileName = fileName;
        this.text = COLOUR_CODE.matcher(TextDecoder.decode(fileName, bytes)).replaceAll("");
    }

    /** For a file that is streamed: it has errors and notes, but no text. */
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
