package v2x.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.config.DataFile;
import v2x.core.scenario.Scenario;
import v2x.input.config.Draws;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.input.text.TextDecoder;

/**
 * A scenario's text and the files that it names, each loaded once, so that an edit cannot change a study halfway.
 *
 * @param file null for a bundled scenario
 */
public record ScenarioText(
        String fileName, String text, @Nullable Path file, LocalFiles files) {
    public static ScenarioText of(Path file) {
        String text = TextDecoder.decode(file.toString(), LocalFiles.read(file, YamlParser.MOST_BYTES, "16 MB"));
        return new ScenarioText(file.toString(), text, file, new LocalFiles(file.resolveSibling("")));
    }

    public static ScenarioText bundled(String name, String text) {
        return new ScenarioText(name + ".yaml", text, null, new LocalFiles(Path.of("")));
    }

    /** The files that were read: the scenario's own, unless it is bundled, and then those that it names. */
    public synchronized List<Path> sources() {
        return Stream.concat(Stream.ofNullable(file), files.paths().stream()).toList();
    }

    /** Where the paths in the text start. */
    public Path folder() {
        return file == null ? Path.of("") : file.resolveSibling("");
    }

    /** Any thread may call this. */
    public Scenario read(TypeCatalogue catalogue, List<KeyOverride> settings) {
        return read(catalogue, settings, draws -> {});
    }

    /** The same, and tells what the scenario drew from its seed. */
    public Scenario read(TypeCatalogue catalogue, List<KeyOverride> settings, Consumer<Draws> onDrawn) {
        return new ScenarioReader(catalogue, onDrawn).read(fileName, text, this::load, settings);
    }

    private synchronized DataFile load(String name, YamlValue.Location origin) {
        return files.load(name, origin);
    }
}
