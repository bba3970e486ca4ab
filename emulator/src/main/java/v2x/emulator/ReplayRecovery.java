package v2x.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Timing;
import v2x.gateway.program.ProgramSettings;
import v2x.input.scenario.RunFiles;
import v2x.monitor.live.ReplayView;
import v2x.monitor.live.SceneFile;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.results.files.RunRecorder;
import v2x.results.files.SavedRun;
import v2x.results.metrics.RunMetrics;

/** Recovers a saved run's messages and beliefs, which its files do not hold, by running it again. */
public final class ReplayRecovery {
    /** A scene file is some six times the size of trajectories.csv. */
    private static final long MOST_TABLE_BYTES = 100_000_000;

    private final SavedRun run;
    private final Timing timing;
    private final RunMetrics metrics;
    private final SceneFile sceneFile;
    private boolean caughtUp;

    private ReplayRecovery(SavedRun run) {
        this.run = run;
        timing = Timing.of(run.scenario());
        metrics = new RunMetrics(run.scenario());
        sceneFile = new SceneFile(run.scenario());
    }

    /** Gives the replay its scenes, or tells it why there are none. */
    public static void recoverScenes(SavedRun run, MemoryRun runner, ReplayView replay, BooleanSupplier cancelled) {
        if (run.summary().realtime() != null) {
            replay.doWithout("a run in real time cannot be repeated.");
        } else if (!ControllerOverrides.unserved(run.scenario(), ProgramSettings.NONE)
                .isEmpty()) {
            replay.doWithout("outside programs drove it, and a replay starts none.");
        } else if (run.folder().resolve(RunFiles.TRAJECTORIES).toFile().length() > MOST_TABLE_BYTES) {
            replay.doWithout("the run is too large to repeat for this page.");
        } else {
            try {
                new ReplayRecovery(run).perform(runner, replay, cancelled);
            } catch (RunFailure | InputException e) {
                replay.doWithout(RunFailure.describe(e));
            }
        }
    }

    private void perform(MemoryRun runner, ReplayView replay, BooleanSupplier cancelled) {
        Summary saved = run.summary();
        boolean cutShort = saved.digest() == null;
        Summary again =
                runner.watch(run.scenario(), this::addFrame, () -> cancelled.getAsBoolean() || (cutShort && caughtUp));
        boolean same = cutShort
                ? fingerprint(saved).equals(fingerprint(metrics.summary(saved.mode(), RunRecorder.UNFINISHED)))
                : Objects.equals(saved.digest(), again.digest());
        if (same) {
            replay.show(sceneFile);
        } else {
            sceneFile.close();
            replay.doWithout(
                    again.status() == Status.FAILED
                            ? "it could not be repeated: " + again.cause()
                            : "its scenario.yaml now gives another result.");
        }
    }

    private void addFrame(EmuMessage.Frame frame) {
        if (!caughtUp) {
            metrics.add(frame);
            sceneFile.add(frame);
            caughtUp = timing.seconds(timing.borderTick(frame.border()))
                    >= run.summary().simulatedS();
        }
    }

    /** A run that was cut short has no digest. These sums over every round, to the last bit, stand in for one. */
    private static List<@Nullable Object> fingerprint(Summary summary) {
        return Arrays.asList(summary.simulatedS(), summary.rmsAccelMps2(), summary.meanGapM(), summary.messages());
    }
}
