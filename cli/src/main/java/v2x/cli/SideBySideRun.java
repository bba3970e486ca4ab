package v2x.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.RunObserver;
import v2x.monitor.live.LivePair;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;

/** Carries out the two runs of {@code --against}, each on a thread of its own, and says how both went. */
final class SideBySideRun {
    /** In the names of folders and topics. */
    static final List<String> NAMES = List.of("a", "b");

    private static final List<String> LETTERS = List.of("A", "B");

    /** How a run ended, and where its results are. */
    record EndedRun(Ending ending, Path folder) {}

    /** Performs A, which is side 0, or B. {@code onInterrupt} takes the means to end it early. */
    interface SideLauncher {
        EndedRun perform(int side, RunObserver observer, Consumer<Runnable> onInterrupt);
    }

    private final LivePair pair;
    private final List<Runnable> interrupts = new CopyOnWriteArrayList<>();
    private volatile boolean interrupted;

    SideBySideRun(LivePair pair) {
        this.pair = pair;
    }

    /** Refuses two scenarios that cannot run in step, or that are the same. */
    static void check(Scenario first, Scenario second) {
        if (!first.duration().equals(second.duration())) {
            throw new InputException(
                    "--against changes the duration, but both runs end together. Use --set duration=... for both.");
        }
        if (first.hasLiveApps() || second.hasLiveApps()) {
            throw new InputException(
                    "--against cannot run a scenario with live apps, since an application joins one run. Record a run first, and use its folder.");
        }
        Map<String, byte[]> others = ScenarioWriter.files(second);
        if (ScenarioWriter.files(first).entrySet().stream()
                .allMatch(file -> Arrays.equals(file.getValue(), others.get(file.getKey())))) {
            throw new InputException(
                    "--against changes nothing: the scenario has that value already, or each vehicle overrides it. Give another key or value.");
        }
    }

    /** Ends both at the same simulated time. */
    void interrupt() {
        var unused = pair.halt().thenRunAsync(this::interruptNow);
    }

    private void interruptNow() {
        interrupted = true;
        interrupts.forEach(Runnable::run);
    }

    private void onInterrupt(Runnable interrupt) {
        interrupts.add(interrupt);
        if (interrupted) {
            interrupt.run();
        }
    }

    List<EndedRun> perform(SideLauncher launcher) {
        List<CompletableFuture<EndedRun>> runs = IntStream.range(0, LETTERS.size())
                .mapToObj(side -> CompletableFuture.supplyAsync(
                                () -> launcher.perform(side, pair.observer(side), this::onInterrupt),
                                task -> new Thread(task, "run " + LETTERS.get(side)).start())
                        .whenComplete((ended, problem) -> {
                            // The other would wait for it for ever.
                            if (problem != null || ended.ending().status() != Status.FINISHED) {
                                interruptNow();
                            }
                        }))
                .toList();
        try {
            CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return runs.stream().map(CompletableFuture::join).toList();
    }

    /** Prints both results, and returns the exit status: that of a run that failed, or else the higher one. */
    static int conclude(List<EndedRun> runs, List<String> labels, ResultOptions results, Subcommand command) {
        int status = 0;
        for (int side = 0; side < runs.size(); side++) {
            command.out().println(LETTERS.get(side) + ", " + labels.get(side) + ":");
            status = Math.max(
                    status,
                    results.conclude(runs.get(side).ending(), runs.get(side).folder(), command));
        }
        return runs.stream().anyMatch(run -> run.ending().status() == Status.FAILED)
                ? Status.FAILED.exitCode()
                : status;
    }
}
