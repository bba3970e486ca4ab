package v2x.study.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.LocalFiles;
import v2x.results.files.SafeFiles;
import v2x.study.ScenarioText;

/**
 * The YAML files of a paper's folder, by name.
 *
 * @param name the folder's name, by which the command and the gallery know the paper
 * @param folder null for a bundled paper
 */
public record PaperFiles(String name, @Nullable Path folder, SortedMap<String, String> textByFile) {
    public static final String MAIN = "paper.yaml";

    public static PaperFiles of(Path folder) {
        if (!Files.isRegularFile(folder.resolve(MAIN))) {
            throw new InputException(folder + " holds no " + MAIN + ". Name a paper's folder.");
        }
        var textByFile = new TreeMap<String, String>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.yaml")) {
            for (Path file : files) {
                if (Files.isRegularFile(file)) {
                    textByFile.put(
                            String.valueOf(file.getFileName()),
                            ScenarioText.of(file).text());
                }
            }
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read: " + SafeFiles.reason(e) + ".");
        }
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        return new PaperFiles(name.replaceAll("[^\\p{L}\\d_-]+", "-"), folder, textByFile);
    }

    Optional<ScenarioText> file(String file) {
        Path path = folder == null ? null : folder.resolve(file);
        return Optional.ofNullable(textByFile.get(file))
                .map(text -> new ScenarioText(
                        path == null ? name + "/" + file : path.toString(),
                        text,
                        path,
                        new LocalFiles(requireNonNullElse(folder, Path.of("")))));
    }

    Map<String, byte[]> bytes() {
        var bytes = new TreeMap<String, byte[]>();
        textByFile.forEach((file, text) -> bytes.put(file, text.getBytes(UTF_8)));
        return bytes;
    }
}
