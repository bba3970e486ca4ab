package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.monitor.metrics.Summary;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class RingTest extends RunTest {
    private static final String ACC = "chain.automated.controller=range-acc";

    /** The expected values are those of an independent implementation. */
    @ParameterizedTest
    @CsvSource({
        "25, human, 0.04034, 32.232", "25, acc, 0.02357, 32.232", "25, atc, 0.00708, 32.232",
                "25, fourth, 0.00265, 32.607",
        "22, human, 4.30205, 25.861", "22, acc, 2.14312, 26.828", "22, atc, 0.50115, 26.828",
                "22, fourth, 0.10751, 27.200",
        "20, human, 30.74149, -4.515", "20, acc, 30.13118, -4.487", "20, atc, 9.97173, 16.929",
                "20, fourth, 0.77331, 24.153"
    })
    void aWaveGrowsOrDiesAsInTheReference(int speedMps, String ring, double spreadMps, double leastGapM) {
        String overrides = "defaults.speed=" + speedMps + "; "
                + switch (ring) {
                    case "acc" -> ACC;
                    case "fourth" -> ACC + "; chain.automated_at=[0,4,8,12,16,20]";
                    default -> "";
                };
        var late = new DoubleSummaryStatistics();
        Scenario scenario = Scenarios.named(ring.equals("human") ? "ring-jam" : "ring-calmed", overrides);
        Timing timing = Timing.of(scenario);
        Summary run = inMemory(scenario, frame -> {
            double timeS = timing.seconds(timing.borderTick(frame.border()));
            if (timeS >= 250 && timeS == Math.rint(timeS)) {
                frame.nodes().forEach(node -> late.accept(node.truth().state().speedMps()));
            }
        });
        assertThat(late.getMax() - late.getMin()).isCloseTo(spreadMps, within(0.03 * spreadMps + 0.01));
        assertThat(run.minGapM()).isCloseTo(leastGapM, within(0.1));
        assertThat(run.collisions() > 0).isEqualTo(leastGapM < 0);
    }

    private Results ring(String text) {
        return local(file("ring.yaml", "road: {type: ring, length: 200m}\n" + text));
    }

    @Test
    void theFirstVehicleRunsIntoTheLastAndThenLapsIt() {
        Results run = ring("""
            duration: 60s
            record: {period: 1s}
            vehicles: [{id: fast, position: 100m, speed: 20}, {id: slow, position: 0m, speed: 10}]
            """);

        // The gap of 200 - 100 - 4.5 m closes at 10 m/s.
        assertThat(run.figure("/collisions")).isEqualTo(1);
        assertThat(run.summary().at("/first_collisions/0/behind").asText()).isEqualTo("fast");
        assertThat(run.figure("/first_collisions/0/time_s")).isCloseTo(9.55, within(0.011));
        assertThat(run.figure("/first_collisions/0/position_m")).isCloseTo(100 + 20 * 9.55 - 200, within(0.3));
        for (int timeS : new int[] {5, 25, 45}) {
            assertThat(run.at("fast", timeS).number("gap_m")).isCloseTo(45.5, within(1e-6));
            assertThat(run.at("slow", timeS).number("gap_m")).isCloseTo(145.5, within(1e-6));
        }
    }

    @Test
    void nothingTunnelsAcrossTheStartInALongRound() {
        Results run = ring("""
            duration: 4s
            network: {beacon: 2s}
            sensors: {period: 2s}
            record: {period: 2s}
            vehicles: [{id: fast, position: 180m, speed: 40}, {id: parked, position: 0m}]
            """);

        assertThat(run.figure("/first_collisions/0/time_s")).isCloseTo(15.5 / 40, within(0.021));
    }

    @Test
    void vehiclesStayOnTheCircleWhileTheirPositionsCountOn() {
        List<Results.Line> track =
                ring("duration: 30s\nvehicles: [{id: v, speed: 20}]").track("v");
        double radiusM = 200 / (2 * Math.PI);

        assertThat(track)
                .allSatisfy(row -> assertThat(Math.hypot(row.number("x_m"), row.number("y_m") - radiusM))
                        .isCloseTo(radiusM, within(1e-5)));
        assertThat(track.get(track.size() - 1).number("position_m")).isCloseTo(600, within(1e-6));
    }

    /** Five alike vehicles, 40 m apart and 5 m too far back, must all do the same wherever the ring is cut. */
    @ParameterizedTest
    @CsvSource({
        "mlt-linear, '{ahead: 2}'",
        "ploeg, predecessor",
        "bidirectional-linear, bidirectional",
        "atc, '{behind: 2}'"
    })
    void noVehicleCanTellWhereTheRingStarts(String controller, String topology) {
        Results run = ring("""
            duration: 20s
            topology: %s
            network: {delay: 200ms}
            defaults: {speed: 15, controller: %s, guard: true}
            platoon: {size: 5, gap: 35.5m, leader: {controller: %2$s}}
            """.formatted(topology, controller));

        double firstMps = run.at("v1", 20).number("speed_mps");
        assertThat(firstMps).isNotCloseTo(15, within(0.1));
        assertThat(run.links("state")).anyMatch(link -> link.endsWith(">v1")).anyMatch(link -> link.endsWith(">v5"));
        assertThat(List.of("v2", "v3", "v4", "v5"))
                .allSatisfy(id -> assertThat(run.at(id, 20).number("speed_mps")).isCloseTo(firstMps, within(1e-5)));
    }

    @Test
    void aVehicleThatJoinsLapsLaterFindsItsPlace() {
        Results run = ring("""
            duration: 40s
            defaults: {speed: 20}
            vehicles: [{id: a, position: 100m}, {id: b, position: 0m}, {id: late, position: 50m}]
            events: [{at: 30s, vehicle: late, action: join}]
            """);

        assertThat(run.at("late", 40).number("gap_m")).isCloseTo(45.5, within(1e-6));
        assertThat(run.at("b", 40).number("gap_m")).isCloseTo(45.5, within(1e-6));
        assertThat(run.at("a", 40).number("gap_m")).isCloseTo(95.5, within(1e-6));
    }

    /** Eight vehicles 25 m apart: a neighbour is 24.4 m away across the circle, and the next 45 m. */
    @ParameterizedTest
    @CsvSource({"'{type: distance, range: 35m}'", "sinr"})
    void theRadioReachesAcrossTheStart(String loss) {
        Results run = ring("""
            duration: 30s
            topology: {ahead: 2}
            network: {loss: %s}
            defaults: {speed: 20}
            platoon: {size: 8, gap: 20.5m}
            """.formatted(loss));

        assertThat(run.table("links.csv")).hasSize(16).allSatisfy(link -> {
            int places = Math.floorMod(
                    link.text("receiver").charAt(1) - link.text("sender").charAt(1), 8);
            assertThat(link.number("lost") < link.number("delivered"))
                    .as(link.toString())
                    .isEqualTo(places == 1);
        });
    }

    @Test
    void aStretchComesRoundOnEveryLap() {
        Results run = ring("""
            duration: 40s
            defaults: {speed: 20}
            platoon: {size: 2, gap: 40m}
            events: [{at: 0s, stretch: {from: 0.5m, to: 50.5m}, network: {loss: 100%}}]
            """);

        assertThat(run.figure("/messages/lost") / run.figure("/messages/offered"))
                .isCloseTo(0.25, within(0.005));
    }

    @Test
    void aChainSpreadsTheSpareLengthEvenly() {
        Results run = local("ring-jam", "road.length=1200m; duration=1s");

        assertThat(List.of("v0", "v1", "v23"))
                .allSatisfy(id -> assertThat(run.at(id, 0).number("gap_m")).isCloseTo(45, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        vehicles: [{id: a}, {id: b, position: 198m}]  | start all vehicles within one lap
        chain: {size: 50}                             | Lengthen the ring
        demand: {rate: 100veh/h}                      | a ring has neither
        vehicles: [{id: a, controller: spatial-mpc}]  | plans along a road with two ends
        'vehicles: [{id: a}]\nrsus: [{type: sequencer}]' | on a ring takes a range
        """)
    void whatARingCannotHaveIsRefused(String text, String fix) {
        assertThat(Scenarios.refusal(() -> Scenarios.of("duration: 1s\nroad: {type: ring, length: 200m}\n" + text)))
                .contains(fix);
    }
}
