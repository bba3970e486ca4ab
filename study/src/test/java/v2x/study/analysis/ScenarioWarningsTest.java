package v2x.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

class ScenarioWarningsTest extends ScratchTest {
    private static final String PLATOON = "duration: 30s\nplatoon: {size: 4, controller: ploeg, speed: 20m/s}\n";

    private static void assertWarning(List<String> warnings, String expected) {
        if (expected == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(expected);
        }
    }

    /** The trace gains 20 m/s in 10 s, and loses 25 m/s in the next 5 s. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        platoon.controller={type: ploeg, max_speed: 40} |
        seed=1                                          | v2, v3, v4: max_speed is 130 km/h (36.11 m/s) by default, below the 144 km/h
        duration=8s                                     |
        platoon.controller={type: acc, max_speed: 30}   | max_speed is 108 km/h (30 m/s), below
        platoon.size=1; defaults.max_accel=2            |
        platoon.size=1; defaults.max_accel=1.5          | v1: the trace needs 2 m/s2, but max_accel is 1.5 m/s2
        platoon.size=1; defaults.max_brake=4            | v1: the trace needs 5 m/s2, but max_brake is 4 m/s2
        platoon.size=1; defaults.max_brake=4; duration=10s |
        platoon.size=1; platoon.speed=5                 | the trace starts at 72 km/h (20 m/s), but speed is 18 km/h
        platoon.leader.controller={type: profile, points: [[0, 20], [2, 0]]} | the profile needs 10 m/s2, but max_brake is 6
        platoon.leader.controller={type: sine, amplitude: 5, omega: 1}       | the sine needs 5 m/s2, but max_accel is 4
        platoon.leader.controller={type: cruise, speed: 40}                  | below the 144 km/h (40 m/s) that the cruise of v1
        """)
    void aSpeedThatALimitForbidsIsWarnedOf(String overrides, String expected) {
        String trace = file("trip.csv", "time_s,speed_mps\n0,20\n10,40\n15,15\n");
        String leader = "platoon.leader.controller.type=trace; platoon.leader.controller.file=" + trace;

        assertWarning(SpeedWarnings.of(Scenarios.of(PLATOON, leader, overrides)), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        topology=predecessor                    |
        topology={listens: {v2: [v1], v3: [v1], v4: [v3]}} | v3: the law ploeg needs its predecessor, and does not hear it: the topology
        vehicles.v1.radio=none                  | v2: the law ploeg needs its predecessor, and does not hear it: that vehicle sends no
        vehicles.v4.radio=send-only             | v4: the law ploeg needs its predecessor, and does not hear it: its radio
        platoon.controller=acc; topology={ahead: 0} |
        platoon.controller=mlt-linear; topology={ahead: 0} | v2, v3, v4: the law mlt-linear needs its predecessor
        platoon.controller=path-cacc            | v3, v4: the law path-cacc needs its leader
        platoon.controller={type: path-cacc, c1: 0} |
        platoon.controller=flatbed; topology=predecessor-leader |
        platoon.controller=bidirectional-linear | v2, v3: the law bidirectional-linear needs its follower
        """)
    void aLawThatDoesNotHearWhomItNeedsIsWarnedOf(String overrides, String expected) {
        assertWarning(UnheardNeighbours.of(Scenarios.of(PLATOON, overrides)), expected);
    }

    @Test
    void noBundledScenarioGetsSuchAWarning() throws IOException {
        assertThat(Scenarios.bundled()).isNotEmpty().allSatisfy(name -> {
            Scenario scenario = Scenarios.named(name);
            assertThat(SpeedWarnings.of(scenario)).isEmpty();
            assertThat(UnheardNeighbours.of(scenario)).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        seed=1                            |
        platoon.2.platoon=a               | b2: the law path-cacc takes a1 for its leader, although b1
        platoon.2.leader.controller=ploeg | b1: the law ploeg needs its predecessor, and a platoon's leader has none
        """)
    void aSecondPlatoonWithTheWrongLeaderIsWarnedOf(String overrides, String expected) {
        String two = """
            duration: 1s
            topology: predecessor-leader
            defaults: {controller: path-cacc}
            platoon: [{size: 3}, {size: 3, behind: 300m}]
            """;

        assertWarning(UnheardNeighbours.of(Scenarios.of(two, overrides)), expected);
    }
}
