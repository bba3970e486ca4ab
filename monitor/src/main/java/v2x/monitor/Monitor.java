package v2x.monitor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.core.scenario.RunFiles;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.ScenarioWriter;
import v2x.core.speed.Sideline;
import v2x.monitor.files.Disk;
import v2x.monitor.files.Recorder;
import v2x.monitor.files.SummaryFile;
import v2x.monitor.metrics.Summary;
import v2x.monitor.report.Report;
import v2x.network.protocol.Attendant;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.transport.Transport;

/** The monitor's side of the protocol: it takes frames in order, confirms them, and closes the files at the end. */
public final class Monitor extends Attendant {
    private static final int CONFIRM_EVERY_FRAMES = 16;
    private static final int CONFIRM_EVERY_NODES = 2048;
    private static final long CONFIRM_MS = 100;
    private static final long CHECKPOINT_MS = 5000;
    private static final long MOST_EARLY_FRAMES = 128;

    private final Path folder;
    private final Catalogue catalogue;
    private final Map<Long, Emu.Frame> early = new HashMap<>();
    private final Sideline sideline = new Sideline();
    private final @Nullable Onlooker onlooker;
    private final @Nullable Messenger messenger;
    private @Nullable Scenario scenario;
    private @Nullable Recorder recorder;
    private Emu.@Nullable Close closing;
    private long runTimeoutMs;
    private long frames;
    private long confirmed;
    private long confirmedAtMs;
    private long checkpointAtMs;
    private long pulseAtNanos;

    public Monitor(Transport transport, Path folder, Catalogue catalogue, long startTimeoutMs) {
        this(transport, folder, catalogue, startTimeoutMs, null);
    }

    /** With an {@code onlooker}, the run is watched and can be steered. */
    public Monitor(
            Transport transport, Path folder, Catalogue catalogue, long startTimeoutMs, @Nullable Onlooker onlooker) {
        super(transport, Emu.MONITOR, Claim.NOTHING, startTimeoutMs);
        this.folder = folder;
        this.catalogue = catalogue;
        this.onlooker = onlooker;
        messenger = onlooker == null ? null : new Messenger(onlooker, this::tell);
    }

    @Override
    protected void onEmu(Emu message, long nowMs) {
        if (message instanceof Emu.Open open && welcomedAs(open.instance())) {
            if (scenario == null) {
                scenario = open.scenario().open(catalogue);
                recorder = new Recorder(folder, scenario, open.mode(), open.messages());
                runTimeoutMs = open.timeoutMs();
                if (onlooker != null) {
                    requireNonNull(messenger).send(onlooker.opened(folder, scenario), nowMs);
                }
            }
            if (messenger == null) {
                confirm(nowMs);
            }
        } else if (message instanceof Emu.Steered answer && messenger != null) {
            if (messenger.take(answer) && answer.event() != null) {
                scenario = answer.event().addTo(requireNonNull(scenario), catalogue);
                Disk.replace(
                        folder.resolve(RunFiles.SCENARIO),
                        requireNonNull(ScenarioWriter.files(scenario).get(RunFiles.SCENARIO)));
            }
        } else if (message instanceof Emu.Frame frame && recorder != null) {
            take(frame, recorder, nowMs);
        } else if (message instanceof Emu.Close close && scenario != null) {
            closing = close;
        }
        // An unanswered request may have become an event, which the saved scenario must hold.
        if (closing != null && frames >= closing.frames() && (messenger == null || !messenger.waiting())) {
            close(closing.ending());
            tell(new Emu.Closed());
            closing = null;
        }
    }

    /** The conductor keeps each frame until it is confirmed, so large ones are confirmed sooner. */
    public static int framesPerConfirmation(Emu.Frame frame) {
        return Math.max(
                1,
                Math.min(
                        CONFIRM_EVERY_FRAMES,
                        CONFIRM_EVERY_NODES / Math.max(1, frame.nodes().size())));
    }

    private void take(Emu.Frame frame, Recorder files, long nowMs) {
        if (frame.border() < frames) {
            confirmed = -1; // a repeat, so the last confirmation may be lost
        } else if (frame.border() < frames + MOST_EARLY_FRAMES) {
            early.put(frame.border(), frame);
        }
        for (Emu.Frame next = early.remove(frames); next != null; next = early.remove(++frames)) {
            Emu.Frame due = next;
            sideline.add(due.nodes().size(), () -> files.add(due));
            if (onlooker != null) {
                onlooker.see(next);
            }
            expectWordEvery(runTimeoutMs);
        }
        if (messenger != null) {
            messenger.poll(nowMs); // a run at full speed in one JVM never waits
        }
        if (confirmed >= 0 && frames - confirmed >= framesPerConfirmation(frame)) {
            confirm(nowMs);
        }
    }

    @Override
    protected void onWait(long nowMs) {
        if (messenger != null && recorder != null) {
            messenger.poll(nowMs);
        }
        if (frames != confirmed && nowMs - confirmedAtMs >= CONFIRM_MS) {
            confirm(nowMs);
        }
        if (recorder != null && nowMs - checkpointAtMs >= CHECKPOINT_MS) {
            checkpointAtMs = nowMs;
            sideline.finish();
            recorder.checkpoint();
        }
    }

    private void confirm(long nowMs) {
        confirmed = frames;
        confirmedAtMs = nowMs;
        tell(new Emu.Confirm(frames));
    }

    @Override
    protected void onEnd(Emu.End how) {
        try {
            close(Ending.without(
                    how.status() == Status.FINISHED ? Status.FAILED : how.status(),
                    Objects.requireNonNullElse(how.cause(), "the last frames did not reach the monitor.")));
        } catch (RuntimeException e) {
            // The run has failed already, and its cause must not be hidden. Its summary does not say "finished".
        }
    }

    private void close(Ending ending) {
        Recorder files = recorder;
        if (files == null) {
            return;
        }
        sideline.finish();
        recorder = null;
        Summary summary = files.close(ending);
        Report.write(folder, requireNonNull(scenario), summary, this::pulse);
        SummaryFile.write(folder, summary);
        if (onlooker != null) {
            onlooker.closed(summary);
        }
    }

    /** A large report takes longer than the conductor waits in silence. */
    private void pulse() {
        if (System.nanoTime() - pulseAtNanos > HEARTBEAT_MS * 500_000) {
            pulseAtNanos = System.nanoTime();
            tell(new Emu.Confirm(frames));
        }
    }
}
