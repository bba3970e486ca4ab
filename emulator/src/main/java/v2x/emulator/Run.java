package v2x.emulator;

import v2x.network.protocol.Ending;
import v2x.world.conductor.Audience;

/** One way of carrying out a plan. */
public interface Run {
    /** Returns when the run is over and its folder says how it ended. Throws if it could not even begin. */
    Ending perform(Audience audience);

    /** Ends the run early, in good order. Any thread may call this, at any time. */
    void interrupt();

    String INTERRUPTED = "it was interrupted.";
}
