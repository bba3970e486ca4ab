package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;

/** Until it is closed, passes on a copy of each line on standard error, which is where controllers write. */
final class StandardErrorCopy implements AutoCloseable {
    private static final int LONGEST_LINE_BYTES = 1 << 16;

    private final PrintStream original = System.err;

    StandardErrorCopy(Consumer<String> reader) {
        var line = new ByteArrayOutputStream();
        var both = new OutputStream() {
            @Override
            public void write(int octet) {
                line.write(octet);
                if (octet == '\n' || line.size() >= LONGEST_LINE_BYTES) {
                    original.write(line.toByteArray(), 0, line.size());
                    reader.accept(line.toString(UTF_8));
                    line.reset();
                }
            }
        };
        System.setErr(new PrintStream(both, true, UTF_8));
    }

    @Override
    public void close() {
        System.setErr(original);
    }
}
