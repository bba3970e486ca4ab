package v2x.emulator;

import org.jspecify.annotations.Nullable;
import v2x.monitor.RunObserver;
import v2x.network.protocol.Ending;
import v2x.protocol.conductor.ProgressListener;

/** One way of carrying out a plan. */
public interface RunLauncher {
    /** Returns when the run is over and its folder says how it ended. Throws if it could not even begin. */
    default Ending perform(ProgressListener listener) {
        return perform(listener, null);
    }

    /** The same with an {@code onlooker}, for whose sake the monitor then runs in this JVM. */
    Ending perform(ProgressListener listener, @Nullable RunObserver observer);

    /** Ends the run early, in good order. Any thread may call this, at any time. */
    void interrupt();

    String INTERRUPTED = "it was interrupted.";
}
