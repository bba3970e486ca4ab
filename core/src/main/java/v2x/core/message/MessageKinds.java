package v2x.core.message;

import java.util.AbstractMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import v2x.core.config.Plugin;
import v2x.core.config.TypeName;

/** The kinds of message that the {@link Plugin plugins} on the class path list. They are looked up at the first use. */
final class MessageKinds extends AbstractMap<String, Class<? extends Payload>> {
    private static final class ClassPathKinds {
        static final Map<String, Class<? extends Payload>> BY_NAME =
                ServiceLoader.load(Plugin.class, Payload.class.getClassLoader()).stream()
                        .flatMap(plugin -> plugin.get().types().stream())
                        .filter(Payload.class::isAssignableFrom)
                        .collect(Collectors.toUnmodifiableMap(
                                type -> type.getAnnotation(TypeName.class).value(),
                                type -> type.asSubclass(Payload.class)));
    }

    @Override
    public Set<Entry<String, Class<? extends Payload>>> entrySet() {
        return ClassPathKinds.BY_NAME.entrySet();
    }
}
