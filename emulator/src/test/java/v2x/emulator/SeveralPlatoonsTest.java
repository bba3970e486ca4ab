package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** Platoons that share a road, each with its own leader. */
class SeveralPlatoonsTest extends RunTest {
    private static final String TWO = """
        duration: 20s
        topology: predecessor-leader
        defaults: {speed: 100km/h, max_brake: 9m/s2, controller: path-cacc}
        platoon:
          - {size: 4}
          - {size: 4, behind: 300m, leader: {controller: acc}}
        events:
          - {at: 1s, vehicle: a1, brake: 3m/s2}
        """;

    private static double firstBrakingS(Tracks run, int number) {
        return run.of(number).stream()
                .filter(point -> point.state().accelMps2() < -1e-6)
                .findFirst()
                .orElseThrow()
                .timeS();
    }

    private static List<String> heard(Scenario scenario, String id) {
        return scenario.orders().get(id).row().listens().stream()
                .map(other -> other.id() + "@" + other.placesAhead())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "topology=all", "topology={within: 1km}", "rsus=[{type: sequencer}]"})
    void theSecondPlatoonsFollowersDoNotReactBeforeTheirOwnLeader(String setting) {
        var run = new Tracks(Scenarios.of(TWO, setting));

        // The gap is 300 m less 1.5 t², so the sensor's 150 m are reached about 10 s after the braking began.
        assertThat(firstBrakingS(run, 5)).isGreaterThan(10);
        for (int follower = 2; follower <= 4; follower++) {
            assertThat(firstBrakingS(run, follower)).isLessThan(1.5);
            assertThat(firstBrakingS(run, 4 + follower)).isGreaterThanOrEqualTo(firstBrakingS(run, 5));
        }
    }

    @Test
    void underOneNameTheyBrakeWithTheFirstLeader() {
        var run = new Tracks(Scenarios.of(TWO, "platoon.2.platoon=a; duration=3s"));

        assertThat(firstBrakingS(run, 6)).isLessThan(1.5);
    }

    @Test
    void aRemoteControllerKeepsThePlatoonsApart() {
        var run = new Tracks(Scenarios.of(
                TWO,
                "duration=4s; defaults.controller=remote; platoon.1.gap=5m; platoon.2.gap=5m",
                "rsus=[{type: remote-control, law: path-cacc}]"));

        assertThat(run.last(2).state().speedMps()).isLessThan(22);
        assertThat(run.last(6).state().speedMps()).isCloseTo(100 / 3.6, within(1e-6));
    }

    @Test
    void behindIsTheGapToTheLastBumperOfThePlatoonBefore() {
        List<VehicleSpec> vehicles = Scenarios.of(TWO).vehicles();

        assertThat(vehicles.get(4).id()).isEqualTo("b1");
        assertThat(vehicles.get(4).positionM()).isEqualTo(-(4 * 4.5 + 3 * 5 + 300));
    }

    @Test
    void thoseInRangeFromAnotherPlatoonHaveNoPlace() {
        // a4 is 304.5 m from b1, and 314 m from b2.
        Scenario scenario = Scenarios.of(TWO, "topology={within: 310m}");

        assertThat(heard(scenario, "b1")).containsExactly("b2@-1", "b3@-2", "b4@-3", "a4@" + Row.NO_PLACE);
        assertThat(heard(scenario, "b2")).containsExactly("b1@1", "b3@-1", "b4@-2");
    }

    @Test
    void aLeaderThatIsToldToHearTheVehicleAheadFollowsIt() {
        Scenario scenario = Scenarios.of(TWO, "topology={listens: {b1: [a4], b3: [b2, b1, a1]}}");

        assertThat(heard(scenario, "b1")).containsExactly("a4@1");
        assertThat(heard(scenario, "b3")).containsExactly("b2@1", "b1@2", "a1@0");
    }

    @Test
    void aGuardedLeaderStopsForAPlatoonThatItSeesLate() {
        var run = new Tracks(
                Scenarios.of(TWO, "sensors.range=30m; platoon.2.leader={guard: true}; platoon.2.size=1; duration=30s"));

        assertThat(run.summary.collisions()).isZero();
        assertThat(run.last(5).state().speedMps()).isLessThan(0.1);
    }

    @Test
    void theFiguresAreThoseOfEachPlatoonAlone() {
        String sway = "{size: 3, leader: {controller: {type: sine, mean: 20, amplitude: 1, omega: 1}}";
        String common = "duration: 26s\ndefaults: {controller: ploeg}\nplatoon: ";
        Results one = local(Scenarios.of(common + sway + "}"), false);
        Results two = local(Scenarios.of(common + "[" + sway + "}, " + sway + ", behind: 1km}]"), false);

        for (String figure : List.of("/string_stability_ratio", "/rms_accel_mps2")) {
            assertThat(two.figure(figure)).isCloseTo(one.figure(figure), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        platoon=[{size: 2}, {size: 2}]                | platoon.2 needs a place of its own. Add behind: 300m
        platoon.1.behind=10m                          | platoon.1.behind needs a platoon before it
        platoon.2.position=-1km                       | platoon.2 has both behind and position
        platoon.2.prefix=a                            | repeats the id a1
        platoon.2.size=0                              | platoon.2.size is 0
        platoon=[]                                    | vehicles is missing or empty
        platoon.1.size=60000; platoon.2.size=60000    | more than the limit of 100,000 vehicles
        """)
    void aFaultyListIsRefused(String setting, String message) {
        assertThat(Scenarios.refusal(() -> Scenarios.of(TWO, setting))).contains(message);
    }
}
