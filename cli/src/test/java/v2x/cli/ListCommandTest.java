package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import v2x.testing.Scenarios;

class ListCommandTest extends CommandTest {
    @Test
    void listShowsKeysAndEveryBundledScenarioAsAValidFile() {
        assertThat(v2x("list").out())
                .contains("mlt-merge-extreme", "mlt-linear", "bidirectional", "independent", "sequencer");
        assertThat(v2x("list", "mlt-linear").out())
                .containsPattern("tau +s +1s")
                .contains("equal|geometric");
        assertThat(BundledScenarios.all().keySet()).allSatisfy(name -> {
            Outcome check = v2x("check", file("copy.yaml", v2x("list", name).out()));
            assertThat(check.out()).startsWith(name + " is valid");
            // The chains and rings are there to show unstable humans.
            assertThat(check.err()
                            .lines()
                            .filter(line -> !(name.matches("(chain|ring)-.*") && line.contains("string unstable"))))
                    .isEmpty();
        });
    }

    @Test
    void theManualNamesEveryKeyAndType() throws IOException {
        var manual = new ArrayList<String>();
        try (Stream<Path> files = Files.walk(Scenarios.ROOT.resolve("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                manual.addAll(Files.readAllLines(page));
            }
        }
        Stream<String> names = Stream.concat(
                        v2x("list", "scenario").out().lines().skip(1),
                        v2x("list").out().lines().filter(line -> line.startsWith("  ")))
                .map(line -> line.strip().replaceFirst(" .*", "").replaceFirst(".*\\.", ""));

        assertThat(names.filter(name -> manual.stream()
                        .filter(line -> line.contains(name))
                        .noneMatch(Pattern.compile("(`|`[^`\\n]*[ .])" + name + "[`.:]")
                                .asPredicate())))
                .isEmpty();
    }
}
