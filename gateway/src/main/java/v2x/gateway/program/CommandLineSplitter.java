package v2x.gateway.program;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.input.config.InputErrors;

/** Splits a command into words without a shell. Quotes group words, and a backslash stays, as Windows paths need. */
final class CommandLineSplitter {
    private static final boolean POSIX = File.separatorChar == '/';
    private static final Pattern PIECE =
            Pattern.compile("\"([^\"]*)\"|'([^']*)'|" + (POSIX ? "\\\\([ '\"])" : "(?!)()") + "|([^\\s'\"])");
    private static final Pattern SHELL = Pattern.compile("[|;&]+|\\d?[<>].*");

    private CommandLineSplitter() {}

    static List<String> split(String command) {
        var words = new ArrayList<String>();
        Matcher piece = PIECE.matcher(command);
        for (int at = 0; at < command.length(); at++) {
            int start = at;
            var word = new StringBuilder();
            for (; piece.region(at, command.length()).lookingAt(); at = piece.end()) {
                for (int group = 1; group <= piece.groupCount(); group++) {
                    word.append(piece.group(group) == null ? "" : piece.group(group));
                }
            }
            if (at < command.length() && !Character.isWhitespace(command.charAt(at))) {
                throw refusal(
                        command, "a quote is not closed. Put a name that holds one inside quotes of the other kind.");
            }
            String typed = command.substring(start, at);
            if (SHELL.matcher(typed).matches()) {
                throw refusal(
                        command, "no shell runs the command, so " + typed + " has no meaning. Put it in a script.");
            }
            if (!typed.isEmpty()) {
                words.add(
                        typed.startsWith("~/") ? System.getProperty("user.home") + word.substring(1) : word.toString());
            }
        }
        return words;
    }

    private static InputException refusal(String command, String why) {
        return new InputException("--controller " + InputErrors.quote(command) + ": " + why);
    }
}
