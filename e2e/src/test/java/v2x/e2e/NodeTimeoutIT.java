package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import v2x.testing.Results;

/** What the shortest node time-outs end, and what they let live. */
@Isolated("on a busy machine, a healthy node can be silent for seconds")
class NodeTimeoutIT extends ProcessTest {
    @Test
    void aNodeThatStaysFrozenIsNamedAndEnded() {
        Launched run = run(SMALL, "--set duration=10h --node-timeout 4s").underWay();
        ProcessHandle frozen = run.process().child("--id r1");

        Started.signal(scratch, "STOP", frozen.pid());

        assertThat(run.process().status()).isEqualTo(3);
        assertThat(run.process().err()).contains("nothing was heard from r1 for 4s");
        assertThat(Started.running(frozen)).isFalse();
    }

    @Test
    void aSlowControllerOutlastsTheNodeTimeoutAndACrashShowsItsTraceback() {
        String script = file("slow.py", """
            import time, v2x
            class Slow(v2x.Controller):
                def step(self, now):
                    if now.round == 2: time.sleep(4.5)
                    return {}["gain"] if now.round == 4 else 0
            v2x.serve(Slow)
            """);

        var results = new Results(newFolder());
        String controller = "--controller=m3='" + Python.any() + "' '" + script + "'";
        Started run =
                start("--processes 1 --node-timeout 3s", "run", "mlt-merge", "--out=" + results.folder(), controller);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .contains("at 0.4 s the controller of m3", "slow.py\", line 5")
                .containsOnlyOnce("KeyError: 'gain'");
        assertThat(results.text("logs/host-1.log")).contains("Traceback");
    }
}
