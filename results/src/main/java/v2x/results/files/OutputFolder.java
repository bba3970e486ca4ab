package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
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
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.results.metrics.RunMetrics;

/**
 * The folder for the results of a run or a study. It replaces nothing but the files of an earlier one of the same kind,
 * and those only when told to. Choosing a folder changes nothing on disk. From {@link #claim} to {@link #close}, no
 * other command can claim it.
 */
public final class OutputFolder implements AutoCloseable {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);
    private static final int LONGEST_STEM = 60;

    private Path path;
    /** Whether it must not exist yet, and so takes a number after its name if it does. */
    private boolean mustBeNew;

    private boolean madeHere;
    private boolean force;
    private boolean replacesEarlier;
    /** Throws if the folder holds something that is in the way. */
    private Runnable check = () -> {};

    private @Nullable FolderLock lock;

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
        return at(path).checked(force, folder -> {
            if (!Files.exists(path)) {
                return;
            }
            Map<String, byte[]> saved = scenarioFiles.get();
            // Looked for first, since those of a run that begins just now appear after its summary.
            List<String> present = Stream.of(RunFiles.ALL, saved.keySet(), List.of(RunFiles.SWEEP, RunFiles.RISK))
                    .flatMap(Collection::stream)
                    .filter(name -> Files.exists(path.resolve(name)))
                    .filter(name -> !SafeFiles.holds(path.resolve(name), saved.get(name)))
                    .toList();
            folder.without(holdsRun(path) ? folder.replacing("a run", saved) : present);
        });
    }

    /**
     * This folder, if a study can use it.
     *
     * @param mark the file by which a folder is known to hold a study of this kind
     * @param others the other files and folders that it will write, but for the scenario's
     */
    public static OutputFolder forStudy(
            Path path, boolean force, String mark, Collection<String> others, Map<String, byte[]> scenarioFiles) {
        List<String> all = Stream.of(others, scenarioFiles.keySet(), List.of(RunFiles.SWEEP, RunFiles.RISK))
                .flatMap(Collection::stream)
                .toList();
        return at(path).checked(
                        force,
                        folder -> folder.without(
                                Files.exists(path.resolve(mark)) ? folder.replacing(mark, scenarioFiles) : all));
    }

    private OutputFolder checked(boolean mayReplace, Consumer<OutputFolder> rule) {
        force = mayReplace;
        check = () -> rule.accept(this);
        check.run();
        return this;
    }

    public static boolean holdsRun(Path path) {
        try {
            return SummaryFile.read(path).format() > 0;
        } catch (InputException noRun) {
            return false;
        }
    }

    /** Returns the names that are in the way even so. */
    private List<String> replacing(String earlier, Map<String, byte[]> scenarioFiles) {
        if (!force) {
            throw alreadyHolds(earlier);
        }
        replacesEarlier = true;
        return ScenarioCopies.conflicts(path, scenarioFiles);
    }

    /** Whether it holds earlier results, which are to be replaced. */
    public boolean replacesEarlier() {
        return replacesEarlier;
    }

    private InputException alreadyHolds(String earlier) {
        return new InputException(
                path + " already holds " + earlier + ". Choose another --out, or add --force to replace it.");
    }

    /** Makes the folder and takes it for this command alone, unless another has it or has filled it since it was chosen. */
    public OutputFolder claim() {
        if (lock != null) {
            return this;
        }
        try {
            make();
            lock = FolderLock.acquire(path);
        } catch (IOException e) {
            throw unwritable(e);
        }
        if (lock == null) {
            throw new InputException(
                    "another v2x is writing to " + path + ". Wait for it to end, or choose another --out.");
        }
        try {
            check.run();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        return this;
    }

    /** Ends the claim. */
    @Override
    public void close() {
        if (lock != null) {
            lock.close();
            lock = null;
        }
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
        String[] names = path.toFile().list();
        if (madeHere && names != null && Stream.of(names).allMatch(FolderLock.FILE::equals)) {
            close();
            var unused = path.toFile().delete();
        }
    }

    /** Claims the folder, empties it of the earlier run, and marks it as a run that has not finished. */
    public Path beginRun(Scenario scenario, String mode) {
        claim();
        Summary unfinished = new RunMetrics(scenario).summary(mode, RunRecorder.UNFINISHED);
        if (replacesEarlier) {
            SummaryFile.write(path, unfinished);
        } else if (!SummaryFile.createNew(path, unfinished)) {
            throw alreadyHolds("a run"); // on a file system without locks, this is what keeps a second run out
        }
        try {
            EarlierResults.removeRun(path);
            Files.createDirectories(path.resolve(RunFiles.LOGS));
            if (replacesEarlier) {
                // Now, since the run may fail before its monitor starts.
                ScenarioCopies.save(path, ScenarioWriter.files(scenario));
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
        SafeFiles.delete(path.resolve(name));
    }
}
