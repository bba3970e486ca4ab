package v2x.input.scenario;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.RecordKeys;

/** Writes a scenario with every default filled in, so that it repeats its run even if the defaults change. */
public final class ScenarioWriter {
    private static final Set<String> NEVER_SHARED = Set.of("id", "position");

    private ScenarioWriter() {}

    /** The content of scenario.yaml and of each file that it names, by file name. */
    public static Map<String, byte[]> files(Scenario scenario) {
        var encoder = new ConfigEncoder();
        List<Map<String, @Nullable Object>> vehicles =
                scenario.vehiclesAndTypes().stream().map(encoder::encode).toList();
        Map<String, @Nullable Object> shared = mostCommonValues(vehicles);
        List<@Nullable Object> own = vehicles.stream()
                .<@Nullable Object>map(vehicle -> difference(shared, vehicle))
                .toList();
        int listed = scenario.vehicles().size();
        var document = new LinkedHashMap<String, @Nullable Object>();
        encoder.encode(scenario.only(scenario.rsus().stream().map(RsuSpec::id).collect(Collectors.toSet())))
                .forEach((key, value) -> {
                    if (key.equals("vehicles")) {
                        document.put("defaults", compact(shared));
                        document.put(key, own.subList(0, listed));
                    } else if (key.equals(DemandShorthand.KEY) && compact(value) instanceof Map<?, ?> demand) {
                        var withTypes = new LinkedHashMap<Object, @Nullable Object>(demand);
                        withTypes.put("types", own.subList(listed, own.size()));
                        document.put(key, withTypes);
                    } else if (key.equals("road")
                            && scenario.road() instanceof SumoRoad
                            && compact(value) instanceof Map<?, ?> road) {
                        document.put(key, withRulesFlattened(road, own.subList(listed, own.size())));
                    } else if (key.equals(ArrivalVariants.KEY)) {
                        document.put(key, variants(scenario, encoder));
                    } else if (value != null) {
                        document.put(key, key.equals("params") ? value : compact(value));
                    }
                });
        var options = new DumperOptions();
        options.setWidth(120);
        options.setSplitLines(false);
        options.setDereferenceAliases(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        Map<String, byte[]> files = encoder.files();
        files.put(RunFiles.SCENARIO, new Yaml(options).dump(document).getBytes(StandardCharsets.UTF_8));
        return files;
    }

    /** Each as it differs from its type. */
    private static Map<String, Object> variants(Scenario scenario, ConfigEncoder encoder) {
        var byType = new LinkedHashMap<String, Object>();
        for (VehicleSpec type : scenario.arrivingTypes()) {
            Map<String, @Nullable Object> usual = encoder.encode(type);
            List<VehicleSpec> variants =
                    Objects.requireNonNull(scenario.variants()).get(type.id());
            if (variants != null) {
                byType.put(
                        type.id(),
                        variants.stream()
                                .map(variant -> difference(usual, encoder.encode(variant)))
                                .toList());
            }
        }
        return byType;
    }

    private static Map<Object, @Nullable Object> withRulesFlattened(Map<?, ?> road, List<@Nullable Object> vehicles) {
        var rules = new ArrayList<Object>();
        for (Object rule : (List<?>) Objects.requireNonNull(road.get("nodes"))) {
            rules.add(NodeRuleShorthand.flattened(
                    (Map<?, ?>) rule, (Map<?, ?>) Objects.requireNonNull(vehicles.get(rules.size()))));
        }
        var flat = new LinkedHashMap<Object, @Nullable Object>(road);
        flat.put("nodes", rules);
        return flat;
    }

    private static Map<String, @Nullable Object> mostCommonValues(List<Map<String, @Nullable Object>> vehicles) {
        var shared = new LinkedHashMap<String, @Nullable Object>();
        for (String key : RecordKeys.of(VehicleSpec.class).names()) {
            var counts = new HashMap<@Nullable Object, Integer>();
            int most = 0;
            for (Map<String, @Nullable Object> vehicle : vehicles) {
                int count = counts.merge(vehicle.get(key), 1, Integer::sum);
                if (count >= most && !NEVER_SHARED.contains(key)) {
                    most = count;
                    shared.put(key, vehicle.get(key));
                }
            }
        }
        shared.values().removeIf(Objects::isNull); // or each vehicle would take away a key that none has
        return shared;
    }

    /** What must be laid over {@code shared} to give {@code own}; the reverse of {@code Fields.over}. */
    private static @Nullable Object difference(@Nullable Object shared, @Nullable Object own) {
        if (!(shared instanceof Map<?, ?> under && own instanceof Map<?, ?> over)
                || !Objects.equals(under.get("type"), over.get("type"))) {
            return compact(own);
        }
        var changed = new LinkedHashMap<Object, @Nullable Object>();
        over.forEach((key, value) -> {
            if (key.equals("type") || !Objects.equals(under.get(key), value)) {
                changed.put(key, difference(under.get(key), value));
            }
        });
        // Free keys, unlike a record's, can be missing. An empty value takes the shared one away.
        under.keySet().stream().filter(key -> !over.containsKey(key)).forEach(key -> changed.put(key, null));
        return changed;
    }

    /** Drops absent keys, and shortens a type without parameters to its name. */
    private static @Nullable Object compact(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(ScenarioWriter::compact).toList();
        }
        if (!(value instanceof Map<?, ?> map)) {
            return value;
        }
        var kept = new LinkedHashMap<Object, @Nullable Object>();
        map.forEach((key, item) -> {
            if (item != null) {
                kept.put(key, key.equals("params") ? item : compact(item));
            }
        });
        return kept.size() == 1 && kept.get("type") instanceof String name ? name : kept;
    }
}
