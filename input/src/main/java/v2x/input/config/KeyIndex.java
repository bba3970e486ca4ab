package v2x.input.config;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import v2x.core.config.Choice;
import v2x.core.config.DataFile;

/** Every place below a record at which a key can stand, by the key's name. It is built when it is first asked. */
public final class KeyIndex {
    private static final int MOST_PLACES = 3;

    /** {@code option} is the type that must be chosen for the key to exist, or empty. */
    private record KeyPlace(String path, String option, Type type) {}

    private final TypeCatalogue catalogue;
    private final Class<?> root;
    private final Map<String, List<KeyPlace>> placesByName = new LinkedHashMap<>();
    private final Set<Class<?>> enclosing = new HashSet<>();

    public KeyIndex(TypeCatalogue catalogue, Class<?> root) {
        this.catalogue = catalogue;
        this.root = root;
    }

    /** Whether a key of this name takes a text or a file's name, and nowhere a list or a section. */
    public boolean takesText(String name) {
        List<KeyPlace> places = places(name);
        return places.stream().anyMatch(place -> place.type() == String.class || place.type() == DataFile.class)
                && places.stream().noneMatch(place -> isStructured(place.type()));
    }

    /** Where a key belongs that was written at this path, those in the same section first. */
    List<String> elsewhere(String name, String writtenPath) {
        String section = writtenPath
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\..*", ".")
                .replaceFirst("^(vehicles|platoon|chain)\\.", "defaults.");
        var optionsByPath = new LinkedHashMap<String, List<String>>();
        places(name).stream()
                .filter(place ->
                        !place.path().matches("(demand\\.types|road\\.nodes\\.N\\.vehicle|events\\.N\\.network)\\..*"))
                .filter(place -> !place.path().equals("road.nodes.N.vehicle"))
                .filter(place -> !place.path().matches("(network\\.links|networks)\\..*")
                        || place.option().isEmpty())
                .sorted(Comparator.comparing((KeyPlace place) -> !place.path().startsWith(section))
                        .thenComparing(place -> !place.option().isEmpty())
                        .thenComparingInt(place -> place.path().length()))
                .forEach(place -> optionsByPath
                        .computeIfAbsent(place.path(), unused -> new ArrayList<>())
                        .add(place.option()));
        return optionsByPath.entrySet().stream()
                .limit(MOST_PLACES)
                .map(entry -> entry.getKey()
                        + (entry.getValue().contains("") ? "" : " (type " + String.join(", ", entry.getValue()) + ")"))
                .toList();
    }

    private List<KeyPlace> places(String name) {
        if (placesByName.isEmpty()) {
            addKeys(root, "", "");
        }
        return placesByName.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
    }

    private void addKeys(Class<?> record, String prefix, String option) {
        for (RecordKeys.Part part : RecordKeys.of(record).written()) {
            String name = part.key().value();
            if (part.inline()) {
                addBelow(part.type(), prefix, option);
            } else {
                placesByName
                        .computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
                        .add(new KeyPlace(prefix + name, option, part.type()));
                addBelow(part.type(), prefix + name + ".", option);
            }
        }
    }

    private void addBelow(Type type, String prefix, String option) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            String item = prefix + (generic.getRawType() == Map.class ? "NAME." : "N.");
            // A vehicle's key is valid under defaults, however the vehicles are written.
            addBelow(arguments[arguments.length - 1], prefix.equals("vehicles.") ? "defaults." : item, option);
        } else if (type instanceof Class<?> plain && enclosing.add(plain)) { // a type may hold another of its kind
            if (plain.isAnnotationPresent(Choice.class)) {
                catalogue.options(plain).forEach((name, record) -> addKeys(record, prefix, name));
            } else if (plain.isRecord()) {
                addKeys(plain, prefix, option);
            }
            enclosing.remove(plain);
        }
    }

    private static boolean isStructured(Type type) {
        return !(type instanceof Class<?> plain) || plain.isRecord() || plain.isAnnotationPresent(Choice.class);
    }
}
