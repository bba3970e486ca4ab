package v2x.monitor.live;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;

/** What a {@link PageServer} puts on the page. Any thread may ask. */
public abstract class PageView {
    /** The run that is shown. Its {@code key} is new for each, which tells the page to start afresh. */
    record ViewedRun(String key, Path folder, Scenario scenario) {}

    /** One of two runs that are shown side by side. */
    record LabelledView(String label, PageView view) {}

    PageView() {}

    /** Those two, which are served under /a/ and /b/, or none. */
    List<LabelledView> sides() {
        return List.of();
    }

    /** Null until there is a run. */
    abstract @Nullable ViewedRun viewedRun();

    abstract PageStatus status();

    /** The nodes whose controllers do not answer just now. */
    List<String> silentControllers() {
        return List.of();
    }

    abstract SceneStore scenes();

    /** The figures for Prometheus, in its text exposition format 0.0.4. */
    abstract String gauges();

    /** A name that ends in _total is a counter. */
    static String gauge(String name, String help, double value) {
        return "# HELP v2x_%1$s %2$s\n# TYPE v2x_%1$s %3$s\nv2x_%1$s %4$s\n"
                .formatted(name, help, name.endsWith("_total") ? "counter" : "gauge", value);
    }

    /** Completes once the command has taken effect, or fails with an {@link InputException} that says why not. */
    CompletableFuture<Void> execute(PageCommand command) {
        throw new InputException("a replay cannot be steered. Use v2x run with --watch.");
    }
}
