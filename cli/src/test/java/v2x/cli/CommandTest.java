package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs v2x commands in this JVM, with a scratch folder. */
public abstract class CommandTest {
    public record Outcome(int status, String out, String err) {}

    @TempDir
    protected Path scratch;

    private int folders;

    protected static Outcome v2x(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.execute(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        assertThat(err.toString()).doesNotContain("Exception", "\tat ");
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Flags are separated by spaces, and hold none. */
    protected static String[] words(String flags, String... first) {
        return Stream.concat(Stream.of(first), Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()))
                .toArray(String[]::new);
    }

    /** A --set flag that survives {@link #words}. The reader takes a no-break space for a space. */
    protected static String set(String assignment) {
        return "--set " + assignment.replace(' ', '\u00a0');
    }

    protected Path newFolder() {
        return scratch.resolve("out " + ++folders);
    }

    /** A run in local mode, which must finish. */
    protected Results local(String scenario, String flags) {
        Path folder = newFolder();
        Outcome outcome = v2x(words(flags, "run", scenario, "--mode", "local", "--out", folder.toString()));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new Results(folder);
    }

    protected String file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    protected String file(String name, byte[] content) {
        try {
            return Files.write(scratch.resolve(name), content).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
