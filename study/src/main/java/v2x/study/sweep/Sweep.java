package v2x.study.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import v2x.core.InputException;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.Scenario;
import v2x.emulator.ControllerOverrides;
import v2x.emulator.ControllerProvenance;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.Draws;
import v2x.input.config.InputErrors;
import v2x.input.scenario.CoverageChecks;
import v2x.input.scenario.SumoWarnings;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.Version;
import v2x.results.metrics.LoggedFigure;
import v2x.results.metrics.RunOutputs;
import v2x.study.ParallelRuns;
import v2x.study.PreparedScenarios;
import v2x.study.ScenarioText;
import v2x.study.analysis.DelayWarnings;
import v2x.study.analysis.SpeedWarnings;
import v2x.study.measure.MetricLabels;
import v2x.study.measure.SummaryValues;
import v2x.study.measure.UnloggedFigures;

/** Validates an experiment, and does those of its runs that its folder lacks. */
public final class Sweep {
    private static final int MOST_MISTAKES = 20;
    private static final int MOST_FAILURES_SHOWN = 3;
    private static final String WITHOUT_APPS = "a study opens no endpoints, so no application sends in these runs."
            + " To include their messages, record them with v2x run, and give that run's folder as the scenario.";

    /** So many of a run's draws get a column of runs.csv. */
    private static final int MOST_DRAWS_SHOWN = 100;

    /** Opening a folder may add that one's seeds. */
    private Experiment experiment;

    private final ParallelRuns runs;
    private final Function<String, ScenarioText> finder;
    private final Map<String, ScenarioText> textByName = new ConcurrentHashMap<>();
    private final PreparedScenarios scenarios;
    private boolean rerunOutdated;
    private boolean begunByRelease;
    private boolean loggedNamesChecked;
    private long failures;
    private long outdated;
    /** The first run that is not needed. */
    private long end;

    /** {@code finder} gives the scenario that a name stands for. */
    public Sweep(Experiment experiment, ParallelRuns runs, Function<String, ScenarioText> finder) {
        this.experiment = experiment;
        this.runs = runs;
        this.finder = finder;
        scenarios = new PreparedScenarios((point, seed, onDrawn) -> read(this.experiment.point(point), seed, onDrawn));
        end = experiment.runs();
    }

    Scenario scenario(int index, int seed) {
        return scenarios.of(index, seed, draws -> {}).scenario();
    }

    private ControllerOverrides.Overridden read(Experiment.SweepPoint point, long seed, Consumer<Draws> onDrawn) {
        return runs.readPoint(textByName.computeIfAbsent(point.scenario(), finder), point.settings(seed), onDrawn);
    }

    /** A point with the first seed, as it is validated and hashed. */
    private record FirstReading(ControllerOverrides.Overridden overridden, Draws draws) {}

    private FirstReading readFirst(Experiment of, int point) {
        var draws = new ArrayList<Draws>();
        return new FirstReading(read(of.point(point), of.seedRange().first(), draws::add), draws.get(0));
    }

    private static SweepFingerprint fingerprint(Experiment of, ControllerProvenance code) {
        var plan = new ArrayList<Object>(List.of(
                Version.CURRENT,
                code.lines(),
                of.labels(),
                of.seedRange(),
                of.requirements().texts(),
                of.vehicleMeasures(),
                of.endsAtFirstMiss()));
        if (!of.outputs().equals(RunOutputs.ALL)) {
            plan.add(List.of(
                    of.outputs().digest(), of.outputs().links(), of.outputs().traffic()));
        }
        return new SweepFingerprint(plan);
    }

    private SweepFingerprint.Hashes hashesOf(Experiment part, ControllerProvenance code) {
        SweepFingerprint fingerprint = fingerprint(part, code);
        for (int point = 0; point < part.points(); point++) {
            runs.stopIfInterrupted();
            FirstReading first = readFirst(part, point);
            fingerprint.add(first.overridden().scenario(), first.draws());
        }
        return fingerprint.finish();
    }

    /** Validates every point, and only then touches the folder. */
    public SweepFolder open(Path path) {
        experiment.checkMeasures(MetricLabels.installed());
        ControllerProvenance code = runs.provenance();
        if (SweepFolder.holdsSweep(path)) {
            experiment =
                    experiment.with(experiment.factors(), SweepFolder.read(path).seedsWith(experiment.seedRange()));
            end = experiment.runs();
        }
        SweepFingerprint fingerprint = fingerprint(experiment, code);
        var pointByMistake = new LinkedHashMap<String, Integer>();
        int[] hashes = new int[experiment.points()];
        var notes = new LinkedHashSet<String>();
        var programs = new ProgramUse();
        var delays = new DelayWarnings();
        boolean anyExternal = false;
        boolean anyRadio = false;
        for (int point = 0; point < experiment.points() && pointByMistake.size() < MOST_MISTAKES; point++) {
            runs.stopIfInterrupted();
            try {
                FirstReading first = readFirst(experiment, point);
                programs.add(point, first.overridden());
                Scenario scenario = first.overridden().scenario();
                anyRadio |= scenario.network().radio() != null;
                anyExternal |= !ExternalSpec.nodesIn(scenario).isEmpty();
                SummaryValues.checkVehicles(experiment.vehicleMeasures(), scenario);
                notes.addAll(scenario.notes());
                notes.addAll(SumoWarnings.of(scenario));
                notes.addAll(SpeedWarnings.of(scenario));
                lossWarning(scenario).ifPresent(notes::add);
                CoverageChecks.warning(scenario).ifPresent(notes::add);
                if (scenario.hasLiveApps()) {
                    notes.add(WITHOUT_APPS);
                }
                delays.add(scenario);
                hashes[point] = fingerprint.add(scenario, first.draws());
            } catch (InputException e) {
                pointByMistake.putIfAbsent(e.getMessage(), point);
            }
        }
        experiment = experiment.withSharedRadio(anyRadio);
        if (pointByMistake.isEmpty()) {
            pointByMistake.putAll(programs.pointByMistake());
        }
        if (!pointByMistake.isEmpty()) {
            throw refusal(pointByMistake);
        }
        if (!anyExternal) {
            refuseLoggedFigures();
        }
        warnOfOverriddenLaws(code);
        experiment.factors().forEach(factor -> checkEffect(factor, hashes));
        delays.warning().ifPresent(notes::add);
        notes.forEach(runs.listener()::warn);
        SweepFingerprint.Hashes whole = fingerprint.finish();
        SweepFolder folder = SweepFolder.open(
                path, experiment, code, programs.idlePointsByName(), whole, part -> hashesOf(part, code));
        begunByRelease = folder.fingerprint().equals(whole.released());
        runs.logIn(folder.out());
        return folder;
    }

    /** A curve over network.loss, or its limit, reads as one over all the loss. */
    private Optional<String> lossWarning(Scenario scenario) {
        if (experiment.names().stream().noneMatch(name -> name.matches("network\\.loss(\\.mean)?"))) {
            return Optional.empty();
        }
        if (scenario.network().dropOnly()) {
            return Optional.of("network.drop_only lets network.loss lose nothing. Add --set network.drop_only=false.");
        }
        return Optional.ofNullable(scenario.network().radio())
                .map(radio -> "network.loss comes on top of what network.radio loses, so more is lost than its value"
                        + " says, even at 0%. runs.csv has the whole in messages.lost.");
    }

    private void refuseLoggedFigures() {
        Optional<LoggedFigure> logged =
                UnloggedFigures.logged(experiment.measures().stream()).findFirst();
        if (logged.isPresent()) {
            throw new InputException(InputErrors.quote(logged.get().path())
                    + " is a number that a program logs, but no point has a program. Add --controller.");
        }
    }

    /** The leader's law would still differ between the points, so their scenarios do not give this away. */
    private void warnOfOverriddenLaws(ControllerProvenance code) {
        boolean variesLaw = experiment.factors().stream()
                .flatMap(factor -> factor.levels().stream())
                .flatMap(level -> level.settings().stream())
                .anyMatch(setting -> setting.path().matches("(?i)(defaults|platoon)\\.controller(\\.type)?")
                        && !setting.value().contains("external"));
        if (variesLaw
                && code.controllers().stream()
                        .anyMatch(program -> program.nodes().equals(ProgramSpec.FOLLOWERS))) {
            runs.listener()
                    .warn("--controller followers=... drives the followers at every point, whichever law is chosen."
                            + " To compare the program with laws, name it: --controller mine=COMMAND --vary"
                            + " defaults.controller=acc,mine.");
        }
    }

    /** A key that is overridden would give a flat curve, or a limit that means nothing. */
    private void checkEffect(Factor factor, int[] hashes) {
        int levels = factor.levels().size();
        int stride = experiment.stride(factor);
        if (levels > 1
                && IntStream.range(0, hashes.length)
                        .allMatch(point -> hashes[point] == hashes[point - point / stride % levels * stride])) {
            String problem = "every value of " + InputErrors.quote(factor.name()) + " gives the same scenario."
                    + " Look for a flag, another varied key or a vehicle's own key that overrides it.";
            if (experiment.endsAtFirstMiss()) {
                throw new InputException(problem);
            }
            runs.listener().warn(problem);
        }
    }

    private InputException refusal(Map<String, Integer> pointByMistake) {
        String mistakes = pointByMistake.keySet().stream()
                .flatMap(String::lines)
                .distinct()
                .collect(Collectors.joining("\n"));
        List<String> first = experiment.assignments(Collections.min(pointByMistake.values()));
        return new InputException(mistakes
                + (first.isEmpty()
                        ? ""
                        : "\nNothing was run. The first point with a mistake is " + String.join(", ", first) + "."));
    }

    /** The files that its points have read, once it is open. */
    public List<Path> sources() {
        return textByName.values().stream()
                .flatMap(text -> text.sources().stream())
                .sorted()
                .toList();
    }

    /** Whether the open folder has the release's fingerprint, which the journals of a new folder would not match. */
    public boolean begunByRelease() {
        return begunByRelease;
    }

    /** Whether runs that an earlier build did count as missing. */
    public void rerunOutdated(boolean wanted) {
        rerunOutdated = wanted;
    }

    /** Says how many of the shard's runs were kept although an earlier build did them, if any were. */
    public Optional<String> outdated() {
        return OutdatedRuns.warning(outdated, "this shard's runs");
    }

    /** Does the shard's missing runs, and returns how many those were. */
    public long run(SweepFolder folder, Shard shard, boolean retryFailed) {
        long missing;
        try (JournalReader recorded = folder.recorded()) {
            missing = missing(recorded, shard, retryFailed, kept -> outdated += kept.outdated() ? 1 : 0)
                    .count();
        }
        if (missing == 0) {
            return 0;
        }
        runs.listener().begin(experiment.endsAtFirstMiss() ? "Runs, at most" : "Runs", missing);
        long[] done = {0};
        try (JournalReader recorded = folder.recorded();
                RunJournal journal = folder.newJournal(shard)) {
            runs.each(missing(recorded, shard, retryFailed, kept -> {}).iterator(), this::perform, outcome -> {
                journal.add(outcome);
                done[0]++;
                shortenAfter(outcome);
                checkLoggedNames(outcome);
                if (!outcome.finished() && ++failures <= MOST_FAILURES_SHOWN) {
                    runs.listener()
                            .warn("the run of " + experiment.describe(outcome.run()) + " failed: " + outcome.cause());
                }
                return outcome.run() + 1 < end;
            });
        }
        return done[0];
    }

    /** Warns at the first run that logs, so that nobody waits for a long sweep to learn of a misspelt name. */
    private void checkLoggedNames(SweepRunResult outcome) {
        Set<String> present = outcome.numbers().keySet();
        if (!loggedNamesChecked
                && UnloggedFigures.logged(present.stream()).findAny().isPresent()) {
            loggedNamesChecked = true;
            UnloggedFigures.first(experiment.measures(), present)
                    .ifPresent(problem -> runs.listener()
                            .warn("the run of " + experiment.describe(outcome.run()) + " lacks " + problem));
        }
    }

    /** How many of the runs just done have failed. */
    public long failures() {
        return failures;
    }

    /** The shard's runs that the journals lack. A recorded run may bring the sweep's end forward on the way. */
    private LongStream missing(
            JournalReader recorded, Shard shard, boolean retryFailed, Consumer<SweepRunResult> onKept) {
        return LongStream.iterate(shard.index(), run -> run < end, run -> run + shard.count())
                .filter(run -> {
                    Optional<SweepRunResult> outcome = recorded.of(run)
                            .filter(held -> held.finished() ? !(rerunOutdated && held.outdated()) : !retryFailed);
                    outcome.ifPresent(onKept.andThen(this::shortenAfter));
                    return outcome.isEmpty();
                });
    }

    private void shortenAfter(SweepRunResult outcome) {
        end = Math.min(end, experiment.endAfter(outcome));
    }

    private SweepRunResult perform(long run, ParallelRuns.ScenarioRunner worker) {
        var drawn = new LinkedHashMap<String, String>();
        // The draws of many vehicles must not crowd out those of the events or the network.
        Consumer<Draws> keep = draws -> draws.all().stream()
                .sorted(Comparator.comparing(draw -> draw.path().startsWith("vehicles.")))
                .limit(MOST_DRAWS_SHOWN)
                .forEach(draw -> drawn.put(draw.path(), draw.plain()));
        return perform(run, worker, keep).withDrawn(drawn);
    }

    private SweepRunResult perform(long run, ParallelRuns.ScenarioRunner worker, Consumer<Draws> onDrawn) {
        try {
            Scenario scenario = scenarios
                    .of(experiment.pointOf(run), experiment.seedOf(run), onDrawn)
                    .scenario();
            RunOutputs outputs = experiment.outputs();
            Summary summary = worker.run(scenario, outputs, frame -> {}, () -> false);
            if (summary.status() != Status.FINISHED) {
                return SweepRunResult.failed(run, String.valueOf(summary.cause()));
            }
            Map<String, Double> numbers = SummaryValues.of(summary, experiment.vehicleMeasures());
            numbers.keySet().removeIf(name -> !outputs.gives(name));
            return SweepRunResult.finished(run, summary.digest(), numbers);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            return SweepRunResult.failed(run, RunFailure.describe(e));
        }
    }
}
