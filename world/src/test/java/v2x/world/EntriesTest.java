package v2x.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.frame.NodeChanges;
import v2x.protocol.NodeInput;

class EntriesTest {
    private static final String DEMAND =
            "{duration: 1min, defaults: {speed: 20, controller: cruise}, demand: {exit: 100m, lanes: {main: {arrivals: [2s, 2s]}}}}";
    private static final String THREE =
            "{duration: 10s, defaults: {speed: 10}, vehicles: [{id: a, position: 50}, {id: b}, {id: late, position: -99}]}";

    @Test
    void anArrivalEntersAtOnceAndTheNextQueuesUntilItHasItsGap() {
        var bench = new WorldBench(DEMAND);

        assertThat(bench.until(1.9).input("main-1").entry()).isNull();
        assertThat(bench.until(2).input("main-1").entry()).isEqualTo(new NodeInput.Entry(0, 20));
        // A length, 2 m and one second are 26.5 m, which the first has driven after 1.325 s.
        assertThat(bench.until(3.3).last().queued()).containsExactly(1L);
        assertThat(bench.until(3.4).input("main-2").entry()).isEqualTo(new NodeInput.Entry(0, 20));
        assertThat(bench.last().queued()).containsExactly(0L);
    }

    @Test
    void behindAParkedCarAnArrivalEntersNoFasterThanAThirdOfItsBrakesCanUndo() {
        // 25 m are spare, and 2 m/s2 undo 10 m/s in them.
        var bench = new WorldBench(DEMAND, "vehicles=[{id: parked, position: 31.5, speed: 0}]");

        assertThat(bench.until(2).input("main-1").entry().speedMps()).isCloseTo(10, within(1e-9));
    }

    @Test
    void aNodeEndsOnlyAfterItsGoodbyes() {
        // The first leaves at 7 s, and 200 beacons take 20 s.
        var bench = new WorldBench(DEMAND);

        assertThat(bench.until(26.9).world.nodeChanges().removed()).isEmpty();
        assertThat(bench.until(27).world.nodeChanges().removed())
                .extracting(NodeChanges.Removal::id)
                .containsExactly("main-1");
    }

    /** By then a is at 60 m and b at 10 m, with 45.5 m between them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    action: cut-in, ahead_of: b           | 35
    action: cut-in, ahead_of: b, gap: 5m  | 19.5
    action: join, behind: b               | -6.5
    action: join                          | -99
    """)
    void aVehicleThatJoinsIsPlacedByWhereTheOthersTrulyAre(String action, double positionM) {
        var bench = new WorldBench(THREE, "events=[{at: 1s, vehicle: late, " + action + "}]");

        assertThat(bench.until(1).input("late").entry()).isEqualTo(new NodeInput.Entry(positionM, 10));
    }

    @Test
    void theMeterLetsOneStandingVehicleGoAndHoldsTheNextForItsInterval() {
        // With an empty main line it admits 900 veh/h, or one in 4 s.
        var bench = new WorldBench("""
    duration: 10s
    road: on-ramp
    defaults: {controller: idm}
    demand: {lanes: {ramp: {arrivals: [9s]}}, meter: {position: 100m}}
    vehicles: [{id: a, lane: ramp, position: 95, speed: 5}, {id: b, lane: ramp, position: 80, speed: 0}, {id: m, position: 95, speed: 0}]
    """);
        Function<String, Double> redLightM =
                id -> bench.input(id).readings().around().redLightM();
        assertThat(Stream.of("a", "b", "m").map(redLightM)).containsExactly(100.0, 100.0, null);

        bench.place("a", 99, 0).until(0.1);
        assertThat(Stream.of("a", "b").map(redLightM)).containsExactly(null, 100.0);

        bench.place("a", 110, 10).place("b", 99, 0).until(4);
        assertThat(redLightM.apply("b")).isEqualTo(100);
        bench.until(4.1);
        assertThat(redLightM.apply("b")).isNull();
    }

    @Test
    void aGuardedArrivalEntersNoFasterThanItCanWaitAtAMerge() {
        // It waits 2.5 m before the merge, and 6 m/s2 undo 12 m/s in 12 m. The other is too near to be followed.
        var bench = new WorldBench(
                DEMAND,
                "defaults.guard=true; road={type: on-ramp, merge_at: 14.5}",
                "vehicles=[{id: other, lane: ramp, position: 2, speed: 0}]");

        assertThat(bench.until(2).input("main-1").entry().speedMps()).isCloseTo(12, within(1e-9));
    }

    @Test
    void anArrivalDoesNotCollideWithWhereTheVehicleAheadWasBeforeItCame() {
        // The rear of the one ahead passes the entry in the round before: from -1 m to 1 m.
        var bench = new WorldBench(
                DEMAND,
                "defaults.controller={type: path-cacc, gap: 0.5m}",
                "vehicles=[{id: ahead, position: -34.5, speed: 20}]");

        assertThat(bench.until(2).input("main-1").entry()).isNotNull();
        assertThat(bench.last().collisions()).isEmpty();
    }
}
