package v2x.emulator;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.network.protocol.Ending;
import v2x.network.transport.RunFailure;
import v2x.protocol.conductor.Conductor;
import v2x.results.files.RunRecorder;
import v2x.results.files.SafeFiles;
import v2x.results.files.SummaryFile;
import v2x.results.metrics.RunMetrics;

/** The folder for a run's results. It replaces nothing but an earlier run's files, and those only when told to. */
public final class RunFolder {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);
    private static final int LONGEST_STEM = 60;

    private final boolean named;
    private Path path;
    private boolean madeHere;

    private RunFolder(Path path, boolean named) {
        this.path = path;
        this.named = named;
    }

    /** A folder under {@code parent} that does not exist yet. */
    public static RunFolder under(Path parent, String scenarioName) {
        String stem = scenarioName.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        stem = stem.isEmpty() ? "run" : stem.substring(0, Math.min(LONGEST_STEM, stem.length()));
        return new RunFolder(
                parent.resolve(stem + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()))), false);
    }

    /** The folder that the user named, if the run can use it. Nothing is changed yet. */
    public static RunFolder at(Path path, boolean force, Supplier<Map<String, byte[]>> toBeSaved) {
        if (!Files.exists(path)) {
            return new RunFolder(path, true);
        }
        if (!Files.isDirectory(path)) {
            throw new InputException("--out " + path + " is a file. Name a folder.");
        }
        if (holdsRun(path)) {
            if (!force) {
                throw new InputException(
                        path + " already holds a run. Choose another --out, or add --force to replace it.");
            }
            return new RunFolder(path, true);
        }
        Map<String, byte[]> scenarioFiles = toBeSaved.get();
        Stream.concat(RunFiles.ALL.stream(), scenarioFiles.keySet().stream())
                .filter(name ->
                        Files.exists(path.resolve(name)) && !sameContent(path.resolve(name), scenarioFiles.get(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("the run would overwrite " + path.resolve(name)
                            + ", which belongs to no earlier run. Choose another --out.");
                });
        return new RunFolder(path, true);
    }

    /** A new folder beside this one, for the same run begun again. */
    public RunFolder again() {
        return new RunFolder(
                path.endsWith(".") || path.endsWith("..")
                        ? path.toAbsolutePath().normalize()
                        : path,
                false);
    }

    private static boolean holdsRun(Path path) {
        try {
            return SummaryFile.read(path).format() > 0;
        } catch (InputException noRun) {
            return false;
        }
    }

    private static boolean sameContent(Path file, byte @Nullable [] content) {
        try {
            return content != null
                    && Files.size(file) == content.length
                    && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            return false;
        }
    }

    /** Makes the folder, or empties it of the earlier run, and marks it as a run that has not finished. */
    public Path open(Scenario scenario, String mode) {
        try {
            make();
            SummaryFile.write(path, new RunMetrics(scenario).summary(mode, RunRecorder.UNFINISHED));
            for (String name : List.of(
                    RunFiles.TRAJECTORIES,
                    RunFiles.LINKS,
                    RunFiles.MESSAGES,
                    RunFiles.MODES,
                    RunFiles.LOG,
                    RunFiles.CONTROLLERS,
                    RunFiles.REQUIREMENTS,
                    RunFiles.REPORT)) {
                Files.deleteIfExists(path.resolve(name));
            }
            try (DirectoryStream<Path> logs =
                    Files.newDirectoryStream(Files.createDirectories(path.resolve(RunFiles.LOGS)), "*.log")) {
                for (Path log : logs) {
                    Files.delete(log);
                }
            }
            return path;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Makes the folder, and puts nothing in it. */
    public Path create() {
        try {
            make();
            return path;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Makes the folder and proves that it can be written to, before it is known what will run. */
    Path reserve() {
        madeHere = !named || !Files.exists(path);
        create();
        try {
            Path probe = Files.createTempFile(path, ".probe", "");
            try {
                Files.writeString(probe, "room");
            } finally {
                Files.delete(probe);
            }
            return path;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Takes back a folder that {@link #reserve} made, if nothing has been put in it. */
    void releaseIfUnused() {
        if (madeHere) {
            var unused = path.toFile().delete();
        }
    }

    private InputException unwritable(IOException cause) {
        return new InputException(
                "cannot write to " + path + ": " + SafeFiles.reason(cause) + ". Choose another --out.");
    }

    private void make() throws IOException {
        if (named) {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            return;
        }
        Path first = path;
        Path parent = requireNonNull(first.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        for (int n = 2; ; n++) {
            try {
                Files.createDirectory(path);
                return;
            } catch (FileAlreadyExistsException anotherRunInThisSecond) {
                path = first.resolveSibling(first.getFileName() + "-" + n);
            }
        }
    }

    public Path path() {
        return path;
    }

    /** Makes sure that the summary says how the run ended, even if the monitor did not get that far. */
    Ending settle(Conductor conductor) {
        if (!conductor.filesClosed()) {
            try {
                SummaryFile.amend(path, conductor.ending());
            } catch (RunFailure | InputException e) {
                // The run has failed already, and its summary does not say "finished".
            }
        }
        return conductor.ending();
    }
}
