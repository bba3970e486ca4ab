package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.DataFile;
import v2x.core.scenario.Scenario;
import v2x.input.config.ConfigBinder;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.DataFileSource;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;

/** A scenario and its files in a form that can cross the broker. It is encoded only if it leaves the JVM. */
public final class SerializedScenario {
    private final @Nullable Scenario original;
    private @Nullable Content content;

    /** What crosses the broker. */
    public record Content(Map<String, @Nullable Object> document, Map<String, byte[]> files) {}

    private SerializedScenario(@Nullable Scenario original, @Nullable Content content) {
        this.original = original;
        this.content = content;
    }

    public static SerializedScenario of(Scenario scenario) {
        return new SerializedScenario(scenario, null);
    }

    public static SerializedScenario received(Content content) {
        return new SerializedScenario(null, content);
    }

    public Content content() {
        if (content == null) {
            var encoder = new ConfigEncoder();
            content = new Content(encoder.encode(requireNonNull(original)), encoder.files());
        }
        return content;
    }

    public Map<String, @Nullable Object> document() {
        return content().document();
    }

    public Map<String, byte[]> files() {
        return content().files();
    }

    public Scenario open(TypeCatalogue catalogue) {
        if (original != null) {
            return original;
        }
        var opened = new HashMap<String, DataFile>();
        DataFileSource source = (name, where) ->
                opened.computeIfAbsent(name, unused -> new DataFile(name, name, requireNonNull(files().get(name))));
        var origin = new YamlValue.Location("the conductor's scenario", 0, "");
        return ConfigBinder.bindOrThrow(Scenario.class, document(), origin, catalogue, source);
    }
}
