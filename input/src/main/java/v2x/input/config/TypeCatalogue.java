package v2x.input.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.AddedType;
import v2x.core.config.Plugin;
import v2x.core.config.TypeName;
import v2x.core.message.Payload;
import v2x.core.metric.Metric;
import v2x.input.message.MessageChecks;

/** Every type that a scenario can name, and every metric and kind of message. */
public final class TypeCatalogue {
    private final List<Class<?>> types = new ArrayList<>();
    /** Kept, since each run of a study asks for them. */
    private volatile @Nullable Map<String, Class<? extends Record>> checkedKinds;

    public TypeCatalogue(Iterable<Plugin> plugins) {
        for (Plugin plugin : plugins) {
            types.addAll(plugin.types());
            types.addAll(plugin.metrics());
        }
    }

    /** The types of every plugin on the class path, and of the {@link PluginJars} in use. */
    public static TypeCatalogue installed() {
        return new TypeCatalogue(ServiceLoader.load(Plugin.class)).with(PluginJars.typesInUse());
    }

    /** These types and some more. */
    public TypeCatalogue with(List<? extends Class<?>> more) {
        for (Class<?> type : more) {
            if (!type.isAnnotationPresent(TypeName.class)) {
                throw new InputException(type.getName() + " needs a @TypeName, by which a scenario can name it.");
            }
        }
        var both = new TypeCatalogue(List.of());
        both.types.addAll(types);
        both.types.addAll(more);
        return both;
    }

    /** The options of one {@link v2x.core.config.Choice}, by name. */
    public Map<String, Class<? extends Record>> options(Class<?> choice) {
        return byName(choice, Record.class);
    }

    /** The record of each kind of radio message. A faulty one is refused. */
    public Map<String, Class<? extends Record>> messageKinds() {
        Map<String, Class<? extends Record>> kinds = checkedKinds;
        if (kinds == null) {
            kinds = Collections.unmodifiableMap(options(Payload.class));
            kinds.forEach(MessageChecks::requireValidKind);
            checkedKinds = kinds;
        }
        return kinds;
    }

    public Collection<Class<? extends Metric>> metrics() {
        return byName(Metric.class, Metric.class).values();
    }

    private <T> Map<String, Class<? extends T>> byName(Class<?> choice, Class<T> base) {
        var byName = new LinkedHashMap<String, Class<? extends T>>();
        for (Class<?> type : types) {
            if (choice.isAssignableFrom(type) && base.isAssignableFrom(type)) {
                Class<?> other = byName.get(nameOf(type));
                if (other == null || other.isAnnotationPresent(AddedType.class)) {
                    byName.put(nameOf(type), type.asSubclass(base));
                } else if (other != type && !type.isAnnotationPresent(AddedType.class)) {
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
