package v2x.input.trace;

/** Counts the rows that have the same irregularity, so that one note covers them all. */
final class RowWarning {
    private int rows;
    private int firstLine;

    void add(int line) {
        if (rows++ == 0) {
            firstLine = line;
        }
    }

    boolean isEmpty() {
        return rows == 0;
    }

    /** Notes "what (3 rows, from line 7).", unless there were no such rows. */
    void report(TraceFile source, String what) {
        if (rows > 0) {
            source.note(what + " (" + (rows == 1 ? "line " : rows + " rows, from line ") + firstLine + ").");
        }
    }
}
