package v2x.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import v2x.network.protocol.Status;

/** What every subcommand needs. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    private CommandHost host = new TerminalHost(this);

    final CommandHost host() {
        return host;
    }

    final void hostedBy(CommandHost other) {
        host = other;
    }

    final PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    final void warn(String message) {
        host.warn(message);
    }

    final void note(String message) {
        err().println("v2x: " + message);
    }

    /** Says why a run did not finish, if it did not, and returns the exit status. */
    final int exitAs(Status status, @Nullable String cause) {
        if (status != Status.FINISHED) {
            note("the run " + (status == Status.FAILED ? "failed: " + cause : "was interrupted."));
        }
        return status.exitCode();
    }

    /** The flags of the mixin in this field, as they were given, for passing on to another command. */
    final List<String> typed(String mixin) {
        return requireNonNull(requireNonNull(spec).mixins().get(mixin)).options().stream()
                .flatMap(option ->
                        option.originalStringValues().stream().map(value -> option.longestName() + "=" + value))
                .toList();
    }

    /** The whole command line after "v2x". */
    final List<String> arguments() {
        return requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
    }

    static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    /** Prints rows with their columns lined up. */
    final void table(String indent, List<List<String>> rows) {
        var widths = new HashMap<Integer, Integer>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, row.get(column).length(), Math::max)));
        for (List<String> row : rows) {
            var line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).append(" ".repeat(widths.getOrDefault(column, 0) + 2 - cell.length()));
            }
            out().println(line.toString().stripTrailing());
        }
    }
}
