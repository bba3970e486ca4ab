package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.emulator.ControllerProvenance;
import v2x.input.scenario.RunFiles;
import v2x.protocol.Version;
import v2x.results.files.OutputFolder;
import v2x.results.files.RunCommands;
import v2x.results.files.SafeFiles;
import v2x.results.files.SummaryFile;
import v2x.study.FigureFiles;
import v2x.study.ParallelRuns;
import v2x.study.measure.MetricLabels;

/** A sweep's folder: which experiment it holds, and the journals of its runs. Many processes may share one. */
public record SweepFolder(OutputFolder out, SweepManifest manifest) {
    static final String RUNS = "runs.csv";
    static final String SUMMARY = "summary.csv";
    static final String COMPARISON = "comparison.csv";
    static final String TOLERANCE = "tolerance.json";
    public static final String SLURM = "slurm";
    private static final String MANIFEST = RunFiles.SWEEP;
    private static final String PARTS = "parts";
    private static final List<String> RESULTS = List.of(
            RUNS,
            SUMMARY,
            COMPARISON,
            TOLERANCE,
            RunFiles.REPORT,
            RunFiles.CONTROLLERS,
            RunFiles.IMAGES,
            FigureFiles.FOLDER,
            PARTS,
            SLURM);
    private static final Pattern JOURNAL = Pattern.compile("\\d+-of-(\\d{1,5})-.*\\.journal");
    private static final int FORMAT = 1;
    private static final String EARLIER_BUILD =
            " An earlier build began it, and may have read the same scenario otherwise. It"
                    + " started a trace, profile or sine from rest if `speed` was left out; for that, add --set vehicles.ID.speed=0m/s.";

    /**
     * @param fingerprint a hash of all that decides the results
     * @param metrics the labels of the plugins' figures, so that the runs can be joined without the plugins
     * @param idlePrograms for each name of a program, the points that do not use it, in rising order
     * @param earlier what the sweep was before each extension
     */
    record SweepManifest(
            int format,
            String version,
            String fingerprint,
            ControllerProvenance code,
            Experiment experiment,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            Map<String, MetricLabels.FigureLabel> metrics,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            Map<String, List<Integer>> idlePrograms,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SweepStage> earlier) {
        SweepManifest {
            earlier = Objects.requireNonNullElse(earlier, List.of());
        }

        SweepManifest continuing(String heldFingerprint, List<SweepStage> stages) {
            return new SweepManifest(format, version, heldFingerprint, code, experiment, metrics, idlePrograms, stages);
        }
    }

    public static boolean holdsSweep(Path path) {
        return Files.exists(path.resolve(MANIFEST));
    }

    public static SweepFolder read(Path path) {
        try {
            SweepManifest manifest = SummaryFile.JSON
                    .readerFor(SweepManifest.class)
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(path.resolve(MANIFEST).toFile());
            if (manifest != null
                    && manifest.format() == FORMAT
                    && manifest.experiment() != null
                    && manifest.earlier().stream()
                            .allMatch(stage ->
                                    stage != null && stage.isWhole() && stage.isPartOf(manifest.experiment()))) {
                var folder = new SweepFolder(OutputFolder.at(path), manifest);
                manifest.experiment().checkMeasures(folder.labels());
                return folder;
            }
        } catch (IOException | InputException e) {
            // Reported below, like a file of another format.
        }
        throw new InputException(path.resolve(MANIFEST)
                + " is damaged, or was not written by this release of v2x. Run the sweep again in another folder.");
    }

    /**
     * Makes the folder of a new experiment, returns to that of the same one, or extends that of a part of it. Any other is refused.
     *
     * @param hasher gives the fingerprint of a part of the experiment
     */
    static SweepFolder open(
            Path path,
            Experiment experiment,
            ControllerProvenance code,
            Map<String, List<Integer>> idlePrograms,
            SweepFingerprint.Hashes hashes,
            Function<Experiment, SweepFingerprint.Hashes> hasher) {
        var out = OutputFolder.at(path);
        Map<String, MetricLabels.FigureLabel> labels = MetricLabels.installed().declared();
        var manifest = new SweepManifest(
                FORMAT, Version.CURRENT, hashes.current(), code, experiment, labels, idlePrograms, List.of());
        if (!holdsSweep(path)) {
            begin(out, manifest);
        }
        SweepFolder held = read(path);
        List<SweepStage> earlier = held.manifest.earlier();
        if (hashes.include(held.fingerprint())) {
            // The journals carry the fingerprint with which the sweep began.
            return new SweepFolder(out, manifest.continuing(held.fingerprint(), earlier));
        }
        SweepStage stage = SweepStage.of(held);
        if (!stage.isPartOf(experiment)
                || !hasher.apply(stage.cutFrom(experiment)).include(held.fingerprint())) {
            throw new InputException(path + " holds a different experiment: " + difference(held.manifest, manifest)
                    + ". Repeat its command to resume it, or choose another --out."
                    + (held.hasOutdatedRuns() ? EARLIER_BUILD : ""));
        }
        // Shards that start together all write the same here.
        var extended = new SweepFolder(
                out,
                manifest.continuing(
                        hashes.current(),
                        Stream.concat(earlier.stream(), Stream.of(stage)).toList()));
        extended.remember();
        return extended;
    }

    /**
     * The seeds of an experiment together with the folder's, if it adds to those. Once a sweep is extended, a command with a part of its seeds resumes it, since that may be the command that extended it.
     */
    SeedRange seedsWith(SeedRange wanted) {
        SeedRange own = experiment().seedRange();
        return own.adjoins(wanted)
                        && (!own.contains(wanted) || !manifest.earlier().isEmpty())
                ? own.joinedWith(wanted)
                : wanted;
    }

    private boolean hasOutdatedRuns() {
        try (JournalReader recorded = recorded()) {
            return LongStream.range(0, experiment().runs())
                    .anyMatch(run ->
                            recorded.of(run).filter(SweepRunResult::outdated).isPresent());
        }
    }

    /** Shards that start together all come here, and whichever is first writes the manifest. */
    private static void begin(OutputFolder out, SweepManifest manifest) {
        try {
            out.without(RESULTS);
            if (OutputFolder.holdsRun(out.path())) {
                throw new InputException(out.path() + " holds a run that has no report yet. Choose another --out.");
            }
            out.create();
            SafeFiles.createNew(
                    out.path().resolve(MANIFEST), SummaryFile.json(manifest).getBytes(UTF_8));
        } catch (InputException e) {
            if (!holdsSweep(out.path())) {
                throw e;
            }
        }
    }

    private static String difference(SweepManifest held, SweepManifest now) {
        Experiment wanted = now.experiment();
        Experiment old = held.experiment();
        if (!held.version().equals(Version.CURRENT)) {
            return "v2x " + held.version() + " began it";
        }
        if (old.endsAtFirstMiss() != wanted.endsAtFirstMiss()) {
            return "it is one of v2x " + (old.endsAtFirstMiss() ? "tolerance" : "sweep");
        }
        SeedRange seeds = old.seedRange();
        if (!wanted.seedRange().contains(seeds)) {
            return "it has " + seeds.count() + " seeds, " + seeds.first() + " to " + seeds.last()
                    + (seeds.adjoins(wanted.seedRange()) ? "" : ", and more must adjoin those");
        }
        if (!new SweepStage(held.fingerprint(), old.labels(), seeds).hasValuesIn(wanted)) {
            return "it varies other keys or values. To add values, list them together with its own, in their order";
        }
        if (!old.requirements().all().equals(wanted.requirements().all())) {
            return "it requires " + old.requirements();
        }
        if (!old.vehicleMeasures().equals(wanted.vehicleMeasures())) {
            return "it records other figures of single vehicles";
        }
        if (!old.outputs().equals(wanted.outputs())) {
            return "it computes "
                    + (old.columns().isEmpty()
                            ? "all columns"
                            : "only what --columns " + String.join(",", old.columns()) + " and its plots need");
        }
        if (!held.code().equals(now.code())) {
            return "a controller's command, one of its files or a plugin has changed";
        }
        return "the scenario, a setting or a file that they name has changed";
    }

    public Experiment experiment() {
        return manifest.experiment();
    }

    /** A hash of all that decides the results. */
    public String fingerprint() {
        return manifest.fingerprint();
    }

    public boolean hasAllRuns() {
        try (JournalReader recorded = recorded()) {
            return LongStream.range(0, experiment().runs())
                    .allMatch(run -> recorded.of(run).isPresent());
        }
    }

    /** Takes over the journals and logs of the same experiment, which was run elsewhere. */
    public SweepFolder addRunsOf(SweepFolder other) {
        if (!other.fingerprint().equals(fingerprint())) {
            throw new InputException(path() + " holds a different experiment: " + difference(manifest, other.manifest)
                    + ". Fetch into another --out, and check that the image is of this build of v2x.");
        }
        for (Path journal : other.journals()) {
            Path own = out.child(PARTS).path().resolve(journal.getFileName());
            // A journal only grows.
            if (journal.toFile().length() > own.toFile().length()) {
                SafeFiles.replace(own, draft -> Files.copy(journal, draft));
            }
        }
        Path log = other.path().resolve(RunFiles.LOGS).resolve(ParallelRuns.PROGRAM_LOG);
        if (Files.exists(log)) {
            SafeFiles.replace(
                    out.child(RunFiles.LOGS).path().resolve("cluster-" + ParallelRuns.PROGRAM_LOG),
                    draft -> Files.copy(log, draft));
        }
        return this;
    }

    /** The command that repeats one run, in processes. */
    String command(int point, int seed) {
        return new RunCommands(experiment().workingFolder()).line(runArguments(point, seed));
    }

    List<String> runArguments(int point, int seed) {
        Map<String, List<Integer>> idlePoints = Objects.requireNonNullElse(manifest.idlePrograms(), Map.of());
        List<String> idle = idlePoints.entrySet().stream()
                .filter(program -> Collections.binarySearch(program.getValue(), point) >= 0)
                .map(Map.Entry::getKey)
                .toList();
        return experiment().runArguments(point, seed, idle);
    }

    MetricLabels labels() {
        return new MetricLabels(Objects.requireNonNullElse(manifest.metrics(), Map.of()));
    }

    public Path path() {
        return out.path();
    }

    /** Keeps this command's plots and paths for a later {@code v2x report}. */
    public void remember() {
        out.write(MANIFEST, SummaryFile.json(manifest));
        manifest.code().write(out.path(), manifest.experiment().workingFolder());
    }

    /** No two processes write one file, so nothing needs a lock, which a cluster's file system may lack. */
    RunJournal newJournal(Shard shard) {
        String name = shard.index() + "-of-" + shard.count() + "-" + UUID.randomUUID() + ".journal";
        return new RunJournal(out.child(PARTS).path().resolve(name), manifest.fingerprint());
    }

    JournalReader recorded() {
        var numbering = new LinkedHashMap<String, LongUnaryOperator>();
        numbering.put(manifest.fingerprint(), run -> run);
        manifest.earlier().forEach(stage -> numbering.put(stage.fingerprint(), stage.numbersIn(experiment())));
        return new JournalReader(journals(), numbering);
    }

    /** Into how many shards the sweep was split, going by its journals. */
    int shards() {
        return journals().stream()
                .map(path -> JOURNAL.matcher(String.valueOf(path.getFileName())))
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .reduce(1, Math::max);
    }

    private List<Path> journals() {
        Path parts = out.path().resolve(PARTS);
        if (!Files.isDirectory(parts)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(parts)) {
            return files.filter(path ->
                            JOURNAL.matcher(String.valueOf(path.getFileName())).matches())
                    .toList();
        } catch (IOException e) {
            throw new InputException(parts + " cannot be read: " + SafeFiles.reason(e) + ".");
        }
    }
}
