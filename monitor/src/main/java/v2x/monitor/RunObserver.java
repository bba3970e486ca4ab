package v2x.monitor;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;

/** Watches a run through its monitor. All calls come from the monitor's thread, and none may block. */
public interface RunObserver {
    /** A run is about to begin. Returns the request that it starts with. */
    ControlRequest opened(Path folder, Scenario scenario);

    /** Each frame, in order. */
    void see(EmuMessage.Frame frame);

    /** The next request for the conductor, if there is one. None is asked for until the last has its answer. */
    default @Nullable ControlRequest nextRequest() {
        return null;
    }

    default void answered(EmuMessage.Steered answer) {}

    /** The controllers of these nodes do not answer. It is repeated for as long as that holds. */
    default void unanswered(List<String> nodes) {}

    /** The run's files are complete. */
    default void closed(Summary summary) {}
}
