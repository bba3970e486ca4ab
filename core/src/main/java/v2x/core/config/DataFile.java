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

/**
 * A file that a scenario names, as the type of a {@link Key}. Its content travels to every host with the scenario, so a
 * plugin reads it from here and never from a path.
 */
public final class DataFile {
    private final String name;
    private final String savedName;
    private final @Nullable OnDisk onDisk;
    private final Map<List<?>, Object> parsed = new ConcurrentHashMap<>();
    private boolean archived;
    private byte @Nullable [] bytes;

    /** The source of a large file, which is not read into memory until {@link #bytes} is called. */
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

    /** The same file, as the copy in the folder of a run that is over. */
    public DataFile asArchived() {
        var copy = onDisk == null ? new DataFile(name, savedName, bytes()) : new DataFile(name, savedName, onDisk);
        copy.archived = true;
        return copy;
    }

    /**
     * Whether it belongs to a run that is only being shown. A record must then not check it as it is built: the build
     * that made the run may have accepted what this one refuses.
     */
    public boolean archived() {
        return archived;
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

    /** Whether it is large enough to be streamed from disk by {@link #open}. */
    public boolean large() {
        return onDisk != null;
    }

    /**
     * Parses the file once, however many vehicles use it. All of them share the result, so it must be immutable.
     *
     * @param options whatever else the result depends on; each value is parsed separately
     * @param parser takes the file's name and content
     */
    public <T> T parse(Class<T> type, String options, BiFunction<String, byte[], T> parser) {
        return once(type, options, () -> parser.apply(name, bytes()));
    }

    /** Like {@link #parse}, for a parser that opens the file itself. */
    public <T> T once(Class<T> type, String options, Supplier<T> parser) {
        return type.cast(parsed.computeIfAbsent(List.of(type, options), unused -> parser.get()));
    }
}
