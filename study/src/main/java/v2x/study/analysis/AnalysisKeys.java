package v2x.study.analysis;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.input.config.ConfigBinder;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.LocalFiles;

/** Flags bound to records that share one set of keys, with the units and the checks of a scenario. */
final class AnalysisKeys {
    private static final TypeCatalogue NO_TYPES = new TypeCatalogue(List.of());

    private final Map<Class<?>, @Nullable Record> bound = new LinkedHashMap<>();

    AnalysisKeys(List<Class<? extends Record>> types, List<KeyOverride> settings) {
        var problems = new InputErrors();
        var keys = new YamlValue.Fields(new YamlValue.Location("--set", 0, ""), Map.of());
        for (KeyOverride setting : settings) {
            keys = setting.over(keys, problems);
        }
        var binder = new ConfigBinder(NO_TYPES, new LocalFiles(Path.of("")), problems);
        for (Class<? extends Record> type : types) {
            List<String> others = types.stream()
                    .flatMap(other -> RecordKeys.of(other).names().stream())
                    .toList();
            bound.put(type, binder.bind(type, keys, others));
        }
        problems.throwIfAny();
    }

    <T> T get(Class<T> type) {
        return type.cast(requireNonNull(bound.get(type)));
    }

    /** Each value of the records, by its dotted path, as a flag would give it. */
    static Map<String, String> of(List<?> records) {
        var flat = new LinkedHashMap<String, String>();
        records.forEach(one -> flatten("", new ConfigEncoder().encode(one), flat));
        return flat;
    }

    private static void flatten(String prefix, Map<?, ?> keys, Map<String, String> flat) {
        keys.forEach((key, value) -> {
            if (value instanceof Map<?, ?> section) {
                flatten(prefix + key + ".", section, flat);
            } else if (value instanceof List<?> list) {
                String items = list.stream().map(String::valueOf).collect(Collectors.joining(","));
                flat.put(prefix + key, list.size() == 1 ? items : "[" + items + "]");
            } else if (value != null && !key.equals("type")) {
                flat.put(prefix + key, value.toString());
            }
        });
    }

    /** The flags that give these records. */
    static List<String> flags(List<? extends Record> records) {
        var types = new ArrayList<Class<? extends Record>>();
        records.forEach(one -> types.add(one.getClass()));
        var defaults = new AnalysisKeys(types, List.of());
        Map<String, String> usual = of(types.stream().map(defaults::get).toList());
        return of(records).entrySet().stream()
                .filter(entry -> !entry.getValue().equals(usual.get(entry.getKey())))
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .map(pair -> "--set " + (pair.contains("[") ? "'" + pair + "'" : pair))
                .toList();
    }
}
