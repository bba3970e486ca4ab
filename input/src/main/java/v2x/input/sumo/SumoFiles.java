package v2x.input.sumo;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.scenario.SumoRoad;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.sumo.SumoInputs.SumoSource;

/** A SUMO configuration with all its inputs. A scenario holds them as one zip. */
public final class SumoFiles {
    /** For a configuration and all its inputs together. */
    public static final int MOST_BYTES = SumoInputs.MOST_BYTES;

    public static final String LIMIT = SumoInputs.LIMIT;

    private static final String CONFIG_NAME = "(?is).*\\.sumo\\.?cfg";

    private static final String BUNDLED = "bundled:";
    private static final List<String> BUNDLED_NAMES = List.of(BUNDLED + "merge.sumocfg", BUNDLED + "motorway.sumocfg");

    /** Equal inputs must give an equal zip, since a sweep compares them before it resumes. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final String configName;
    private final SumoInputs inputs;

    private SumoFiles(Path config, SumoSource source) {
        configName = SumoInputs.portable(String.valueOf(config.getFileName()));
        inputs = new SumoInputs(config, configName, source);
    }

    /** The road's files, read once. Hosts do not get them. */
    public static SumoFiles of(SumoRoad road) {
        return of(road.config());
    }

    public static SumoFiles of(DataFile zip) {
        return zip.once(SumoFiles.class, "", () -> unzip(zip));
    }

    /** Whether a file's name is that of a SUMO configuration. */
    public static boolean isConfig(String name) {
        return name.matches(CONFIG_NAME);
    }

    /**
     * Packs a configuration and its inputs.
     *
     * @param reader gives a file's content, or throws {@link InputException}
     */
    public static DataFile pack(Path config, String name, String savedName, Function<Path, byte[]> reader) {
        Path absolute = realFolder(config).resolve(config.getFileName());
        return pack(absolute, name, savedName, new SumoSource() {
            @Override
            public boolean has(Path file) {
                return Files.isRegularFile(file);
            }

            @Override
            public byte[] read(Path file) {
                return reader.apply(file.equals(absolute) ? config : file);
            }

            @Override
            public String label(Path file) {
                Path folder = absolute.resolveSibling("");
                return (file.startsWith(folder) ? config.resolveSibling(folder.relativize(file)) : file).toString();
            }
        });
    }

    /** Whether a name is that of a configuration which comes with v2x, such as bundled:merge.sumocfg. */
    public static boolean isBundled(String name) {
        return name.startsWith(BUNDLED);
    }

    /** Packs a configuration that comes with v2x. */
    public static DataFile packBundled(String name, String savedName) {
        if (!BUNDLED_NAMES.contains(name)) {
            throw new InputException(
                    InputErrors.quote(name) + " does not come with v2x. " + SpellingHint.hint(name, "", BUNDLED_NAMES));
        }
        return pack(
                virtualRoot().resolve(name.substring(BUNDLED.length())),
                name,
                savedName,
                inMemory(BUNDLED, SumoFiles::resource));
    }

    private static byte @Nullable [] resource(String name) {
        try (InputStream in = SumoFiles.class.getResourceAsStream("bundled/" + name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DataFile pack(Path config, String name, String savedName, SumoSource source) {
        var files = new SumoFiles(config, source);
        var zip = new DataFile(name, savedName, files.zip());
        zip.once(SumoFiles.class, "", () -> files);
        return zip;
    }

    /** A name such as ../x starts from where a linked folder really is. */
    private static Path realFolder(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.normalize(); // the reader says what is wrong
        }
    }

    private static Path virtualRoot() {
        return requireNonNull(Path.of("").toAbsolutePath().getRoot()).resolve("packed");
    }

    private static SumoSource inMemory(String labelPrefix, Function<String, byte @Nullable []> contents) {
        Path root = virtualRoot();
        return new SumoSource() {
            @Override
            public boolean has(Path file) {
                return file.startsWith(root) && contents.apply(name(file)) != null;
            }

            @Override
            public byte[] read(Path file) {
                return requireNonNull(contents.apply(name(file)));
            }

            @Override
            public String label(Path file) {
                return labelPrefix + name(file);
            }

            private String name(Path file) {
                return root.relativize(file).toString().replace('\\', '/');
            }
        };
    }

    private byte[] zip() {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> file : inputs.contentByName.entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A zip is followed like a folder, so nothing leaves it that its configuration does not name. */
    private static SumoFiles unzip(DataFile file) {
        var contents = new HashMap<String, byte[]>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(file.bytes()))) {
            int room = SumoInputs.MOST_BYTES;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    throw new InputException(file.name() + " unpacks to more than the limit of " + SumoInputs.LIMIT
                            + ". Compress its largest files with gzip.");
                }
                contents.put(entry.getName(), content);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file.name() + " is a broken or incomplete zip. Copy it again.");
        }
        List<String> configs = contents.keySet().stream()
                .filter(name -> isConfig(name) && name.equals(SumoInputs.portable(name)) && !name.contains("/"))
                .toList();
        if (configs.size() != 1) {
            throw new InputException(file.name() + " is no SUMO configuration. Name a file that ends in .sumocfg, which"
                    + " lists the network and the routes, or the zip in a run's folder.");
        }
        return new SumoFiles(virtualRoot().resolve(configs.get(0)), inMemory(file.name() + "/", contents::get));
    }

    /** Why v2x will not run the configuration, each with its place and its fix. */
    public List<String> objections() {
        return List.copyOf(inputs.objections);
    }

    /** An option's value by its full name, such as step-length or begin; or null if the configuration leaves it out. */
    public @Nullable String option(String name) {
        return inputs.options.get(name);
    }

    /** An option that is a time, or the fallback if it is left out or is no time, which SUMO refuses itself. */
    public double seconds(String option, double fallbackS) {
        double valueS = SumoDemand.seconds(inputs.options.getOrDefault(option, ""));
        return Double.isFinite(valueS) ? valueS : fallbackS;
    }

    public String configName() {
        return configName;
    }

    public SumoDemand demand() {
        return inputs.demand;
    }

    /** The configuration and then its inputs, by their paths in the folder. Callers must not change them. */
    public Map<String, byte[]> contents() {
        return Collections.unmodifiableMap(inputs.contentByName);
    }

    /** Writes the configuration and its inputs into a folder, and returns the configuration to run. */
    public Path unpack(Path folder) {
        if (!inputs.objections.isEmpty()) {
            throw new InputException(String.join("\n", inputs.objections));
        }
        try {
            for (String outputs : inputs.outputFolders) {
                Files.createDirectories(folder.resolve(outputs));
            }
            for (Map.Entry<String, byte[]> file : inputs.contentByName.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
                Files.write(path, file.getValue());
            }
        } catch (IOException e) {
            throw new InputException("SUMO's inputs cannot be copied to " + folder + ": " + e.getMessage()
                    + ". Check the folder's permissions and the free space.");
        }
        return folder.resolve(configName);
    }
}
