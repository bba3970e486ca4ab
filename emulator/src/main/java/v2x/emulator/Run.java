package v2x.emulator;

import org.jspecify.annotations.Nullable;
import v2x.monitor.Onlooker;
import v2x.network.protocol.Ending;
import v2x.world.conductor.Audience;

/** One way of carrying out a plan. */
public interface Run {
    /** Returns when the run is over and its folder says how it ended. Throws if it could not even begin. */
    default Ending perform(Audience audience) {
        return perform(audience, null);
    }

    /** The same with an {@code onlooker}, for whose sake the monitor then runs in this JVM. */
    Ending perform(Audience audience, @Nullable Onlooker onlooker);

    /** Ends the run early, in good order. Any thread may call this, at any time. */
    void interrupt();

    String INTERRUPTED = "it was interrupted.";
}
