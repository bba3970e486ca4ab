package v2x.input.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.input.config.DataFileSource;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlValue;
import v2x.input.sumo.SumoFiles;

/** Loads the files that a scenario names: beside the scenario, or in the working directory when a flag names them. */
public final class LocalFiles implements DataFileSource {
    private static final long MOST_BYTES = 1L << 30;
    private static final long LARGE_BYTES = 1L << 20;

    private record LocalFile(Path path) implements DataFile.OnDisk {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }

        @Override
        public byte[] readAll() {
            return read(path, MOST_BYTES, "1 GB");
        }
    }

    private final Path folder;
    private final Map<Path, DataFile> loaded = new HashMap<>();
    private final Map<String, DataFile> bundled = new HashMap<>();
    private final Set<Path> sumoInputs = new HashSet<>();
    private final Set<String> takenNames = new HashSet<>(RunFiles.ALL);

    public LocalFiles(Path folder) {
        this.folder = folder;
    }

    /** The files that have been loaded so far. */
    public List<Path> paths() {
        return Stream.concat(loaded.keySet().stream(), sumoInputs.stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public DataFile load(String name, YamlValue.Location origin) {
        if (SumoFiles.isBundled(name)) {
            return bundled.computeIfAbsent(
                    name, unused -> SumoFiles.packBundled(name, freeName(name.replaceFirst(".*:", "") + ".zip")));
        }
        Path base = origin.line() > 0 ? folder : Path.of("");
        Path path = resolve(base, name);
        if (!Files.exists(path) && Files.exists(resolve(base, name.replace('\\', '/')))) {
            path = resolve(base, name.replace('\\', '/')); // written on Windows
        }
        return loaded.computeIfAbsent(
                path,
                file -> SumoFiles.isConfig(name)
                        ? SumoFiles.pack(file, name, freeName(file.getFileName() + ".zip"), this::readSumoInput)
                        : data(file, name, freeName(String.valueOf(file.getFileName()))));
    }

    private byte[] readSumoInput(Path file) {
        sumoInputs.add(file);
        return read(file, SumoFiles.MOST_BYTES, SumoFiles.LIMIT);
    }

    /** A trace or other data file. */
    public static DataFile data(Path path, String name, String savedName) {
        boolean large = Files.isRegularFile(path)
                && Files.isReadable(path)
                && path.toFile().length() > LARGE_BYTES;
        var file = new LocalFile(path);
        return large ? new DataFile(name, savedName, file) : new DataFile(name, savedName, file.readAll());
    }

    /** The path that a user typed. Throws {@link InputException} if it cannot be one. */
    public static Path resolve(Path base, String name) {
        try {
            return base.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw new InputException(InputErrors.quote(name) + " cannot be a file name here: " + e.getReason()
                    + ". For letters beyond ASCII, use a UTF-8 locale such as LC_ALL=C.UTF-8.");
        }
    }

    /** A whole file. Throws {@link InputException} if it is unreadable or too large. */
    public static byte[] read(Path path, long mostBytes, String limit) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = Files.size(path) > mostBytes ? null : in.readNBytes((int) mostBytes + 1);
            if (bytes == null || bytes.length > mostBytes) {
                throw new InputException(
                        path + " is larger than the limit of " + limit + ". Check that it is the right file.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException("there is no file " + path
                    + ". Check its name; a path in a scenario starts from the scenario's folder.");
        } catch (AccessDeniedException e) {
            throw new InputException(path + " may not be read. Check its permissions.");
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e.getMessage());
        }
    }

    /** A copy must not replace another copy or a result, even where letter case is ignored. */
    private String freeName(String wanted) {
        String portable = wanted.replaceAll("[^A-Za-z0-9._ -]", "_");
        String name = portable;
        for (int n = 2; !takenNames.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = n + "-" + portable;
        }
        return name;
    }
}
