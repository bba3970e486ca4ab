package v2x.monitor.live;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.ViewSettings;
import v2x.input.config.TypeCatalogue;
import v2x.monitor.RunObserver;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;

/** A run under way, between its monitor and the page. It outlives the run, and can show the next. */
public final class LiveView extends PageView implements RunObserver {
    private static final int MOST_WAITING_REQUESTS = 64;

    private static final int MOST_CHANGES = 64;

    private record PendingRequest(PageCommand command, ControlRequest request, CompletableFuture<Void> done) {}

    private final ControlRequest.Operation opening;
    private final @Nullable Runnable restart;
    private final ArrayDeque<PendingRequest> queue = new ArrayDeque<>();
    private final List<PageStatus.TimelineMark> marks = new ArrayList<>();
    private final ArrayDeque<PageStatus.ControlUse> changes = new ArrayDeque<>();
    private final Map<String, Long> unansweredAtNanosByNode = new TreeMap<>();
    private RecentScenes scenes = new RecentScenes();
    private @Nullable ViewedRun viewed;
    private @Nullable SceneBuilder sceneBuilder;
    private @Nullable Scene latest;
    private @Nullable PendingRequest underWay;
    private EmuMessage.@Nullable Steered clock;
    private @Nullable Status ended;
    private @Nullable String note;
    private boolean restarting;
    private long delivered;
    private long lost;

    /**
     * A view that has no run yet.
     *
     * @param attended whether the run waits, paused, for somebody at the page
     * @param restart asks for the run to begin again, where that can be done
     */
    public LiveView(boolean attended, @Nullable Runnable restart) {
        opening = attended ? ControlRequest.Operation.ATTEND : ControlRequest.Operation.LOOK;
        this.restart = restart;
    }

    /** Forgets the last run, while the next one starts. */
    public synchronized void clear() {
        refusePendingRequests();
        viewed = null;
        latest = null;
        clock = null;
        ended = null;
        note = null;
        scenes = new RecentScenes();
        marks.clear();
        changes.clear();
        unansweredAtNanosByNode.clear();
        delivered = 0;
        lost = 0;
    }

    @Override
    public synchronized ControlRequest opened(Path folder, Scenario scenario) {
        clear();
        viewed = new ViewedRun(UUID.randomUUID().toString(), folder, scenario);
        sceneBuilder = new SceneBuilder(scenario);
        restarting = false;
        ViewSettings view = ViewSettings.of(scenario);
        long skipped = view.startBorder(Timing.of(scenario));
        if (opening == ControlRequest.Operation.ATTEND && skipped > 0) {
            queue.add(new PendingRequest(
                    new PageCommand("step", null, null, null, null),
                    new ControlRequest(ControlRequest.Operation.STEP, (double) skipped, null),
                    new CompletableFuture<>()));
        }
        return new ControlRequest(opening, view.speed(), null);
    }

    @Override
    public void see(EmuMessage.Frame frame) {
        Scene scene = requireNonNull(sceneBuilder).take(frame);
        if (scene != null) {
            scenes().add(scene.timeS(), PageJson.write(scene));
        }
        synchronized (this) {
            latest = scene == null ? latest : scene;
            frame.collisions().forEach(collision -> marks.add(PageStatus.TimelineMark.of(collision)));
            marks.subList(0, Math.max(0, marks.size() - PageStatus.MOST_MARKS)).clear();
            for (NodeReport node : frame.nodes()) {
                node.receptions().forEach(message -> count(message.outcome()));
            }
        }
    }

    private void count(Reception.Outcome outcome) {
        delivered += outcome == Reception.Outcome.DELIVERED ? 1 : 0;
        lost += outcome == Reception.Outcome.LOST ? 1 : 0;
    }

    @Override
    public synchronized @Nullable ControlRequest nextRequest() {
        underWay = queue.poll();
        return underWay == null ? null : underWay.request();
    }

    @Override
    public synchronized void answered(EmuMessage.Steered answer) {
        clock = answer;
        if (answer.event() != null) {
            Event event = answer.event().open(TypeCatalogue.installed());
            requireNonNull(sceneBuilder).learn(event);
            changes.add(new PageStatus.ControlUse(
                    (double) event.at().toNanos() / 1e9,
                    requireNonNull(underWay).command()));
            if (changes.size() > MOST_CHANGES) {
                changes.remove();
            }
        }
        if (underWay != null && answer.refusal() != null) {
            underWay.done().completeExceptionally(new InputException(answer.refusal()));
        } else if (underWay != null) {
            underWay.done().complete(null);
        }
        underWay = null;
    }

    @Override
    public synchronized void unanswered(List<String> nodes) {
        nodes.forEach(node -> unansweredAtNanosByNode.put(node, System.nanoTime()));
    }

    @Override
    synchronized List<String> silentControllers() {
        long oldestNanos = System.nanoTime() - EmuMessage.Unanswered.HOLDS_MS * 1_000_000;
        unansweredAtNanosByNode.values().removeIf(atNanos -> ended != null || atNanos - oldestNanos < 0);
        return List.copyOf(unansweredAtNanosByNode.keySet());
    }

    @Override
    public synchronized void closed(Summary summary) {
        ended = summary.status();
        note = summary.status() == Status.FAILED
                ? "The run failed: " + summary.cause()
                : summary.verdict()
                        + (summary.digest() == null
                                ? ""
                                : " Its scenario.yaml repeats it, with the digest " + summary.digest() + ".");
        refusePendingRequests();
    }

    /** The run is over, whether or not its monitor got as far as closing its files. */
    public synchronized void over() {
        restarting = false;
        if (ended == null) {
            ended = Status.FAILED;
            note = "The run failed. The terminal says why.";
            refusePendingRequests();
        }
    }

    private void refusePendingRequests() {
        if (underWay != null) {
            queue.add(underWay);
            underWay = null;
        }
        queue.forEach(pending -> pending.done().completeExceptionally(new InputException("the run is over.")));
        queue.clear();
    }

    @Override
    synchronized CompletableFuture<Void> execute(PageCommand command) {
        if (PageCommand.RESTART.equals(command.action())) {
            if (restart == null) {
                throw new InputException("this run's processes were started by hand. Start them again.");
            }
            // A second press must not end the run that the first is starting.
            if (!restarting) {
                restarting = true;
                restart.run();
            }
            return CompletableFuture.completedFuture(null);
        }
        ControlRequest request = requestFor(command);
        if (queue.size() >= MOST_WAITING_REQUESTS) {
            throw new InputException("too many requests are waiting for the conductor. Try again.");
        }
        var pending = new PendingRequest(command, request, new CompletableFuture<>());
        queue.add(pending);
        return pending.done();
    }

    /** It refuses a command that does not fit the run as it now stands. */
    synchronized ControlRequest requestFor(PageCommand command) {
        if (viewed == null || latest == null || ended != null) {
            throw new InputException(ended == null ? "the run has not begun yet." : "the run is over.");
        }
        return command.request(viewed.scenario(), latest.cars());
    }

    @Override
    synchronized @Nullable ViewedRun viewedRun() {
        return viewed;
    }

    @Override
    synchronized RecentScenes scenes() {
        return scenes;
    }

    @Override
    synchronized PageStatus status() {
        String phase = latest == null || clock == null ? "starting" : clock.paused() ? "paused" : "running";
        return new PageStatus(
                viewed == null ? null : PageStatus.Title.of(viewed),
                ended == null ? phase : ended.word(),
                clock == null ? null : clock.speed(),
                clock != null && clock.pausable(),
                restart != null,
                restarting,
                latest == null ? 0 : latest.timeS(),
                List.copyOf(marks),
                ended == null ? List.copyOf(changes) : List.of(),
                note);
    }

    @Override
    synchronized String gauges() {
        return gauges(status().phase());
    }

    synchronized String gauges(String phase) {
        Scene now = latest == null
                ? new Scene(0, List.of(), List.of(), null, null, null, null, null, 0, null, null, null)
                : latest;
        double minGapM = known(now.cars().stream().map(Scene.Car::gapM)).min().orElse(Double.NaN);
        double maxAgeS =
                known(now.links().stream().map(Scene.LinkState::ageS)).max().orElse(Double.NaN);
        return gauge("simulated_seconds", "The run's time.", now.timeS())
                + gauge("running", "1 while the run's time moves.", phase.equals("running") ? 1 : 0)
                + gauge("vehicles", "Vehicles on the road.", now.cars().size())
                + gauge("collisions_total", "Collisions so far.", (double) now.collisions())
                + gauge("messages_delivered_total", "Messages that a radio delivered.", (double) delivered)
                + gauge("messages_lost_total", "Messages that the channel lost.", (double) lost)
                + gauge("min_gap_meters", "The least gap now.", minGapM)
                + gauge("max_age_seconds", "The age of the oldest belief now.", maxAgeS)
                + gauge(
                        "busy_ratio",
                        "A shared radio's mean busy ratio in the last second.",
                        now.busy() == null ? Double.NaN : now.busy().lastSecond())
                + gauge("scene_bytes", "The memory that holds scenes for browsers.", (double) scenes.bytes());
    }

    private static DoubleStream known(Stream<@Nullable Double> values) {
        return values.filter(Objects::nonNull).mapToDouble(Double::doubleValue);
    }
}
