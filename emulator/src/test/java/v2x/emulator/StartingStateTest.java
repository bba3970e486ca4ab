package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

/** Where and how fast vehicles start when the scenario leaves that open. */
class StartingStateTest extends ScratchTest {
    private static final String PLATOON = "duration: 1s\nplatoon: {size: 4, controller: path-cacc, speed: 20m/s}";

    @Test
    void aLongerVehicleMovesThoseBehindItAndEveryGapStays() {
        assertThat(Scenarios.of(PLATOON, "vehicles.v2.length=16m; vehicles.v1.length=3m")
                        .vehicles())
                .extracting(VehicleSpec::positionM)
                .containsExactly(0.0, -8.0, -29.0, -38.5);
    }

    @Test
    void aRingGrowsWithAVehicleOfItsChain() {
        String ring = "duration: 1s\nroad: ring\ndefaults: {speed: 10m/s}\nchain: {size: 3, human: {controller: acc}}";
        Scenario longer = Scenarios.of(ring, "vehicles.v1.length=12m");

        // Each gap is 2 m + 1.2 s * 10 m/s.
        assertThat(longer.vehicles()).extracting(VehicleSpec::positionM).containsExactly(0.0, -18.5, -44.5);
        assertThat(longer.road().lapM()).isEqualTo(3 * 14 + 4.5 + 12 + 4.5);
    }

    @Test
    void anotherSpeedForOneVehicleIsADisturbanceAndMovesNobody() {
        assertThat(Scenarios.of(PLATOON, "platoon.controller=ploeg; vehicles.v2.speed=10m/s")
                        .vehicles())
                .extracting(VehicleSpec::positionM)
                .containsExactly(0.0, -16.5, -33.0, -49.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        vehicles: [{id: a, controller: TRACE}]                               | 12 | 12
        vehicles: [{id: a, speed: 0, controller: TRACE}]                     | 0  | 0
        vehicles: [{id: a, controller: TRACE}]~defaults: {speed: 3}          | 3  | 3
        vehicles: [{id: a, controller: {type: profile, points: [[5s, 9]]}}]  | 9  | 9
        vehicles: [{id: a, controller: {type: sine, mean: 8}}]               | 8  | 8
        vehicles: [{id: a, controller: {type: cruise, speed: 8}}]            | 0  | 0
        platoon: {size: 2, controller: ploeg, leader: {controller: TRACE}}   | 12 | 12
        chain: {size: 2, leader: {controller: TRACE}}                        | 12 | 12
        chain: {size: 2, leader: {controller: TRACE}, human: {speed: 7}}     | 12 | 7
        """)
    void withNoSpeedAVehicleStartsAsItsTraceDoes(String keys, double firstMps, double lastMps) {
        file("trip.csv", "time_s,speed_mps\n0,12\n4,14\n");
        String text = "duration: 1s\n" + keys.replace("~", "\n").replace("TRACE", "{type: trace, file: trip.csv}");

        assertThat(Scenarios.named(file("trip.yaml", text)).vehicles())
                .extracting(VehicleSpec::speedMps)
                .startsWith(firstMps)
                .endsWith(lastMps);
    }
}
