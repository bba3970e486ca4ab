package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.gateway.program.ProgramSpec;

/** What helps a new user: examples and the starter. */
class HelpTest extends CommandTest {
    static Set<String> commands() {
        return Main.everyCommand().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandsHelpHasExamplesWhoseFlagsExist(String command) {
        String help = v2x(command, "--help").out();

        assertThat(help).contains("Example");
        List<String> examples = help.substring(help.indexOf("Example"))
                .lines()
                .filter(line -> line.contains("v2x " + command))
                .map(line -> line.substring(line.indexOf("v2x " + command) + 4).replaceFirst("\\)\"$| +([&|>#]).*", ""))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            var parsed = Main.everyCommand()
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(new ProgramSpec(List.of(), example).words().toArray(String[]::new));
            assertThat(parsed.subcommand().commandSpec().name()).isEqualTo(command);
        }
    }

    @Test
    void theStarterRunsAndNeverReplacesAnEditedFile() throws IOException {
        String starter = scratch.resolve("new folder/mine.yaml").toString();
        assertThat(v2x("init", starter).status()).isZero();
        assertThat(local(starter, "").figure("/collisions")).isZero();
        assertThat(scratch.resolve("new folder/scenario.schema.json"))
                .content()
                .isEqualTo(v2x("schema").out());

        Files.writeString(scratch.resolve(starter), "edited");

        assertThat(v2x("init", starter).err()).contains("exists already");
        assertThat(scratch.resolve(starter)).hasContent("edited");
    }
}
