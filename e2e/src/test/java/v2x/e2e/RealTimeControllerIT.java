package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import v2x.testing.Results;

/** A program in a run that follows the wall clock. */
@Isolated("it keeps real time")
class RealTimeControllerIT extends ProcessTest {
    @Test
    void aLateAnswerHoldsNothingUp() {
        String script = file("late.py", """
            import time, v2x
            class Late(v2x.Controller):
                def step(self, now):
                    if now.time_s >= 2: time.sleep(600)
                    return v2x.Command(-1, log={"round": now.round})
            v2x.serve(Late)
            """);
        String scenario = file("one.yaml", "duration: 3s\nvehicles: [{id: car, speed: 20}]\n");

        var results = new Results(newFolder());
        String controller = "--controller=car='" + Python.any() + "' '" + script + "'";
        Started run = start("--mode local --clock realtime", "run", scenario, "--out=" + results.folder(), controller);

        new Launched(run, results).finished();

        assertThat(results.at("car", 3).number("accel_mps2")).isEqualTo(-1);
        assertThat(results.table("log.csv")).isNotEmpty().allMatch(row -> row.number("value") < 20);
    }
}
