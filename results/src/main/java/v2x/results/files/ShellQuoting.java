package v2x.results.files;

import java.util.List;

/** Commands as text for the user's shell. A script names its own {@link ShellSyntax}. */
public final class ShellQuoting {
    private static final ShellSyntax USERS = ShellSyntax.of(System.getProperty("os.name"), System.getenv());

    private ShellQuoting() {}

    public static String line(List<String> words) {
        return USERS.line(words);
    }

    public static String quote(String word) {
        return USERS.quote(word);
    }

    public static String inFolder(String folder, String command) {
        return USERS.inFolder(folder, command);
    }
}
