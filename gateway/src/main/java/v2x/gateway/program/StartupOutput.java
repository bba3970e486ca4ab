package v2x.gateway.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a program prints before its first command. The Python package can divert prints only once it is imported, and
 * then prints a marker, so earlier lines are only logged. From any other program they are a wrong answer.
 */
final class StartupOutput {
    private static final String START_MARKER = "v2x: commands follow";
    private static final String PACKED_MARKER = START_MARKER + ", and observations may be packed";
    private static final long PATIENCE_NANOS = 10_000_000_000L;
    private static final int MOST_LINES = 1000;

    private byte @Nullable [] firstStray;
    private long strayAtNanos;
    private int strays;
    private boolean over;
    private boolean unpacks;

    /** Whether the program reads the lines of an {@link ObservationPacker}. */
    boolean unpacks() {
        return unpacks;
    }

    boolean over() {
        return over;
    }

    /** Whether a line, or with null a silence, still belongs to the start-up output. */
    boolean swallows(byte @Nullable [] line, Consumer<String> log) {
        if (line == null) {
            over = firstStray != null && System.nanoTime() - strayAtNanos > PATIENCE_NANOS;
            return !over;
        }
        String text = new String(line, UTF_8).replace("\ufeff", "").strip();
        unpacks = text.equals(PACKED_MARKER);
        if (unpacks || text.equals(START_MARKER)) {
            firstStray = null;
            over = true;
            return true;
        }
        over = line.length == 0 || text.startsWith("{") || ++strays > MOST_LINES;
        if (!over) {
            log.accept(text);
            firstStray = firstStray == null ? line : firstStray;
            strayAtNanos = System.nanoTime();
        }
        return !over;
    }

    /** The first stray line that no marker followed, if there is one. */
    byte @Nullable [] orFirstStray(byte @Nullable [] line) {
        return firstStray == null ? line : firstStray;
    }
}
