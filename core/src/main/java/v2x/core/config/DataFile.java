package v2x.core.config;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import v2x.core.InputException;

/** A file that a scenario names, loaded by the reader. It travels with the scenario, so nobody else opens a path. */
public final class DataFile {
    private final String name;
    private final String savedName;
    private final byte[] bytes;
    private final Map<List<?>, Object> parsed = new ConcurrentHashMap<>();

    /** Keeps {@code bytes} without a copy, since a trace can be large. */
    public DataFile(String name, String savedName, byte[] bytes) {
        this.name = name;
        this.savedName = savedName;
        this.bytes = bytes;
    }

    /** The name of its copy in a run's folder. */
    public String savedName() {
        return savedName;
    }

    /** The content, which callers must not change. */
    public byte[] bytes() {
        return bytes;
    }

    /** Parses the file once for each type and set of options, however many vehicles use it. */
    public <T> T parse(Class<T> type, String options, BiFunction<String, byte[], T> parser) {
        return type.cast(parsed.computeIfAbsent(List.of(type, options), unused -> parser.apply(name, bytes)));
    }

    /** Where the reader finds files. */
    public interface Source {
        /** Loads the file named at {@code origin}, or throws {@link InputException}. */
        DataFile load(String name, Value.Origin origin);
    }
}
