package v2x.monitor;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Request;

/** Whoever watches a run through its monitor. All calls come from the monitor's thread, and none may block. */
public interface Onlooker {
    /** A run is about to begin. Returns the request that it starts with. */
    Request opened(Path folder, Scenario scenario);

    /** Each frame, in order. */
    void see(Emu.Frame frame);

    /** The next request for the conductor, if there is one. None is asked for until the last has its answer. */
    default @Nullable Request nextRequest() {
        return null;
    }

    default void answered(Emu.Steered answer) {}

    /** The run's files are complete. */
    default void closed(Summary summary) {}
}
