package v2x.network.program;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import v2x.core.InputException;
import v2x.core.config.Problems;

/**
 * One {@code --controller NODES=COMMAND}.
 *
 * @param nodes ids, globs or {@value #FOLLOWERS}
 * @param command as the user typed it
 */
public record Program(List<String> nodes, String command) {
    public static final String FOLLOWERS = "followers";

    public static Program parse(String flag) {
        int equals = flag.indexOf('=');
        List<String> nodes = Arrays.stream(
                        flag.substring(0, Math.max(0, equals)).split(","))
                .map(String::strip)
                .toList();
        String command = flag.substring(equals + 1).strip();
        if (nodes.isEmpty() || nodes.stream().anyMatch(node -> !node.matches("\\S+")) || command.isEmpty()) {
            throw new InputException("--controller " + Problems.quote(flag)
                    + ": write NODES=COMMAND in quotes, such as --controller \"followers=python3 my.py\".");
        }
        var program = new Program(nodes, command);
        program.words();
        return program;
    }

    /** What a scenario calls it. */
    public String name() {
        return String.join(",", nodes);
    }

    public List<String> words() {
        return Words.split(command);
    }

    /** Whether an id or a glob, in which * stands for any text and ? for one character, fits an id. */
    public static boolean fits(String pattern, String id) {
        return id.matches(pattern.codePoints()
                .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining()));
    }

    /** The flag's value again. */
    @Override
    public String toString() {
        return name() + "=" + command;
    }
}
