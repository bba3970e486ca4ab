package v2x.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.driving.Surroundings;
import v2x.core.frame.Gap;
import v2x.core.topology.Topology;

class SensorsTest {
    private static final String PAIR =
            "{duration: 100s, vehicles: [{id: lead, position: 50, speed: 10}, {id: car, speed: 10}]}";
    private static final String MERGE = "{duration: 1s, road: {type: on-ramp, merge_at: 100}}";

    @Test
    void aGapIsToTheOwnLaneOrToWhoeverHasMerged() {
        var bench = new WorldBench(
                MERGE,
                "vehicles=[{id: merged, position: 110}, {id: m, position: 90, speed: 2}, {id: r, lane: ramp, position: 80}]");

        assertThat(bench.last().gaps()).containsExactly(null, new Gap(15.5, 2), new Gap(25.5, 0));
    }

    @Test
    void sensorsSeeOnlyWithinRangeAndTheOtherLaneOnlyNearTheMerge() {
        var bench = new WorldBench(
                        MERGE,
                        "vehicles=[{id: m1, position: 60}, {id: r1, lane: ramp, position: 50}, {id: m2, position: -100}, {id: m3, position: -200}]")
                .until(1);

        assertThat(bench.input("m1").readings().beside())
                .extracting(Reading::id)
                .containsExactly("r1");
        assertThat(bench.input("m2").readings()).isEqualTo(Readings.NOTHING);
        assertThat(bench.input("m3").readings().ahead().id()).isEqualTo("m2");
    }

    @Test
    void onARingTheFirstSeesTheLastALapOn() {
        var bench = new WorldBench(PAIR, "road={type: ring, length: 120m}");

        assertThat(bench.input("lead").readings().ahead().positionM()).isEqualTo(120);
        assertThat(bench.last().gaps()).extracting(Gap::gapM).containsExactly(120 - 50 - 4.5, 50 - 4.5);
    }

    @Test
    void aSampleComesOnceInEachPeriodAndHoldsTheTrueState() {
        var bench = new WorldBench(PAIR, "sensors.period=200ms");

        assertThat(bench.until(0.1).input("car").readings()).isNull();
        assertThat(bench.until(0.2).input("car").readings().ahead())
                .isEqualTo(new Reading("lead", "main", 52, 10, 0, 4.5));
    }

    @Test
    void aLateSensorRepeatsItsFirstSampleAndThenTrailsByItsLatency() {
        var bench = new WorldBench(PAIR, "sensors.latency=300ms");

        assertThat(bench.until(0.3).input("car").readings().ahead().positionM()).isEqualTo(50);
        assertThat(bench.until(1).input("car").readings().ahead().positionM()).isEqualTo(50 + 10 * 0.7);
    }

    private static double[] errorsM(int seed) {
        var bench = new WorldBench(PAIR, "sensors.noise=0.5m", "seed=" + seed);
        return IntStream.rangeClosed(1, 1000)
                .mapToDouble(round -> bench.until(round / 10.0)
                                .input("car")
                                .readings()
                                .ahead()
                                .positionM()
                        - (50 + round))
                .toArray();
    }

    @Test
    void noiseHasItsDeviationIsCutOffAtThreeAndFollowsTheSeed() {
        double[] errorsM = errorsM(1);

        // Four standard errors of a thousand samples.
        assertThat(Arrays.stream(errorsM).average().orElseThrow()).isCloseTo(0, within(4 * 0.5 / Math.sqrt(1000)));
        assertThat(Math.sqrt(Arrays.stream(errorsM)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.5, within(4 * 0.5 / Math.sqrt(2000)));
        assertThat(Arrays.stream(errorsM).map(Math::abs).max().orElseThrow()).isLessThan(1.5 + 1e-9);
        assertThat(errorsM).isEqualTo(errorsM(1)).isNotEqualTo(errorsM(2));
    }

    @Test
    void aDriverOnTheRampSeesItsOwnLaneAndTheGapInTheMainLine() {
        Surroundings around = new WorldBench(
                        MERGE,
                        "defaults.controller=idm",
                        "vehicles=[{id: r1, lane: ramp, position: 80}, {id: m1, position: 70}, {id: r2, lane: ramp, position: 50}, {id: m2, position: 30}]")
                .input("r2")
                .readings()
                .around();

        assertThat(Stream.of(around.ahead(), around.streamAhead(), around.streamBehind())
                        .map(seen -> seen.reading().id()))
                .containsExactly("r1", "m1", "m2");
        assertThat(around.behind()).isNull();
    }

    @Test
    void aNewRowIsGivenOnceWhenOneVehiclePassesAnother() {
        var bench = new WorldBench(MERGE, "vehicles=[{id: slow, position: 4.5}, {id: fast, lane: ramp, speed: 10}]");

        assertThat(bench.until(0.4).input("slow").row()).isNull();
        assertThat(bench.until(0.5).input("slow").row().predecessor()).isEqualTo(new Topology.Member("fast", "ramp"));
        assertThat(bench.until(0.6).input("slow").row()).isNull();
    }
}
