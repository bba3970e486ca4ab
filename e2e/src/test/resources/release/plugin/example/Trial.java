package example;

import java.util.Map;
import java.util.function.Function;
import v2x.cli.Emulation;
import v2x.monitor.metrics.Summary;

/** What a user's own test does. It runs a scenario, and returns figures by their JSON pointers in summary.json. */
public final class Trial implements Function<String, Map<String, Object>> {
    @Override
    public Map<String, Object> apply(String scenario) {
        Summary result = Emulation.of(scenario)
                .with(Follow.class)
                .with(Advised.class)
                .with(Advisor.class)
                .with(Shadowing.class)
                .with(OwnLaneToo.class)
                .set("duration", "20s")
                .seed(1)
                .run();
        if (result.verdict().isBlank()) {
            throw new AssertionError("the run has no verdict");
        }
        return Map.of(
                "/digest", result.digest(),
                "/collisions", result.collisions(),
                "/min_gap_m", result.minGapM(),
                "/rms_accel_mps2", result.rmsAccelMps2(),
                "/messages/lost", result.messages().lost(),
                "/traffic/total_fuel_ml", result.traffic().totalFuelMl(),
                "/vehicles/r1/merge_time_s", result.vehicles().get("r1").mergeTimeS());
    }
}
