package v2x.monitor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.RunDigest;
import v2x.protocol.parallel.BackgroundTasks;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.Transport;
import v2x.results.files.AppMessageLog;
import v2x.results.files.RunRecorder;
import v2x.results.files.SafeFiles;
import v2x.results.files.SavedRun;
import v2x.results.files.SummaryFile;
import v2x.results.report.RunReport;

/** The monitor's side of the protocol: it takes frames in order, confirms them, and closes the files at the end. */
public final class Monitor extends ConductorClient {
    private static final int CONFIRM_EVERY_FRAMES = 16;
    private static final int CONFIRM_EVERY_NODES = 2048;
    private static final long CONFIRM_MS = 100;
    private static final long CHECKPOINT_MS = 5000;

    /** The summary and links.csv have a part for each node, so beyond this many they are rewritten less often. */
    private static final int NODES_PER_CHECKPOINT = 1000;

    private static final long LONGEST_CHECKPOINT_MS = 60_000;
    private static final long MOST_EARLY_FRAMES = 128;

    private final Path folder;
    private final TypeCatalogue catalogue;
    private final Map<Long, EmuMessage.Frame> early = new HashMap<>();
    private final BackgroundTasks background = new BackgroundTasks();
    private final @Nullable RunObserver observer;
    private final @Nullable RequestSender requests;
    private @Nullable Scenario scenario;
    private @Nullable RunRecorder recorder;
    private @Nullable RunDigest digest;
    private @Nullable String digestHex;
    private EmuMessage.@Nullable Close closing;
    private long runTimeoutMs;
    private long frames;
    private long confirmed;
    private long confirmedAtMs;
    private long checkpointAtMs;
    private long flushedAtMs;
    private long heartbeatAtNanos;

    /** With an {@code observer}, the run is watched and can be steered. */
    public Monitor(
            Transport transport,
            Path folder,
            TypeCatalogue catalogue,
            long startTimeoutMs,
            @Nullable RunObserver observer) {
        super(transport, EmuMessage.MONITOR, HostClaim.NOTHING, startTimeoutMs);
        this.folder = folder;
        this.catalogue = catalogue;
        this.observer = observer;
        requests = observer == null ? null : new RequestSender(observer, this::tell);
    }

    @Override
    protected void onEmu(EmuMessage message, long nowMs) {
        if (message instanceof EmuMessage.Open open && welcomedAs(open.instance())) {
            if (scenario == null) {
                scenario = AppMessageLog.namedIn(open.scenario().open(catalogue));
                recorder = new RunRecorder(folder, scenario, catalogue, open.mode(), open.messages());
                digest = open.digests() ? new RunDigest() : null;
                runTimeoutMs = open.timeoutMs();
                if (observer != null) {
                    requireNonNull(requests).send(observer.opened(folder, scenario), nowMs);
                }
            }
            if (requests == null) {
                confirm(nowMs);
            }
        } else if (message instanceof EmuMessage.Steered answer && requests != null) {
            if (requests.take(answer) && answer.event() != null) {
                save(answer.event().addTo(requireNonNull(scenario), catalogue));
            }
        } else if (message instanceof EmuMessage.Frame frame && recorder != null) {
            take(frame, recorder, nowMs);
        } else if (message instanceof EmuMessage.Unanswered unanswered && observer != null) {
            observer.unanswered(unanswered.nodes());
        } else if (message instanceof EmuMessage.Close close && scenario != null) {
            closing = close;
        }
        // An unanswered request may have become an event, which the saved scenario must hold.
        if (closing != null && frames >= closing.frames() && (requests == null || !requests.waiting())) {
            if (closing.addDigest() && digestHex == null) {
                digestHex = requireNonNull(digest).hex();
            }
            close(digestHex == null ? closing.ending() : closing.ending().withDigest(digestHex));
            tell(new EmuMessage.Closed(digestHex));
            closing = null;
        }
    }

    private void save(Scenario changed) {
        scenario = changed;
        SafeFiles.replace(
                folder.resolve(RunFiles.SCENARIO),
                requireNonNull(ScenarioWriter.files(changed).get(RunFiles.SCENARIO)));
    }

    private void saveEndingAtLastFrame(Scenario planned) {
        long tick = Timing.of(planned).borderTick(frames - 1);
        save(RecordKeys.with(planned, "duration", planned.tick().multipliedBy(tick)));
    }

    /** The conductor keeps each frame until it is confirmed, so large ones are confirmed sooner. */
    public static int framesPerConfirmation(EmuMessage.Frame frame) {
        return Math.max(
                1,
                Math.min(
                        CONFIRM_EVERY_FRAMES,
                        CONFIRM_EVERY_NODES / Math.max(1, frame.nodes().size())));
    }

    private void take(EmuMessage.Frame frame, RunRecorder files, long nowMs) {
        if (frame.border() < frames) {
            confirmed = -1; // a repeat, so the last confirmation may be lost
        } else if (frame.border() < frames + MOST_EARLY_FRAMES) {
            early.put(frame.border(), frame);
        }
        for (EmuMessage.Frame next = early.remove(frames); next != null; next = early.remove(++frames)) {
            EmuMessage.Frame due = next;
            background.add(due.nodes().size(), () -> files.add(due));
            if (digest != null) {
                digest.add(due.nodes());
            }
            if (observer != null) {
                observer.see(next);
            }
            setConductorTimeoutMs(runTimeoutMs);
        }
        if (requests != null) {
            requests.poll(nowMs); // a run at full speed in one JVM never waits
        }
        if (confirmed >= 0 && frames - confirmed >= framesPerConfirmation(frame)) {
            confirm(nowMs);
        }
    }

    @Override
    protected void onWait(long nowMs) {
        if (requests != null && recorder != null) {
            requests.poll(nowMs);
        }
        if (frames != confirmed && nowMs - confirmedAtMs >= CONFIRM_MS) {
            confirm(nowMs);
        }
        if (recorder != null && nowMs - flushedAtMs >= CHECKPOINT_MS) {
            saveProgress(recorder, nowMs);
        }
    }

    private void saveProgress(RunRecorder files, long nowMs) {
        flushedAtMs = nowMs;
        background.finish();
        long everyMs = CHECKPOINT_MS * requireNonNull(scenario).nodes().size() / NODES_PER_CHECKPOINT;
        if (checkpointAtMs == 0 || nowMs - checkpointAtMs >= Math.min(everyMs, LONGEST_CHECKPOINT_MS)) {
            checkpointAtMs = nowMs;
            files.checkpoint();
        } else {
            files.flushTables();
        }
    }

    private void confirm(long nowMs) {
        confirmed = frames;
        confirmedAtMs = nowMs;
        tell(new EmuMessage.Confirm(frames));
    }

    @Override
    protected void onEnd(EmuMessage.End how) {
        try {
            close(Ending.without(
                    how.status() == Status.FINISHED ? Status.FAILED : how.status(),
                    Objects.requireNonNullElse(how.cause(), "the last frames did not reach the monitor.")));
        } catch (RuntimeException e) {
            // The run has failed already, and its cause must not be hidden. Its summary does not say "finished".
        }
    }

    private void close(Ending ending) {
        RunRecorder files = recorder;
        if (files == null) {
            return;
        }
        background.finish();
        recorder = null;
        Summary summary;
        try {
            summary = files.close(ending);
            if (ending.status() == Status.INTERRUPTED && ending.digest() != null) {
                saveEndingAtLastFrame(requireNonNull(scenario));
            }
            RunReport.write(new SavedRun(folder, requireNonNull(scenario), summary), this::heartbeat);
            SummaryFile.write(folder, summary);
        } catch (RunFailure e) {
            files.giveUp(e);
            throw e;
        }
        if (observer != null) {
            observer.closed(summary);
        }
    }

    /** A large report takes longer than the conductor waits in silence. */
    private void heartbeat() {
        if (System.nanoTime() - heartbeatAtNanos > HEARTBEAT_MS * 500_000) {
            heartbeatAtNanos = System.nanoTime();
            tell(new EmuMessage.Confirm(frames));
        }
    }
}
