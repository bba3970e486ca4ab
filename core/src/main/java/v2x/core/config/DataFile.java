package v2x.core.config;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file that a scenario names, loaded by the reader. It travels with the scenario, so nobody else opens a path. */
public final class DataFile {
    private final String name;
    private final String savedName;
    private final @Nullable OnDisk onDisk;
    private final Map<List<?>, Object> parsed = new ConcurrentHashMap<>();
    private byte @Nullable [] bytes;

    /** A large file, which stays where it is until its reader asks for all of it. */
    public interface OnDisk {
        InputStream open() throws IOException;

        byte[] readAll();
    }

    /** Keeps {@code bytes} without a copy, since a trace can be large. */
    public DataFile(String name, String savedName, byte[] bytes) {
        this.name = name;
        this.savedName = savedName;
        this.bytes = bytes;
        onDisk = null;
    }

    public DataFile(String name, String savedName, OnDisk onDisk) {
        this.name = name;
        this.savedName = savedName;
        this.onDisk = onDisk;
    }

    /** As the user wrote it, for messages. */
    public String name() {
        return name;
    }

    /** The name of its copy in a run's folder. */
    public String savedName() {
        return savedName;
    }

    /** The content, which callers must not change. */
    public synchronized byte[] bytes() {
        if (bytes == null) {
            bytes = requireNonNull(onDisk).readAll();
        }
        return bytes;
    }

    /** The content, for a reader that needs little of it at a time. */
    public InputStream open() throws IOException {
        return onDisk == null ? new ByteArrayInputStream(bytes()) : onDisk.open();
    }

    public boolean large() {
        return onDisk != null;
    }

    /** Parses the file once for each type and set of options, however many vehicles use it. */
    public <T> T parse(Class<T> type, String options, BiFunction<String, byte[], T> parser) {
        return once(type, options, () -> parser.apply(name, bytes()));
    }

    /** Like {@link #parse}, for a parser that opens the file itself. */
    public <T> T once(Class<T> type, String options, Supplier<T> parser) {
        return type.cast(parsed.computeIfAbsent(List.of(type, options), unused -> parser.get()));
    }
}
