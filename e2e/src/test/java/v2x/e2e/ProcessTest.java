package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import v2x.cli.CommandTest;
import v2x.testing.Results;

/** Runs the launcher as a user would, and ends whatever a failed test leaves behind. */
abstract class ProcessTest extends CommandTest {
    static final String SMALL = "mlt-merge-extreme";
    static final String ROUGH = "--loss 30% --delay 50ms --jitter 40ms";

    /** A command that writes a run's folder. */
    record Launched(Started process, Results results) {
        Launched underWay() {
            Started.until(
                    "the first rows",
                    () -> !process.alive()
                            || results.text("trajectories.csv").lines().count() > 1
                            || started());
            assertThat(process.alive()).as(process.err()).isTrue();
            return this;
        }

        private boolean started() {
            return results.text("logs/conductor.log").contains("all are ready");
        }

        Results finished() {
            process.succeeds();
            assertThat(results.status()).isEqualTo("finished");
            return results;
        }
    }

    private final List<AutoCloseable> started = new ArrayList<>();

    <T extends AutoCloseable> T closing(T resource) {
        started.add(resource);
        return resource;
    }

    Started start(String flags, String... first) {
        return closing(Started.v2x(scratch, Map.of(), words(flags, first)));
    }

    Launched run(String scenario, String flags) {
        Path folder = newFolder();
        return new Launched(start(flags, "run", scenario, "--out", folder.toString()), new Results(folder));
    }

    @AfterEach
    void endAll() throws Exception {
        for (AutoCloseable resource : started) {
            resource.close();
        }
    }
}
