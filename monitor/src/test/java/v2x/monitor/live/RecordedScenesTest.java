package v2x.monitor.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.core.scenario.Scenario;
import v2x.results.files.RunRecorder;
import v2x.results.files.SavedRun;
import v2x.results.metrics.RunMetrics;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

class RecordedScenesTest extends ScratchTest {
    /** As in the replay of a run that programs drove, which cannot be repeated to ask its vehicles. */
    @Test
    void theGuardAndThePolicyFollowTheScenarioAndItsEvents() {
        Scenario scenario = Scenarios.named(file("guarded.yaml", """
            duration: 3s
            defaults: {speed: 20m/s, guard: true, stale: {policy: hold}}
            vehicles: [{id: car, controller: cruise}]
            events: [{at: 2s, vehicle: "*", guard: false, policy: extrapolate}]
            """));
        file("trajectories.csv", """
            time_s,vehicle,lane,position_m,x_m,y_m,speed_mps,accel_mps2,command_mps2,gap_m,offset_m,heading_rad
            1,car,main,20,20,0,20,0,0,,0,0
            3,car,main,60,60,0,20,0,0,,0,0
            """);
        var run = new SavedRun(scratch, scenario, new RunMetrics(scenario).summary("local", RunRecorder.UNFINISHED));

        try (RecordedScenes scenes = RecordedScenes.of(run)) {
            assertThat(new String(scenes.between(0, 1).get(0), UTF_8))
                    .contains("\"guard\":true", "\"policy\":\"hold\"");
            assertThat(new String(scenes.between(1, 3).get(0), UTF_8))
                    .contains("\"guard\":false", "\"policy\":\"extrapolate\"");
        }
    }
}
