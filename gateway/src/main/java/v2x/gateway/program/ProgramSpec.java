package v2x.gateway.program;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.input.config.InputErrors;

/**
 * One {@code --controller NODES=COMMAND}.
 *
 * @param nodes ids, globs or {@value #FOLLOWERS}
 * @param command as the user typed it
 */
public record ProgramSpec(List<String> nodes, String command) {
    public static final String FOLLOWERS = "followers";

    public static ProgramSpec parse(String flag) {
        int equals = flag.indexOf('=');
        List<String> nodes = Arrays.stream(
                        flag.substring(0, Math.max(0, equals)).split(","))
                .map(String::strip)
                .toList();
        String command = flag.substring(equals + 1).strip();
        if (nodes.isEmpty() || nodes.stream().anyMatch(node -> !node.matches("\\S+")) || command.isEmpty()) {
            throw new InputException("--controller " + InputErrors.quote(flag)
                    + ": write NODES=COMMAND in quotes, such as --controller \"followers=python3 my.py\".");
        }
        var program = new ProgramSpec(nodes, command);
        program.words();
        return program;
    }

    /** What a scenario calls it. */
    public String name() {
        return String.join(",", nodes);
    }

    public List<String> words() {
        return CommandLineSplitter.split(command);
    }

    /** Whether the command only names one of the {@link CallerPrograms}. */
    boolean inCaller() {
        return command.startsWith("python:");
    }

    /** Refuses a command whose first word is no program here, before anything has started. */
    public void requireInstalled() {
        if (inCaller()) {
            throw new InputException(
                    "--controller " + InputErrors.quote(toString()) + " names a class that only Python"
                            + " has. Pass it to v2x.run there, or put it in a file with v2x.serve and name that file's command.");
        }
        String name = words().get(0);
        boolean bare = !name.contains("/") && !name.contains(File.separator);
        Stream<File> candidates = bare
                ? Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> new File(folder.isEmpty() ? "." : folder, name))
                : Stream.of(new File(name));
        // Windows also looks in places of its own, and adds an extension, so there only the start can tell.
        if (File.separatorChar == '/' && candidates.noneMatch(file -> file.isFile() && file.canExecute())) {
            throw new InputException("--controller " + InputErrors.quote(toString()) + ": "
                    + (new File(name).isFile()
                            ? InputErrors.quote(name)
                                    + " is a file, but no program that can be found and run. Put its interpreter"
                                    + " first, as in python3 my.py."
                            : "there is no program " + InputErrors.quote(name) + (bare ? " on the PATH" : "")
                                    + ". Check its name, and quote a path that holds a space."));
        }
    }

    /** The flag's value again. */
    @Override
    public String toString() {
        return name() + "=" + command;
    }
}
