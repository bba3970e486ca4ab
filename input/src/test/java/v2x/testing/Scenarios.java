package v2x.testing;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioReader;

/**
 * Reads scenarios with the types of whichever modules the test can see. An override is {@code PATH=VALUE} as for
 * {@code --set}, or several of those with semicolons between them.
 */
public final class Scenarios {
    /** The repository's root. */
    public static final Path ROOT =
            Path.of(System.getProperty("v2x.root", "..")).toAbsolutePath().normalize();

    public static final TypeCatalogue CATALOGUE = TypeCatalogue.installed();

    private Scenarios() {}

    public static Scenario of(String yaml, String... overrides) {
        return new ScenarioReader(CATALOGUE).read("test.yaml", yaml, new LocalFiles(Path.of("")), overrides(overrides));
    }

    /** The names of the bundled scenarios, in order. */
    public static List<String> bundled() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("scenarios"))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString().replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    /** See {@link #file} for what a name can be. */
    public static Scenario named(String name, String... overrides) {
        return new ScenarioReader(CATALOGUE).read(file(name), overrides(overrides));
    }

    /** The file of a bundled scenario's name, of a run's folder, or of a file's own absolute path. */
    public static Path file(String name) {
        Path path = Path.of(name);
        if (!path.isAbsolute()) {
            return ROOT.resolve("scenarios").resolve(name + ".yaml");
        }
        return Files.isDirectory(path) ? path.resolve(RunFiles.SCENARIO) : path;
    }

    public static List<KeyOverride> overrides(String... overrides) {
        return Stream.of(overrides)
                .flatMap(several -> Stream.of(several.split(";")))
                .filter(one -> !one.isBlank())
                .map(one -> KeyOverride.parse(one.strip()))
                .toList();
    }

    /** The message with which an action refuses its input. */
    public static String refusal(ThrowingCallable action) {
        return assertThatExceptionOfType(InputException.class)
                .isThrownBy(action)
                .actual()
                .getMessage();
    }
}
