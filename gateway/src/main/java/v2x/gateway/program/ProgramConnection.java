package v2x.gateway.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.network.transport.RunFailure;

/** A way to one controller, which may serve many nodes. Only one thread may use it. */
interface ProgramConnection {
    record Answer(Observation question, Command command) {}

    /** Sends observations without waiting. No node has two unanswered. */
    void ask(List<Observation> observations);

    /** The next answer, or null if none comes in time. Throws if the controller has failed. */
    @Nullable
    Answer next(long waitMicros) throws InterruptedException;

    /** The observation that has waited longest for its answer. */
    @Nullable
    Observation unanswered();

    /** What to check when no answer comes. */
    String advice();

    /** Gives the controller up. The failure names it, says that it {@code did} something, and shows its own words. */
    RunFailure failure(Observation about, String did);
}
