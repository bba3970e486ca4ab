package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.results.metrics.RunMetrics;

/**
 * The folder for the results of a run or a study. It replaces nothing but the files of an earlier one of the same kind,
 * and those only when told to. Choosing a folder changes nothing on disk.
 */
public final class OutputFolder {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);
    private static final int LONGEST_STEM = 60;

    private Path path;
    /** Whether it must not exist yet, and so takes a number after its name if it does. */
    private boolean mustBeNew;

    private boolean madeHere;

    private OutputFolder(Path path, boolean mustBeNew) {
        this.path = path;
        this.mustBeNew = mustBeNew;
    }

    /** This folder, whatever it holds. */
    public static OutputFolder at(Path path) {
        return new OutputFolder(path, false);
    }

    /** A new folder under {@code parent}, with the time in its name. */
    public static OutputFolder under(Path parent, String name) {
        String stem = name.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        stem = stem.isEmpty() ? "run" : stem.substring(0, Math.min(LONGEST_STEM, stem.length()));
        return new OutputFolder(
                parent.resolve(stem + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()))), true);
    }

    /** This folder, if a run can use it. It may hold the scenario's files already, as the run would save them. */
    public static OutputFolder forRun(Path path, boolean force, Supplier<Map<String, byte[]>> scenarioFiles) {
        if (!Files.exists(path)) {
            return at(path);
        }
        if (holdsRun(path)) {
            return at(path).replacing("a run", force);
        }
        Map<String, byte[]> saved = scenarioFiles.get();
        return at(path).without(Stream.concat(RunFiles.ALL.stream(), saved.keySet().stream())
                .filter(name -> !SafeFiles.holds(path.resolve(name), saved.get(name)))
                .toList());
    }

    /**
     * This folder, if a study can use it.
     *
     * @param mark the file by which a folder is known to hold a study of this kind
     * @param others the other files and folders that it will write
     */
    public static OutputFolder forStudy(Path path, boolean force, String mark, Collection<String> others) {
        return Files.exists(path.resolve(mark)) ? at(path).replacing(mark, force) : at(path).without(others);
    }

    private static boolean holdsRun(Path path) {
        try {
            return SummaryFile.read(path).format() > 0;
        } catch (InputException noRun) {
            return false;
        }
    }

    private OutputFolder replacing(String earlier, boolean force) {
        if (!force) {
            throw new InputException(
                    path + " already holds " + earlier + ". Choose another --out, or add --force to replace it.");
        }
        return this;
    }

    /** Refuses the folder if it holds any of these. */
    public OutputFolder without(Collection<String> names) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException("--out " + path + " is a file. Name a folder.");
        }
        for (String name : names) {
            if (Files.exists(path.resolve(name))) {
                throw new InputException("this would overwrite " + path.resolve(name)
                        + ", which belongs to something else. Choose another --out.");
            }
        }
        return this;
    }

    /** A new folder beside this one, for the same run begun again. */
    public OutputFolder again() {
        boolean nameless = path.endsWith(".") || path.endsWith("..");
        return new OutputFolder(nameless ? path.toAbsolutePath().normalize() : path, true);
    }

    public Path path() {
        return path;
    }

    /** Makes the folder and a trial file in it now, so that long work does not find out at its end that it cannot. */
    public OutputFolder create() {
        return create("");
    }

    /** The same, and refuses a full disk too. */
    public OutputFolder reserve() {
        return create("room");
    }

    private OutputFolder create(String trialContent) {
        try {
            make();
            Path trial = Files.createTempFile(path, ".", ".part");
            try {
                Files.writeString(trial, trialContent);
            } finally {
                Files.delete(trial);
            }
            return this;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Takes back a folder that this made, if nothing has been put in it. */
    public void releaseIfUnused() {
        if (madeHere) {
            var unused = path.toFile().delete();
        }
    }

    /** Makes the folder, or empties it of the earlier run, and marks it as a run that has not finished. */
    public Path beginRun(Scenario scenario, String mode) {
        try {
            make();
            SummaryFile.write(path, new RunMetrics(scenario).summary(mode, RunRecorder.UNFINISHED));
            for (String name : RunFiles.ALL) {
                if (!Set.of(RunFiles.SCENARIO, RunFiles.SUMMARY, RunFiles.TRIPS, RunFiles.LOGS)
                        .contains(name)) {
                    Files.deleteIfExists(path.resolve(name));
                }
            }
            Path logFolder = Files.createDirectories(path.resolve(RunFiles.LOGS));
            try (DirectoryStream<Path> logs = Files.newDirectoryStream(logFolder, "*.log")) {
                for (Path log : logs) {
                    Files.delete(log);
                }
            }
            return path;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void make() throws IOException {
        madeHere |= mustBeNew || !Files.exists(path);
        SafeFiles.makeFolder(mustBeNew ? requireNonNull(path.toAbsolutePath().getParent()) : path);
        Path first = path;
        for (int n = 2; mustBeNew; n++) {
            try {
                Files.createDirectory(path);
                mustBeNew = false;
            } catch (FileAlreadyExistsException anotherRunInThisSecond) {
                path = first.resolveSibling(first.getFileName() + "-" + n);
            }
        }
    }

    private InputException unwritable(IOException cause) {
        return new InputException(
                "cannot write to " + path + ": " + SafeFiles.reason(cause) + ". Choose another --out.");
    }

    /** A folder within this one, which then exists. */
    public OutputFolder child(String name) {
        return at(path.resolve(name)).create();
    }

    public void write(String name, byte[] content) {
        SafeFiles.replace(path.resolve(name), content);
    }

    public void write(String name, String text) {
        write(name, text.getBytes(UTF_8));
    }

    public void writeTable(String name, List<String> header, List<? extends List<?>> rows) {
        try (var csv = new CsvTableWriter(path.resolve(name), header)) {
            rows.forEach(csv::row);
            csv.finish();
        }
    }

    public void delete(String name) {
        try {
            Files.deleteIfExists(path.resolve(name));
        } catch (IOException e) {
            throw SafeFiles.failure(path.resolve(name), e);
        }
    }
}
