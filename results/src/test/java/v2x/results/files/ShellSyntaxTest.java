package v2x.results.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShellSyntaxTest {
    @Test
    void windowsGetsPowerShellUnlessTheUserIsInAnotherShell() {
        assertThat(ShellSyntax.of("Windows 11", Map.of())).isEqualTo(ShellSyntax.POWERSHELL);
        assertThat(ShellSyntax.of("Windows 11", Map.of("MSYSTEM", "MINGW64"))).isEqualTo(ShellSyntax.POSIX);
        assertThat(ShellSyntax.of("Linux", Map.of())).isEqualTo(ShellSyntax.POSIX);
        assertThat(ShellSyntax.of("Linux", Map.of("V2X_SHELL", "pwsh"))).isEqualTo(ShellSyntax.POWERSHELL);
    }

    @Test
    void powerShellGetsEveryWordAsItIs() {
        List<String> words = List.of("C:\\runs\\a.yaml", "--loss=30%", "Ann's $car", "@all", "a,b", "-Da.b");

        assertThat(ShellSyntax.POWERSHELL.inFolder("my [runs]", ShellSyntax.POWERSHELL.line(words)))
                .isEqualTo("cd -LiteralPath 'my [runs]' -ErrorAction Stop; "
                        + "C:\\runs\\a.yaml --loss=30% 'Ann''s $car' '@all' 'a,b' '-Da.b'");
    }
}
