package v2x.mqtt;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The authority to trust, and the client's own certificate. Without {@code key}, the key is in {@code certificate}. */
public record TlsFiles(
        @Nullable Path authority,
        @Nullable Path certificate,
        @Nullable Path key) {
    public static final TlsFiles NONE = new TlsFiles(null, null, null);

    /** From what gives each flag's file, or null. */
    public static TlsFiles ofFlags(Function<String, @Nullable Path> file) {
        return new TlsFiles(file.apply("--ca-file"), file.apply("--cert-file"), file.apply("--key-file"));
    }

    /** Those that are given. */
    public Map<String, Path> byFlag() {
        var files = new LinkedHashMap<String, Path>();
        files.computeIfAbsent("--ca-file", unused -> authority);
        files.computeIfAbsent("--cert-file", unused -> certificate);
        files.computeIfAbsent("--key-file", unused -> key);
        return files;
    }

    /** For an error about them all. There must be one. */
    public String firstFlag() {
        return byFlag().keySet().iterator().next();
    }
}
