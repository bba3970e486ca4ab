package v2x.results.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.RunFiles;

/**
 * The user's own code in a saved run, as its controllers.json lists it.
 *
 * @param plugins the SHA-256 of each jar
 * @param workingFolder where the run was started; the first release did not record it
 * @param controllerTimeout {@code --controller-timeout}, if it was given
 * @param sumo {@code --sumo}, if it was given
 */
public record RecordedCode(
        List<RecordedProgram> controllers,
        Map<String, String> plugins,
        @Nullable String workingFolder,
        @Nullable String controllerTimeout,
        @Nullable String sumo) {
    private static final RecordedCode NONE = new RecordedCode(List.of(), Map.of(), null, null, null);

    /** {@code files} has the SHA-256 of each file that the command names. */
    public record RecordedProgram(String nodes, String command, Map<String, String> files) {
        public RecordedProgram {
            Stream.of(nodes, command, files).forEach(Objects::requireNonNull);
        }

        /** Whether it was a class of the Python program that started the run, which no command can start. */
        public boolean inPython() {
            return command.startsWith("python:");
        }
    }

    public RecordedCode {
        controllers = List.copyOf(controllers);
        Objects.requireNonNull(plugins);
    }

    public static RecordedCode in(Path folder) {
        Path file = folder.resolve(RunFiles.CONTROLLERS);
        try {
            return Files.exists(file)
                    ? Objects.requireNonNullElse(SummaryFile.JSON.readValue(file.toFile(), RecordedCode.class), NONE)
                    : NONE;
        } catch (IOException e) {
            throw new InputException(file + " is damaged. Remove it, or run the scenario again.");
        }
    }

    /** The flags of {@code v2x run} that bring it in. */
    public List<String> flags() {
        return Stream.of(
                        controllers.stream().map(each -> "--controller=" + each.nodes() + "=" + each.command()),
                        plugins.keySet().stream().map(jar -> "--plugin=" + jar),
                        Stream.ofNullable(controllerTimeout).map(time -> "--controller-timeout=" + time),
                        Stream.ofNullable(sumo).map(program -> "--sumo=" + program))
                .flatMap(flags -> flags)
                .toList();
    }
}
