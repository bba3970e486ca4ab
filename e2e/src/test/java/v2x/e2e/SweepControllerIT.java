package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.cli.CommandTest;
import v2x.testing.Needs;
import v2x.testing.Results;

class SweepControllerIT extends CommandTest {
    @Test
    void aRunThatFailsIsRecordedAndTheRestGoOn() {
        String script = file("picky.py", """
            import json, sys
            for line in sys.stdin:
                if json.loads(line)["seed"] == 2:
                    sys.exit("seed two is unlucky")
                print('{"accel_mps2": 0}', flush=True)
            """);
        Results results = new Results(newFolder());
        String[] command = words(
                "--set duration=1s --seeds 3",
                "sweep",
                "mlt-merge-extreme",
                "--out=" + results.folder(),
                "--controller=m2=" + Needs.program("python3") + " " + script);

        Outcome outcome = v2x(command);

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.err()).contains("seed two is unlucky");
        assertThat(results.text("runs.csv").lines().skip(1).map(line -> line.split(",", -1)[1]))
                .containsExactly("finished", "failed", "finished");
        assertThat(results.text("summary.csv")).startsWith("runs,failed,").contains("\n2,1,");
        file("picky.py", "# another controller");
        assertThat(v2x(command).err()).contains("one of its files or a plugin has changed");
    }
}
