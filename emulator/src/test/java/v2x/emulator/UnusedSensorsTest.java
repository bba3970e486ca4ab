package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;

/** A watched run samples every sensor, and any other only those that a vehicle can read. */
class UnusedSensorsTest {
    /** The followers never hear that the leader brakes, so only their sensors can save them. */
    private static final String DEAF = """
        duration: 15s
        network: {loss: 100%}
        platoon: {size: 3, speed: 20, controller: mlt-linear}
        events:
          - {at: 5s, vehicle: v1, brake: 2m/s2}
        """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "defaults: {guard: true}",
                "defaults: {stale: {fallback: acc}}",
                "  - {at: 5s, vehicle: '*', guard: on}"
            })
    void aLawThatDrivesByRadioStillHasSensorsForItsGuardAndFallback(String reader) {
        Scenario scenario = Scenarios.of(DEAF + reader);
        try (var runs = new MemoryRun(Scenarios.CATALOGUE)) {
            var unwatched = runs.run(scenario);

            assertThat(runs.run(Scenarios.of(DEAF)).collisions()).isPositive();
            assertThat(unwatched.collisions()).isZero();
            assertThat(unwatched.digest())
                    .isEqualTo(runs.watch(scenario, frame -> {}, () -> false).digest());
        }
    }
}
