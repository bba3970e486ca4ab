package v2x.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.emulator.ControllerOverrides;
import v2x.emulator.ControllerProvenance;
import v2x.emulator.LogFolder;
import v2x.emulator.MemoryRun;
import v2x.emulator.ProgramNames;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.Draws;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.results.files.OutputFolder;
import v2x.results.metrics.RunOutputs;
import v2x.world.sumo.traci.SumoSettings;

/** Does runs on several threads, and hands back their results in order, so that no study depends on how many there are. */
public final class ParallelRuns implements AutoCloseable {
    /** How far the threads may get ahead of the slowest run. A killed sweep loses at most these. */
    private static final int WAITING_PER_JOB = 8;

    public static final String PROGRAM_LOG = "controller.log";

    /** Runs a scenario for one task. A run whose result is no longer wanted ends early. */
    public final class ScenarioRunner {
        private final BooleanSupplier unwanted;

        private ScenarioRunner(BooleanSupplier unwanted) {
            this.unwanted = unwanted;
        }

        public Summary run(
                Scenario scenario, RunOutputs outputs, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
            return runner.run(scenario, outputs, frames, orUnwanted(stop));
        }

        /** See {@link MemoryRun#passFrames}. */
        public Ending passFrames(Scenario scenario, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
            return runner.passFrames(scenario, frames, orUnwanted(stop));
        }

        private BooleanSupplier orUnwanted(BooleanSupplier stop) {
            return () -> unwanted.getAsBoolean() || stop.getAsBoolean();
        }
    }

    /** Is told of a study's progress and warnings. */
    public interface StudyListener {
        /** A stage of at most so many runs begins. */
        default void begin(String stage, long runs) {}

        default void step() {}

        /** A part of the study is done, with a result that is worth a line. */
        default void milestone(String message) {}

        default void warn(String message) {}
    }

    private final TypeCatalogue catalogue;
    private final ProgramSettings programSettings;
    private final SumoSettings sumo;
    private final MemoryRun runner;
    private final int jobs;
    private final StudyListener listener;
    private boolean elsewhere;

    public ParallelRuns(TypeCatalogue catalogue, ProgramSettings programSettings, int jobs, StudyListener listener) {
        this(catalogue, programSettings, SumoSettings.DEFAULT, jobs, listener);
    }

    /** Each thread keeps one copy of each of the user's programs running. */
    public ParallelRuns(
            TypeCatalogue catalogue,
            ProgramSettings programSettings,
            SumoSettings sumo,
            int jobs,
            StudyListener listener) {
        this.sumo = sumo;
        this.catalogue = catalogue;
        this.programSettings = programSettings;
        this.jobs = jobs;
        this.listener = listener;
        runner = new MemoryRun(catalogue, programSettings, sumo);
    }

    /** The scenario with these settings, and with the nodes that the user's programs control made external. */
    public Scenario read(ScenarioText text, List<KeyOverride> settings) {
        Scenario scenario = ControllerOverrides.apply(asWritten(text, settings, draws -> {}), programSettings);
        ControllerOverrides.requireServed(scenario, programSettings);
        return scenario;
    }

    /** The same for a point of a sweep, which need not use every program. */
    public ControllerOverrides.Overridden readPoint(ScenarioText text, List<KeyOverride> settings) {
        return readPoint(text, settings, draws -> {});
    }

    /** The same, and tells what the scenario drew from its seed. */
    public ControllerOverrides.Overridden readPoint(
            ScenarioText text, List<KeyOverride> settings, Consumer<Draws> onDrawn) {
        ControllerOverrides.Overridden point =
                ControllerOverrides.applyWhatFits(asWritten(text, settings, onDrawn), programSettings);
        ControllerOverrides.requireServed(point.scenario(), programSettings);
        return point;
    }

    private Scenario asWritten(ScenarioText text, List<KeyOverride> settings, Consumer<Draws> onDrawn) {
        Scenario scenario = text.read(catalogue, ProgramNames.resolve(settings, programSettings, catalogue), onDrawn);
        if (scenario.road() instanceof SumoRoad && !elsewhere) {
            var unusedButChecked = sumo.executable(); // before the study touches its folder
        }
        return scenario;
    }

    /** Says that a cluster will do the runs, so that this machine needs no SUMO. */
    public void runElsewhere() {
        elsewhere = true;
    }

    public ControllerProvenance provenance() {
        return ControllerProvenance.of(programSettings);
    }

    /** {@link #logIn}, and if the study replaces an earlier one, in place of that one's log. */
    public void logAfreshIn(OutputFolder folder) {
        if (folder.replacesEarlier() && Files.isDirectory(folder.path().resolve(RunFiles.LOGS))) {
            folder.delete(RunFiles.LOGS + "/" + PROGRAM_LOG);
        }
        logIn(folder);
    }

    /** From now on, the programs' standard error goes to logs/ in this folder. */
    public void logIn(OutputFolder folder) {
        if (!programSettings.programs().isEmpty()) {
            Path log = folder.child(RunFiles.LOGS).path().resolve(PROGRAM_LOG);
            runner.logProgramsTo(line -> LogFolder.append(log, line + "\n"));
        }
    }

    public TypeCatalogue catalogue() {
        return catalogue;
    }

    public StudyListener listener() {
        return listener;
    }

    /** Makes whatever is under way throw a {@link CancellationException}. Any thread may call this. */
    public void interrupt() {
        runner.interrupt();
    }

    public void stopIfInterrupted() {
        if (runner.interrupted()) {
            throw new CancellationException();
        }
    }

    /**
     * Does {@code work} for each input, and shows {@code goOn} the results in order, in this thread.
     *
     * @return the result at which it said no, if any
     */
    public <I, R> Optional<R> each(Iterator<I> inputs, BiFunction<I, ScenarioRunner, R> work, Predicate<R> goOn) {
        var over = new AtomicBoolean();
        var worker = new ScenarioRunner(over::get);
        var waiting = new ArrayDeque<CompletableFuture<R>>();
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            while (inputs.hasNext() || !waiting.isEmpty()) {
                while (waiting.size() < WAITING_PER_JOB * jobs && inputs.hasNext()) {
                    I input = inputs.next();
                    waiting.add(CompletableFuture.supplyAsync(() -> work.apply(input, worker), pool));
                }
                R result = await(waiting.remove());
                listener.step();
                if (!goOn.test(result)) {
                    return Optional.of(result);
                }
            }
            return Optional.empty();
        } finally {
            waiting.forEach(pending -> pending.cancel(false));
            over.set(true);
            drain(pool);
        }
    }

    private static void drain(ExecutorService pool) {
        pool.shutdown();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The result of the first input, in their order, that has one. */
    public <I, R> Optional<R> first(Iterator<I> inputs, BiFunction<I, ScenarioRunner, Optional<R>> work) {
        return each(inputs, work, Optional::isEmpty).flatMap(found -> found);
    }

    /** Does one task in the caller's thread. */
    public <R> R one(Function<ScenarioRunner, R> work) {
        R result = work.apply(new ScenarioRunner(() -> false));
        stopIfInterrupted();
        return result;
    }

    /** One run in the caller's thread, which ends early once {@code stop} says so. It throws if the run fails. */
    public Summary run(Scenario scenario, RunOutputs outputs, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
        return checked(runner.run(scenario, outputs, frames, stop));
    }

    /** The same, to its end and with all results. */
    public Summary run(Scenario scenario, Consumer<EmuMessage.Frame> frames) {
        return run(scenario, RunOutputs.ALL, frames, () -> false);
    }

    /** The same, with what the vehicles believe in the frames. */
    public Summary watch(Scenario scenario, Consumer<EmuMessage.Frame> frames) {
        return checked(runner.watch(scenario, frames, () -> false));
    }

    /** One run in the caller's thread whose frames have only the motion. It throws if the run fails. */
    public void passFrames(Scenario scenario, Consumer<EmuMessage.Frame> frames, BooleanSupplier stop) {
        var ending = runner.passFrames(scenario, frames, stop);
        stopIfInterrupted();
        if (ending.status() == Status.FAILED) {
            throw new RunFailure("the run failed: " + ending.cause());
        }
    }

    private Summary checked(Summary summary) {
        stopIfInterrupted();
        if (summary.status() == Status.FAILED) {
            throw new RunFailure("the run failed: " + summary.cause());
        }
        return summary;
    }

    /** What ends after an interruption may have been cut short by it, so it does not count. */
    private <R> R await(CompletableFuture<R> future) {
        try {
            R result = future.join();
            stopIfInterrupted();
            return result;
        } catch (CompletionException e) {
            stopIfInterrupted();
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        runner.close();
    }
}
