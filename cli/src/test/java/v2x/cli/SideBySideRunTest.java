package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SideBySideRunTest extends CommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --against defaults.guard=true                          | Add --watch
            --watch --against guard                                | --against guard: write PATH=VALUE
            --watch --against defaults.gaurd=true                  | Did you mean
            --watch --against duration=5s                          | both runs end together
            --watch --against network.beacon=100ms                 | changes nothing
            --watch --against defaults.guard=true --clock realtime | holds two runs in step
            """)
    void whatCannotRunSideBySideIsRefusedBeforeAnythingStarts(String flags, String message) {
        Path out = scratch.resolve("pair");

        Outcome outcome = v2x(words(flags, "run", "demo", "--port", "0", "--out", out.toString()));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.out()).isEmpty();
        assertThat(out).doesNotExist();
    }
}
