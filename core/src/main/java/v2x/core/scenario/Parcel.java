package v2x.core.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Binder;
import v2x.core.config.Catalogue;
import v2x.core.config.DataFile;
import v2x.core.config.Encoder;
import v2x.core.config.Problems;
import v2x.core.config.Value;

/** A scenario in a form that can cross the broker, with the files that it names. Within one JVM it is never wrapped. */
public final class Parcel {
    private final @Nullable Scenario original;
    private @Nullable Wrapped wrapped;

    /** What crosses the broker. */
    public record Wrapped(Map<String, @Nullable Object> document, Map<String, byte[]> files) {}

    private Parcel(@Nullable Scenario original, @Nullable Wrapped wrapped) {
        this.original = original;
        this.wrapped = wrapped;
    }

    public static Parcel of(Scenario scenario) {
        return new Parcel(scenario, null);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Parcel received(Wrapped wrapped) {
        return new Parcel(null, wrapped);
    }

    @JsonValue
    public Wrapped wrapped() {
        if (wrapped == null) {
            var encoder = new Encoder();
            wrapped = new Wrapped(encoder.encode(requireNonNull(original)), encoder.files());
        }
        return wrapped;
    }

    public Map<String, @Nullable Object> document() {
        return wrapped().document();
    }

    public Map<String, byte[]> files() {
        return wrapped().files();
    }

    public Scenario open(Catalogue catalogue) {
        if (original != null) {
            return original;
        }
        var problems = new Problems();
        var opened = new HashMap<String, DataFile>();
        DataFile.Source source = (name, origin) ->
                opened.computeIfAbsent(name, unused -> new DataFile(name, name, requireNonNull(files().get(name))));
        var fields = (Value.Fields) Value.of(document(), new Value.Origin("the conductor's scenario", 0, ""));
        Scenario scenario = new Binder(catalogue, source, problems).bind(Scenario.class, fields, List.of());
        problems.throwIfAny();
        return requireNonNull(scenario);
    }
}
