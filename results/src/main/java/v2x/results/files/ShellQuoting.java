package v2x.results.files;

import java.util.List;
import java.util.stream.Collectors;

/** Commands as text for a POSIX shell. */
public final class ShellQuoting {
    private ShellQuoting() {}

    public static String line(List<String> words) {
        return words.stream().map(ShellQuoting::quote).collect(Collectors.joining(" "));
    }

    public static String quote(String word) {
        return word.matches("[\\w%+,./:@-][\\w%+,./:=@-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
