package v2x.core.scenario;

import static java.util.Objects.requireNonNull;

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

/** A scenario in a form that can cross the broker, with the files that it names. */
public record Parcel(Map<String, @Nullable Object> document, Map<String, byte[]> files) {
    public static Parcel of(Scenario scenario) {
        var encoder = new Encoder();
        return new Parcel(encoder.encode(scenario), encoder.files());
    }

    public Scenario open(Catalogue catalogue) {
        var problems = new Problems();
        var opened = new HashMap<String, DataFile>();
        DataFile.Source source = (name, origin) ->
                opened.computeIfAbsent(name, unused -> new DataFile(name, name, requireNonNull(files.get(name))));
        var fields = (Value.Fields) Value.of(document, new Value.Origin("the conductor's scenario", 0, ""));
        Scenario scenario = new Binder(catalogue, source, problems).bind(Scenario.class, fields, List.of());
        problems.throwIfAny();
        return requireNonNull(scenario);
    }
}
