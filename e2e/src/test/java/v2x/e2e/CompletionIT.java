package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.cli.CommandTest;
import v2x.testing.Needs;

class CompletionIT extends CommandTest {
    @Test
    void bashCompletesCommandsFlagsAndScenarios() {
        String script = file("completion.bash", v2x("completion").out() + """
            try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_v2x 2>/dev/null; echo "${COMPREPLY[*]}"; }
            try v2x ini
            try v2x run --controller-t
            try v2x run mlt-merge-ex
            """);

        assertThat(Started.of(scratch, Needs.program("bash"), script).succeeds().lines())
                .containsExactly("init", "--controller-timeout", "mlt-merge-extreme");
    }
}
