package v2x.emulator;

import org.jspecify.annotations.Nullable;
import v2x.monitor.RunObserver;
import v2x.network.protocol.Ending;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.results.files.OutputFolder;

/** Carries out a run, in one JVM or in processes, and leaves its results in a folder. */
public interface RunLauncher {
    String INTERRUPTED = "it was interrupted.";

    /**
     * Returns when the run is over and its folder says how it ended. Throws if it could not even begin.
     *
     * @param observer the live page, if any. The monitor then runs in this JVM
     */
    Ending perform(RunPlan plan, OutputFolder folder, ProgressListener listener, @Nullable RunObserver observer);

    /** Ends the run early, in good order. Any thread may call this, at any time. */
    void interrupt();
}
