package v2x.results.files;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How a shell wants a command written. */
public enum ShellSyntax {
    POSIX,
    POWERSHELL;

    /** V2X_SHELL decides. Otherwise Windows has PowerShell, except in Git Bash, which sets MSYSTEM. */
    static ShellSyntax of(String system, Map<String, String> environment) {
        String named = environment.getOrDefault("V2X_SHELL", "");
        boolean powershell = named.isEmpty()
                ? system.startsWith("Windows") && !environment.containsKey("MSYSTEM")
                : named.matches("(?i)powershell|pwsh");
        return powershell ? POWERSHELL : POSIX;
    }

    public String line(List<String> words) {
        return words.stream().map(this::quote).collect(Collectors.joining(" "));
    }

    public String quote(String word) {
        if (this == POSIX) {
            return word.matches("[\\w%+,./:@-][\\w%+,./:=@-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
        }
        // PowerShell splits -a.b at the dot, and takes curly quotes for straight ones.
        return word.matches("(--)?[\\w./\\\\][\\w%+./:=\\\\-]*")
                ? word
                : "'" + word.replaceAll("['\u2018-\u201b]", "$0$0") + "'";
    }

    /** Runs the command only if the folder can be entered. Windows PowerShell 5 has no {@code &&}. */
    public String inFolder(String folder, String command) {
        return this == POSIX
                ? "cd " + quote(folder) + " && " + command
                : "cd -LiteralPath " + quote(folder) + " -ErrorAction Stop; " + command;
    }
}
