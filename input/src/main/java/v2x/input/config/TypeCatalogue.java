package v2x.input.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import v2x.core.InputException;
import v2x.core.config.Plugin;
import v2x.core.config.TypeName;

/** Every type that a scenario can name. */
public final class TypeCatalogue {
    private final List<Class<? extends Record>> types = new ArrayList<>();

    public TypeCatalogue(Iterable<Plugin> plugins) {
        plugins.forEach(plugin -> types.addAll(plugin.types()));
    }

    /** The types of every plugin on the class path, and of the {@link PluginJars} in use. */
    public static TypeCatalogue installed() {
        return new TypeCatalogue(ServiceLoader.load(Plugin.class)).with(PluginJars.typesInUse());
    }

    /** These types and some more. */
    public TypeCatalogue with(List<Class<? extends Record>> more) {
        for (Class<?> type : more) {
            if (!type.isAnnotationPresent(TypeName.class)) {
                throw new InputException(type.getName() + " needs a @TypeName, by which a scenario can name it.");
            }
        }
        return new TypeCatalogue(List.of(() -> types, () -> more));
    }

    /** The options of one {@link v2x.core.config.Choice}, by name. */
    public Map<String, Class<? extends Record>> options(Class<?> choice) {
        var byName = new LinkedHashMap<String, Class<? extends Record>>();
        for (Class<? extends Record> type : types) {
            if (choice.isAssignableFrom(type)) {
                Class<?> other = byName.put(nameOf(type), type);
                if (other != null && other != type) {
                    throw new InputException("Both %s and %s are named %s. Rename one, or take its jar away."
                            .formatted(other.getName(), type.getName(), nameOf(type)));
                }
            }
        }
        return byName;
    }

    public static String nameOf(Class<?> type) {
        return type.getAnnotation(TypeName.class).value();
    }
}
