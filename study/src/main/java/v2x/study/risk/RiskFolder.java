package v2x.study.risk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.ControllerProvenance;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.network.transport.RunFailure;
import v2x.results.files.OutputFolder;
import v2x.results.files.SafeFiles;
import v2x.results.files.SummaryFile;
import v2x.study.FigureFiles;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.RunJournal;
import v2x.study.sweep.SweepFolder;

/**
 * The folder of {@code v2x risk}: which study it holds, a journal of the finished estimates for each process, and one
 * of the runs of each estimate that is under way. Many processes may share it.
 */
public record RiskFolder(OutputFolder out, RiskManifest manifest) {
    static final String ANSWER = "risk.json";
    static final String TABLE = "risk.csv";
    static final String FAILURES = "failures";
    static final String BROKEN_RUN = "broken-run";

    private static final String MANIFEST = RunFiles.RISK;
    private static final String PARTS = "parts";
    private static final String ESTIMATES = "estimates-";
    private static final List<String> RESULTS = List.of(
            ANSWER,
            TABLE,
            FAILURES,
            BROKEN_RUN,
            PARTS,
            RunFiles.REPORT,
            RunFiles.SWEEP,
            RunFiles.SUMMARY,
            RunFiles.CONTROLLERS,
            FigureFiles.FOLDER,
            SweepFolder.SLURM);
    static final int FORMAT = 1;

    /**
     * @param fingerprint a hash of all that decides an estimate. Their number does not, so it may be raised
     * @param fixedDraws what draws from the root seed alone, such as "SUMO"
     */
    record RiskManifest(
            int format,
            String version,
            String fingerprint,
            ControllerProvenance code,
            Experiment experiment,
            RiskSettings settings,
            List<String> fixedDraws) {}

    /**
     * A failing run that lies in the folder.
     *
     * @param flags what else {@code v2x run} needs to repeat it
     */
    record SavedFailure(String file, String digest, List<String> missed, List<String> flags) {}

    record FinishedEstimate(
            int point,
            int number,
            SplittingEstimate estimate,
            @Nullable SavedFailure saved) {}

    /** {@code number} counts an estimate's runs from 0. */
    record FinishedTrial(long number, TrialScore score) {}

    public static boolean holdsStudy(Path path) {
        return Files.exists(path.resolve(MANIFEST));
    }

    public static RiskFolder read(Path path) {
        try {
            RiskManifest manifest =
                    SummaryFile.JSON.readValue(path.resolve(MANIFEST).toFile(), RiskManifest.class);
            if (manifest != null
                    && manifest.format() == FORMAT
                    && Stream.of(
                                    manifest.version(),
                                    manifest.fingerprint(),
                                    manifest.code(),
                                    manifest.experiment(),
                                    manifest.settings(),
                                    manifest.fixedDraws())
                            .allMatch(Objects::nonNull)) {
                return new RiskFolder(OutputFolder.at(path), manifest);
            }
        } catch (IOException | InputException e) {
            // Reported below, like a file of another format.
        }
        throw new InputException(path.resolve(MANIFEST)
                + " is damaged, or was not written by this release of v2x. Run v2x risk again in another folder.");
    }

    /** Makes the folder of a new study, or returns to that of the same one. Of shards that start together, any may be first. */
    static RiskFolder open(Path path, RiskManifest manifest) {
        var out = OutputFolder.at(path);
        try {
            if (!holdsStudy(path)) {
                out.without(RESULTS).create();
                SafeFiles.createNew(
                        path.resolve(MANIFEST), SummaryFile.json(manifest).getBytes(UTF_8));
            }
        } catch (InputException e) {
            if (!holdsStudy(path)) {
                throw e;
            }
        }
        RiskManifest held = read(path).manifest();
        if (!held.fingerprint().equals(manifest.fingerprint())) {
            throw new InputException(path + " holds a different study: " + difference(held, manifest)
                    + ". Repeat its command to resume it, or choose another --out.");
        }
        int answered = estimatesAnswered(path);
        if (manifest.settings().estimates() < answered) {
            throw new InputException(path + " holds an answer from " + answered
                    + " estimates, which fewer would replace. Add --estimates " + answered
                    + " or more, or choose another --out.");
        }
        return new RiskFolder(out, manifest);
    }

    /** Zero without an answer that can be read. The manifest may ask for more than were ever finished. */
    private static int estimatesAnswered(Path path) {
        try {
            return SummaryFile.JSON
                    .readTree(path.resolve(ANSWER).toFile())
                    .findPath("estimates")
                    .size();
        } catch (IOException e) {
            return 0;
        }
    }

    private static String difference(RiskManifest held, RiskManifest now) {
        RiskSettings old = held.settings();
        if (!held.version().equals(now.version())) {
            return "v2x " + held.version() + " began it";
        }
        if (!now.settings().equals(new RiskSettings(now.settings().estimates(), old.runs(), old.floor(), old.seed()))) {
            return "it has --runs " + old.runs() + " --floor " + RiskText.number(old.floor()) + " --seed " + old.seed();
        }
        if (!held.experiment().labels().equals(now.experiment().labels())) {
            return "it varies other keys or values";
        }
        if (!held.experiment()
                .requirements()
                .all()
                .equals(now.experiment().requirements().all())) {
            return "it requires " + held.experiment().requirements();
        }
        return held.code().equals(now.code())
                ? "the scenario, a setting or a file that they name has changed"
                : "a controller's command, one of its files or a plugin has changed";
    }

    /** Keeps this command's number of estimates for a later {@code v2x report}. */
    public void remember() {
        out.write(MANIFEST, SummaryFile.json(manifest));
        manifest.code().write(out.path(), manifest.experiment().workingFolder());
    }

    /** For each point, its finished estimates by number. Any beyond the number that is wanted are left out. */
    List<SortedMap<Integer, FinishedEstimate>> estimates() {
        List<SortedMap<Integer, FinishedEstimate>> byPoint = Stream.<SortedMap<Integer, FinishedEstimate>>generate(
                        TreeMap::new)
                .limit(manifest.experiment().points())
                .toList();
        readAll(ESTIMATES, FinishedEstimate.class, each -> {
            if (each.number() < manifest.settings().estimates() && each.point() < byPoint.size()) {
                byPoint.get(each.point()).merge(each.number(), each, (one, other) -> one.saved() == null ? other : one);
            }
        });
        return byPoint;
    }

    RunJournal newEstimateJournal() {
        return newJournal(ESTIMATES);
    }

    Map<Long, TrialScore> trials(int point, int estimate) {
        var byNumber = new HashMap<Long, TrialScore>();
        readAll(
                trialsPrefix(point, estimate),
                FinishedTrial.class,
                trial -> byNumber.put(trial.number(), trial.score()));
        return byNumber;
    }

    RunJournal newTrialJournal(int point, int estimate) {
        return newJournal(trialsPrefix(point, estimate));
    }

    void deleteTrials(int point, int estimate) {
        journals(trialsPrefix(point, estimate)).forEach(path -> out.delete(PARTS + "/" + path.getFileName()));
    }

    private static String trialsPrefix(int point, int estimate) {
        return "runs-" + point + "-" + estimate + "-";
    }

    /** No two processes write one file, so nothing needs a lock. */
    private RunJournal newJournal(String prefix) {
        return new RunJournal(
                out.child(PARTS).path().resolve(prefix + UUID.randomUUID() + ".journal"),
                manifest.fingerprint() + prefix);
    }

    private <T> void readAll(String prefix, Class<T> type, Consumer<T> each) {
        for (Path path : journals(prefix)) {
            // This reader replaces a torn character, where that of Files would throw.
            try (var lines = new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8))) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    RunJournal.parse(line, manifest.fingerprint() + prefix, type)
                            .ifPresent(each);
                }
            } catch (NoSuchFileException e) {
                // Another process has just finished that estimate.
            } catch (IOException e) {
                throw new RunFailure("cannot read " + path + ": " + SafeFiles.reason(e) + ".", e);
            }
        }
    }

    private List<Path> journals(String prefix) {
        Path parts = out.path().resolve(PARTS);
        if (!Files.isDirectory(parts)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(parts)) {
            return files.filter(path -> String.valueOf(path.getFileName()).matches(prefix + ".*\\.journal"))
                    .toList();
        } catch (IOException e) {
            throw new InputException(parts + " cannot be read: " + SafeFiles.reason(e) + ".");
        }
    }

    /** Writes a scenario under a name, with the files that it names beside it, and returns its path in this folder. */
    String saveScenario(String folder, String name, Scenario scenario) {
        OutputFolder place = out.child(folder);
        ScenarioWriter.files(scenario).forEach((file, content) -> {
            String saved = file.equals(RunFiles.SCENARIO) ? name : file;
            if (!SafeFiles.holds(place.path().resolve(saved), content)) {
                place.write(saved, content);
            }
        });
        return folder + "/" + name;
    }
}
