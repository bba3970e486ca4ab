package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A controller over MQTT that does not answer, as when its container has died. */
@Execution(ExecutionMode.CONCURRENT)
class SilentControllerIT extends ProcessTest {
    @Test
    void itIsNamedInTheLogAndOnHealthWhileTheRunWaits() {
        Launched run = run(
                Started.ROOT.resolve("examples/container/three.yaml").toString(),
                "--set vehicles.v3.controller=external --processes 1 --port 0");

        Site site = Site.of(run.process()).awaits("degraded");

        assertThat(site.json("/health").get("silent_controllers")).hasToString("[\"v3\"]");
        assertThat(run.results().text("logs/conductor.log")).containsOnlyOnce("the controller of v3 has not answered");
    }
}
