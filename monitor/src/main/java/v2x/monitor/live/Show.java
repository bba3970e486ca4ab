package v2x.monitor.live;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;

/** What a {@link PageServer} puts on the page. Any thread may ask. */
public abstract class Show {
    /** The run that is shown. Its {@code key} is new for each, which tells the page to start afresh. */
    record Subject(String key, Path folder, Scenario scenario) {}

    Show() {}

    /** Null until there is a run. */
    abstract @Nullable Subject subject();

    abstract Standing standing();

    abstract Reel reel();

    abstract List<Gauge> gauges();

    /** Completes once the command has taken effect, or fails with an {@link InputException} that says why not. */
    CompletableFuture<Void> carryOut(Command command) {
        throw new InputException("a replay cannot be steered. Use v2x run with --watch.");
    }
}
