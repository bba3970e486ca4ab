package v2x.monitor.live;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.ViewSettings;
import v2x.monitor.RunObserver;
import v2x.monitor.metrics.Summary;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;

/**
 * Two runs under way, in step. Both conductors stay paused, and are stepped on together. A control is passed on only while
 * both stand at the same time, so it becomes the same event in each.
 */
public final class LivePair extends PageView {
    private static final int MOST_WAITING_COMMANDS = 64;
    private static final long LONGEST_HALT_S = 5;
    private static final List<String> PHASES =
            List.of("failed", "starting", "running", "paused", "interrupted", "finished");

    private record WaitingCommand(PageCommand command, CompletableFuture<Void> done) {}

    private final List<String> labels;
    private final List<PairedRun> runs;
    private final ArrayDeque<WaitingCommand> waiting = new ArrayDeque<>();
    private CompletableFuture<Void> underWay = CompletableFuture.completedFuture(null);
    private @Nullable CompletableFuture<Boolean> halted;
    private @Nullable PairClock clock;
    private long targetNanos;
    private boolean ended;

    /** {@code restart} asks for both runs to begin again. */
    public LivePair(List<String> labels, Runnable restart) {
        this.labels = List.copyOf(labels);
        runs = labels.stream()
                .map(label -> new PairedRun(new LiveView(false, restart)))
                .toList();
    }

    /** For the monitor of A, which is side 0, or of B. */
    public RunObserver observer(int side) {
        return runs.get(side);
    }

    /** Forgets the last runs, while the next ones start. */
    public synchronized void clear() {
        runs.forEach(PairedRun::clear);
        clock = null;
        halted = null;
        targetNanos = 0;
        ended = false;
    }

    /** Both runs are over, whether or not their monitors said so. */
    public synchronized void over() {
        runs.forEach(run -> run.view.over());
        end();
    }

    /** Steps no further, and completes once both stand at the same time, or one is stuck. */
    public synchronized CompletableFuture<Boolean> halt() {
        if (halted == null) {
            halted = clock == null || ended
                    ? CompletableFuture.completedFuture(false)
                    : new CompletableFuture<Boolean>().completeOnTimeout(false, LONGEST_HALT_S, TimeUnit.SECONDS);
        }
        return halted;
    }

    private synchronized void end() {
        ended = true;
        waiting.forEach(each -> each.done().completeExceptionally(new InputException("the runs are over.")));
        waiting.clear();
    }

    @Override
    synchronized CompletableFuture<Void> execute(PageCommand command) {
        if (PageCommand.RESTART.equals(command.action())) {
            return runs.get(0).view.execute(command);
        }
        if (clock == null || ended) {
            throw new InputException(ended ? "the runs are over." : "the runs have not begun yet.");
        }
        if (waiting.size() >= MOST_WAITING_COMMANDS) {
            throw new InputException("too many requests are waiting for the conductors. Try again.");
        }
        var done = new CompletableFuture<Void>();
        waiting.add(new WaitingCommand(command, done));
        return done;
    }

    /** Takes the next step, if both runs have finished the last. */
    private synchronized void proceed() {
        if (ended || !underWay.isDone() || !runs.stream().allMatch(run -> run.standsAt(targetNanos))) {
            return;
        }
        if (halted != null) {
            halted.complete(true);
        } else if (clock == null) {
            begin();
        } else if (waiting.isEmpty()) {
            moveBy(clock.takeDueNanos(System.nanoTime()));
        } else {
            WaitingCommand next = waiting.remove();
            try {
                underWay = carryOut(next.command(), clock);
            } catch (InputException e) {
                underWay = CompletableFuture.failedFuture(e);
            }
            var unused = underWay.whenComplete((nothing, problem) -> {
                if (problem == null) {
                    next.done().complete(null);
                } else {
                    next.done()
                            .completeExceptionally(
                                    problem instanceof CompletionException ? problem.getCause() : problem);
                }
            });
        }
    }

    private void begin() {
        PairedRun first = runs.get(0);
        clock = new PairClock(
                runs.stream().map(PairedRun::timing).toList(),
                requireNonNull(first.opening).speed());
        Timing timing = first.timing();
        long startNanos = timing.tickNanos()
                * timing.borderTick(
                        ViewSettings.of(requireNonNull(first.view.viewedRun()).scenario())
                                .startBorder(timing));
        moveBy(startNanos - startNanos % clock.strideNanos());
    }

    private void moveBy(long nanos) {
        targetNanos += nanos;
        runs.forEach(run -> run.owedRounds +=
                nanos / (run.timing().roundTicks() * run.timing().tickNanos()));
    }

    private CompletableFuture<Void> carryOut(PageCommand command, PairClock pace) {
        // Both are asked first, so that what one must refuse is done to neither.
        ControlRequest request =
                runs.stream().map(run -> run.view.requestFor(command)).toList().get(0);
        switch (request.kind()) {
            case PAUSE -> pace.play(false);
            case RESUME -> pace.play(true);
            case SPEED -> pace.speed(request.amount());
            case STEP -> {
                pace.play(false);
                moveBy(pace.strideNanos());
            }
            default -> {
                pace.play(pace.playing() && request.kind() != ControlRequest.Operation.STOP);
                return CompletableFuture.allOf(
                        runs.stream().map(run -> run.view.execute(command)).toArray(CompletableFuture<?>[]::new));
            }
        }
        return CompletableFuture.completedFuture(null);
    }

    @Override
    List<LabelledView> sides() {
        return IntStream.range(0, runs.size())
                .mapToObj(i -> new LabelledView(labels.get(i), runs.get(i)))
                .toList();
    }

    @Override
    @Nullable
    ViewedRun viewedRun() {
        return runs.get(0).viewedRun();
    }

    /** That of A, in the phase of the run that is behind. */
    @Override
    synchronized PageStatus status() {
        PageStatus first = runs.get(0).status();
        String second = runs.get(1).status().phase();
        return PHASES.indexOf(second) < PHASES.indexOf(first.phase()) ? first.withClock(second, first.speed()) : first;
    }

    @Override
    List<String> silentControllers() {
        return runs.stream()
                .flatMap(run -> run.silentControllers().stream())
                .distinct()
                .toList();
    }

    @Override
    SceneStore scenes() {
        return runs.get(0).scenes();
    }

    @Override
    String gauges() {
        return runs.get(0).gauges();
    }

    /** One of the two, between its monitor and its page. The pair's lock guards its fields. */
    private final class PairedRun extends PageView implements RunObserver {
        private final LiveView view;
        private @Nullable Timing timing;
        private EmuMessage.@Nullable Steered opening;
        private long reachedNanos = -1;
        private long owedRounds;

        PairedRun(LiveView view) {
            this.view = view;
        }

        void clear() {
            view.clear();
            opening = null;
            reachedNanos = -1;
            owedRounds = 0;
        }

        Timing timing() {
            return requireNonNull(timing);
        }

        boolean standsAt(long nanos) {
            return opening != null && reachedNanos == nanos;
        }

        @Override
        public ControlRequest opened(Path folder, Scenario scenario) {
            synchronized (LivePair.this) {
                timing = Timing.of(scenario);
                var unused = view.opened(folder, scenario);
                return new ControlRequest(
                        ControlRequest.Operation.ATTEND,
                        ViewSettings.of(scenario).speed(),
                        null);
            }
        }

        @Override
        public void see(EmuMessage.Frame frame) {
            view.see(frame);
            synchronized (LivePair.this) {
                reachedNanos = timing().borderTick(frame.border()) * timing().tickNanos();
            }
        }

        @Override
        public @Nullable ControlRequest nextRequest() {
            synchronized (LivePair.this) {
                proceed();
                if (owedRounds == 0) {
                    return view.nextRequest();
                }
                var step = new ControlRequest(ControlRequest.Operation.STEP, (double) owedRounds, null);
                owedRounds = 0;
                return step;
            }
        }

        @Override
        public void answered(EmuMessage.Steered answer) {
            synchronized (LivePair.this) {
                opening = opening == null ? answer : opening;
                view.answered(answer);
            }
        }

        @Override
        public void unanswered(List<String> nodes) {
            view.unanswered(nodes);
        }

        @Override
        public void closed(Summary summary) {
            view.closed(summary);
            end();
        }

        @Override
        PageStatus status() {
            synchronized (LivePair.this) {
                PageStatus own = view.status();
                if (!own.phase().equals("paused")) {
                    return own;
                }
                return clock == null
                        ? own.withClock("starting", own.speed())
                        : own.withClock(clock.playing() ? "running" : "paused", clock.speed());
            }
        }

        @Override
        CompletableFuture<Void> execute(PageCommand command) {
            return LivePair.this.execute(command);
        }

        @Override
        @Nullable
        ViewedRun viewedRun() {
            return view.viewedRun();
        }

        @Override
        List<String> silentControllers() {
            return view.silentControllers();
        }

        @Override
        SceneStore scenes() {
            return view.scenes();
        }

        @Override
        String gauges() {
            return view.gauges(status().phase());
        }
    }
}
