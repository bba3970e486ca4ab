package v2x.results.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the {@code v2x run} commands that repeat runs, so that they work when typed in any folder. */
public final class RunCommands {
    private static final Pattern NEVER = Pattern.compile("(?!)");

    private final @Nullable String workingFolder;
    private final Pattern relativePath;

    /** {@code workingFolder} is where the runs were started, if that is known. */
    public RunCommands(@Nullable String workingFolder) {
        this.workingFolder = workingFolder;
        relativePath = workingFolder == null ? NEVER : pathsIn(new File(workingFolder));
    }

    public static String currentFolder() {
        return Path.of("").toAbsolutePath().toString();
    }

    /** Matches where a word, or a value within one, starts with the name of something in this folder. */
    private static Pattern pathsIn(File folder) {
        String[] entries = Objects.requireNonNullElse(folder.list(), new String[0]);
        String names = Stream.concat(Stream.of(".", ".."), Stream.of(entries))
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return Pattern.compile("(?<![^\\h=:,\\[{'\"])(" + names + ")(?![\\w.=-])");
    }

    public static String wholePath(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    /**
     * {@code arguments} come after {@code v2x run}. The command first goes to the working folder if they name a file
     * from there, or start a program, which may read any.
     */
    public String line(List<String> arguments) {
        String run = "v2x run " + ShellQuoting.line(arguments);
        boolean needsFolder = arguments.stream()
                .anyMatch(word -> word.startsWith("--controller=")
                        || relativePath.matcher(word).find());
        return workingFolder != null && needsFolder ? ShellQuoting.inFolder(workingFolder, run) : run;
    }

    public String line(Path scenario, List<String> flags) {
        return line(
                Stream.concat(Stream.of(wholePath(scenario)), flags.stream()).toList());
    }
}
