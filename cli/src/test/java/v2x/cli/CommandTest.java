package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import v2x.testing.Results;
import v2x.testing.ScratchTest;

/** Runs v2x commands in this JVM, with a scratch folder. */
public abstract class CommandTest extends ScratchTest {
    public record Outcome(int status, String out, String err) {}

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

    /** A run in local mode, which must finish. */
    protected Results local(String scenario, String flags) {
        Path folder = newFolder();
        Outcome outcome = v2x(words(flags, "run", scenario, "--mode", "local", "--out", folder.toString()));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new Results(folder);
    }
}
