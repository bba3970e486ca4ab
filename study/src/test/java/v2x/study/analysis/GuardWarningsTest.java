package v2x.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.testing.Scenarios;

/** Both cars are 4.5 m long, and need 33.3 m to stop from 20 m/s. */
class GuardWarningsTest {
    private static final String PAIR = """
    duration: 10s
    defaults: {speed: 20, guard: true}
    vehicles: [{id: a, position: 30}, {id: b}]
    """;

    private static List<String> warnings(String overrides) {
        return GuardWarnings.of(Scenarios.of(PAIR, overrides));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    vehicles.a.speed=0                                                                  | b: at the start the guard cannot stop in time
    road={type: ring, length: 60}; vehicles.b.speed=0                                   | a: at the start the guard cannot stop in time
    road={type: on-ramp, merge_at: 32}; vehicles.b.lane=ramp; vehicles.b.position=28    | b: at the start the guard can neither stop
    road={type: on-ramp, merge_from: 0, merge_at: 32}; vehicles.b.lane=ramp             | b: at the start the guard can neither stop
    road=on-ramp; vehicles.a.guard=false                                                | a: no guard
    road=on-ramp; sensors.range=30m                                                     | a, b: the sensors see less far
    road={type: path, obstacles: [{from: 20, to: 21}]}                                  | b: at the start the guard cannot stop before an obstacle
    road={type: path, obstacles: [{from: 90, to: 91}]}                                  | a, b: the guard stops before an obstacle
    events=[{at: 1s, vehicle: a, brake: 9, unforeseen: true}]                           | a: an event brakes harder
    events=[{at: 1s, vehicle: a, action: cut-in, ahead_of: b}]                          | a: an event puts it on the road
    """)
    void eachBrokenAssumptionIsNamed(String overrides, String warning) {
        assertThat(warnings(overrides)).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vehicles.a.position=5",
                "vehicles.a.speed=0; vehicles.a.position=38",
                "vehicles.a.speed=0; defaults.guard=false",
                "road=on-ramp; vehicles.b.lane=ramp; vehicles.b.position=30",
                "events=[{at: 1s, vehicle: a, brake: 9}]"
            })
    void aStartWithinThemGetsNoWarning(String overrides) {
        assertThat(warnings(overrides)).isEmpty();
    }
}
