package v2x.core.config;

import java.util.List;

/** Adds types to the catalogue. Found by {@link java.util.ServiceLoader}, so any jar can bring one. */
public interface Plugin {
    /** Public records that carry a {@link TypeName} and implement a {@link Choice} or {@link v2x.core.message.Payload}. */
    List<Class<? extends Record>> types();

    /** Public classes that carry a {@link TypeName} and implement {@link v2x.core.metric.Metric}. */
    default List<Class<?>> metrics() {
        return List.of();
    }
}
