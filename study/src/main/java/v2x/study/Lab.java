package v2x.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.core.scenario.RunFiles;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Setting;
import v2x.emulator.MemoryRun;
import v2x.emulator.Provenance;
import v2x.emulator.Takeover;
import v2x.monitor.metrics.Summary;
import v2x.network.program.Programs;
import v2x.network.program.Roles;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;

/** Does runs on several threads, and hands back their results in order, so that no study depends on how many there are. */
public final class Lab implements AutoCloseable {
    /** How far the threads may get ahead of the slowest run. A killed sweep loses at most these. */
    private static final int WAITING_PER_JOB = 8;

    /** One task's way to run scenarios. A run whose result is no longer wanted ends early. */
    public interface Bench {
        Summary run(Scenario scenario, Consumer<Emu.Frame> onlooker, BooleanSupplier enough);

        default Summary run(Scenario scenario) {
            return run(scenario, frame -> {}, () -> false);
        }
    }

    /** Whoever waits for a study. */
    public interface Watcher {
        /** A stage of at most so many runs begins. */
        default void begin(String stage, long runs) {}

        default void step() {}

        default void warn(String message) {}
    }

    private record Pending<I, R>(I input, CompletableFuture<R> result) {}

    private final Catalogue catalogue;
    private final Roles roles;
    private final Programs programs;
    private final MemoryRun runner;
    private final int jobs;
    private final Watcher watcher;
    private volatile @Nullable Path log;
    private volatile boolean interrupted;

    /** {@code roles} are the user's programs, of which each thread keeps one running. */
    public Lab(Catalogue catalogue, Roles roles, int jobs, Watcher watcher) {
        this.catalogue = catalogue;
        this.roles = roles;
        this.jobs = jobs;
        this.watcher = watcher;
        programs = new Programs(roles, this::log);
        runner = new MemoryRun(catalogue, programs);
    }

    /** The scenario with these settings, and with the user's programs in their seats. */
    public Scenario read(ScenarioText text, List<Setting> settings) {
        Scenario scenario = Takeover.apply(text.read(catalogue, settings), roles);
        Takeover.requireServed(scenario, roles);
        return scenario;
    }

    public Provenance provenance() {
        return Provenance.of(roles);
    }

    /** From now on, the programs' standard error goes to logs/ in this folder. */
    public void logIn(OutFolder folder) {
        if (!roles.programs().isEmpty()) {
            log = folder.child(RunFiles.LOGS).path().resolve("controller.log");
        }
    }

    private void log(String line) {
        Path file = log;
        try {
            if (file != null) {
                Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            // A run that fails quotes its program's last lines anyway.
        }
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Watcher watcher() {
        return watcher;
    }

    /** Makes whatever is under way throw a {@link CancellationException}. Any thread may call this. */
    public void interrupt() {
        interrupted = true;
    }

    public void stopIfInterrupted() {
        if (interrupted) {
            throw new CancellationException();
        }
    }

    /** Does {@code work} for each input, and shows {@code goOn} the results in order, in this thread, until it says no. */
    public <I, R> void each(Iterator<I> inputs, BiFunction<I, Bench, R> work, BiPredicate<I, R> goOn) {
        var over = new AtomicBoolean();
        Bench bench = (scenario, onlooker, enough) ->
                runner.run(scenario, onlooker, () -> interrupted || over.get() || enough.getAsBoolean());
        var waiting = new ArrayDeque<Pending<I, R>>();
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            boolean more = true;
            while (more && (inputs.hasNext() || !waiting.isEmpty())) {
                while (waiting.size() < WAITING_PER_JOB * jobs && inputs.hasNext()) {
                    I input = inputs.next();
                    waiting.add(
                            new Pending<>(input, CompletableFuture.supplyAsync(() -> work.apply(input, bench), pool)));
                }
                Pending<I, R> next = waiting.remove();
                R result = await(next.result());
                watcher.step();
                more = goOn.test(next.input(), result);
            }
        } finally {
            waiting.forEach(pending -> pending.result().cancel(false));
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
    public <I, R> Optional<R> first(Iterator<I> inputs, BiFunction<I, Bench, Optional<R>> work) {
        var found = new AtomicReference<Optional<R>>(Optional.empty());
        each(inputs, work, (input, result) -> {
            found.set(result);
            return result.isEmpty();
        });
        return requireNonNull(found.get());
    }

    /** For runs in the caller's thread. One that fails throws. */
    public Bench bench() {
        return (scenario, onlooker, enough) ->
                checked(runner.run(scenario, onlooker, () -> interrupted || enough.getAsBoolean()));
    }

    /** One whole run, in this thread. */
    public Summary run(Scenario scenario, Consumer<Emu.Frame> onlooker) {
        return bench().run(scenario, onlooker, () -> false);
    }

    /** The same, with what the vehicles believe in the frames. */
    public Summary watch(Scenario scenario, Consumer<Emu.Frame> onlooker) {
        return checked(runner.watch(scenario, onlooker, () -> interrupted));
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
        programs.close();
    }
}
