package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.message.Sighting;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.CoverageChecks;
import v2x.monitor.metrics.Summary;
import v2x.testing.Results;
import v2x.testing.Results.Line;
import v2x.testing.Scenarios;
import v2x.world.World;

/** Ranges, serving units and the backhaul, in whole runs. */
class HandoverTest extends RunTest {
    /** The ramp vehicle starts behind m2, and passes it at 2.5 s. */
    private static final String MERGE = """
            duration: 20s
            road: {type: on-ramp, merge_at: 900m, radius: 100km}
            defaults: {speed: 20, controller: cruise, radio: two-way}
            vehicles: [{id: m1, position: 100m}, {id: m2, position: 0m}, {id: r1, lane: ramp, position: -10m, speed: 24}]
            rsus: [{id: a, type: sequencer, position: 0m, period: 500ms}, {id: b, type: sequencer, position: 500m, period: 700ms}]
            """;

    private static final String RANGES = "rsus.a.range=300m; rsus.b.range=300m";

    /** For each listed vehicle, the sets of vehicles whose states it listened to, one after the other. */
    private record Watched(Summary summary, Map<String, List<List<String>>> rows) {
        Map<String, Double> handovers() {
            return summary.metrics().get("handovers").vehicles();
        }
    }

    private static Watched watch(Scenario scenario) {
        var rows = new LinkedHashMap<String, List<List<String>>>();
        Summary summary = inMemory(scenario, frame -> {
            for (int slot = 0; slot < scenario.vehicles().size(); slot++) {
                List<String> filters = frame.nodes().get(slot).filters();
                if (filters != null) {
                    List<String> row = filters.stream()
                            .filter(filter -> filter.matches("vehicle/\\w+/state"))
                            .map(filter -> filter.split("/", -1)[1])
                            .toList();
                    var own = rows.computeIfAbsent(scenario.vehicles().get(slot).id(), id -> new ArrayList<>());
                    if (own.isEmpty() || !own.get(own.size() - 1).equals(row)) {
                        own.add(row);
                    }
                }
            }
        });
        return new Watched(summary, rows);
    }

    private static List<Double> sentS(Results run, String sender, String receiver, String kind) {
        return run.table("messages.csv").stream()
                .filter(line -> List.of(line.text("sender"), line.text("receiver"), line.text("kind"))
                        .equals(List.of(sender, receiver, kind)))
                .map(line -> line.number("sent_s"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seed=1",
                "network.loss=30%; backhaul.loss=30%; network.jitter=80ms; topology=predecessor-leader",
                "topology=bidirectional; backhaul=null; network.stagger=true",
                "network.radio={type: its-g5}",
                "rsus.west.range=60m; rsus.middle.range=60m; rsus.east.range=60m"
            })
    void aPlatoonThatPassesThreeUnitsHasTwoHandoversForEachVehicleAndKeepsItsOrder(String overrides) {
        Watched run = watch(Scenarios.named("handover", overrides, "duration=60s"));

        assertThat(run.handovers().values()).hasSize(6).containsOnly(2.0);
        assertThat(run.rows().values())
                .hasSize(6)
                .allSatisfy(rows -> assertThat(rows).hasSize(1));
    }

    @Test
    void onARingEachLapHasThreeHandoversAndTheOrderStaysClosed() {
        Scenario ring =
                Scenarios.named("handover", "road={type: ring, length: 1500m}", "duration=120s", "network.loss=20%");
        Watched run = watch(ring);

        assertThat(local(ring, false).links("order")).hasSize(3 * 6);
        assertThat(run.handovers().values()).containsOnly(6.0);
        assertThat(run.rows().get("v1")).containsExactly(List.of("v6"));
        assertThat(run.rows().values()).allSatisfy(rows -> assertThat(rows).hasSize(1));
    }

    @Test
    void aVehicleTurnsToAUnitThatIsNearerByTheHysteresisAndGetsNoOrderDuringTheInterruption() {
        Results run = withMessages(
                "handover",
                "duration=15s",
                "handover={hysteresis: 42m, interruption: 2s}",
                "rsus.west.period=100ms",
                "rsus.middle.period=100ms");

        // v1 passes 250 + 42 / 2 m at 10.84 s.
        assertThat(run.text("handovers.csv"))
                .startsWith(
                        "time_s,vehicle,from,to,position_m,cause,interruption_ms\n10.9,v1,west,middle,272.5,nearer,2000\n");
        assertThat(sentS(run, "west", "v1", "order")).endsWith(10.9);
        assertThat(sentS(run, "middle", "v1", "order")).startsWith(13.0);
        assertThat(run.figure("/metrics/handovers/value"))
                .isEqualTo(run.table("handovers.csv").size());
        assertThat(inMemory(run.folder().toString()).digest()).isEqualTo(run.digest());
    }

    @Test
    void aUnitKnowsNobodyOutsideItsRangeAndNothingCountsAsLostThere() {
        Scenario scenario = Scenarios.named(
                "handover", "duration=10s", "rsus.west.range=1m", "rsus.middle.range=301m", "backhaul={}");
        var world = new World(scenario);
        Results run = local(scenario, true);

        assertThat(world.start(6).roster()).extracting(Sighting::id).containsExactly("v1");
        assertThat(world.start(7).roster()).isEmpty();
        assertThat(sentS(run, "v1", "west", "state")).containsExactly(0.0);
        assertThat(sentS(run, "v1", "middle", "state")).startsWith(8.0); // at 200 m
        assertThat(run.figure("/messages/lost")).isZero();
        assertThat(run.figure("/messages/max_age_ms")).isLessThanOrEqualTo(100);
        assertThat(inMemory(run.folder().toString()).digest()).isEqualTo(run.digest());
    }

    @Test
    void aVehicleLeavesAUnitThatFallsSilentOrBehindAndCountsTheTimeWithoutOne() {
        Results run = local(
                "handover",
                "duration=35s",
                "events=[{at: 4s, vehicle: west, radio: off}]",
                "rsus.middle.range=101m",
                "rsus.east.range=201m");

        // The last advert left at 3.9 s. v1 is within the middle unit's range from 399 m to 601 m, and the next's from
        // 799 m.
        assertThat(run.table("handovers.csv").stream()
                        .filter(line -> line.text("vehicle").equals("v1")))
                .extracting(
                        line -> line.text("cause"),
                        line -> line.number("time_s"),
                        (Line line) -> line.number("interruption_ms"))
                .containsExactly(
                        tuple("timeout", 16.1, 16_100 - 5000 + 50.0), tuple("range", 32.1, 32_100 - 24_100 + 50.0));
    }

    @Test
    void twoSequencersWithoutRangesMakeAPredecessorFlickerAndAreWarnedOf() {
        Scenario scenario = Scenarios.of(MERGE, "rsus.b.reorder=true");

        assertThat(watch(scenario).rows().get("m2")).hasSizeGreaterThan(15);
        assertThat(CoverageChecks.warning(scenario).orElseThrow()).contains("a, b each give every vehicle an order");
    }

    @Test
    void theBackhaulCarriesAGrantedOrderToTheNextUnit() {
        Scenario alone = Scenarios.of(MERGE, RANGES);
        Scenario joined = Scenarios.of(MERGE, RANGES, "backhaul={netem: delay 20ms loss 30%}");

        assertThat(watch(alone).rows().get("m2")).containsExactly(List.of("m1"), List.of("r1"));
        assertThat(CoverageChecks.warning(alone).orElseThrow()).contains("have no backhaul");
        assertThat(watch(joined).rows().get("m2")).containsExactly(List.of("m1"));
        assertThat(CoverageChecks.warning(joined)).isEmpty();
    }

    @Test
    void whenACutBackhaulReturnsTheUnitsAgreeOnTheUpstreamOrder() {
        Watched run = watch(
                Scenarios.of(MERGE, RANGES, "backhaul={}", "events=[{at: 0s, for: 16s, link: off, via: backhaul}]"));

        assertThat(run.rows().get("m2")).containsExactly(List.of("m1"), List.of("r1"), List.of("m1"));
    }

    @Test
    void aVehicleThatLeavesDuringTheHandoversIsDroppedByBothUnits() {
        Watched run = watch(Scenarios.named(
                "handover", "duration=30s", "topology={ahead: 2}", "events=[{at: 11s, vehicle: v3, action: leave}]"));

        assertThat(run.rows().get("v5")).containsExactly(List.of("v4", "v3"), List.of("v4", "v2"));
    }

    @ParameterizedTest
    @CsvSource({"mixed-merge, assignment", "eco-ramp, command"})
    void aUnitThatGuidesAMergeDoesSoWithinItsRange(String name, String kind) {
        Results run = local(name, "duration=60s", "rsus.rsu.range=1km");

        assertThat(run.links(kind)).isNotEmpty();
        assertThat(run.figure("/collisions")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rsus.west.range=0m | rsus.west.range
            rsus.west.range=null | gives orders everywhere
            rsus=[{type: sequencer}]; backhaul=null | is between RSUs that have a range
            rsus=[{type: sequencer, range: 1km}] | fewer than two
            handover.timeout=100ms | Write 200ms or more
            handover.hysteresis=-1m | handover.hysteresis
            networks={cell: {}}; rsus.west.via=cell | an edge server has none
            networks={backhaul: {}} | are taken
            rsus.west.via=backhaul | reaches no vehicle
            backhaul=null; events=[{at: 1s, link: off, via: backhaul}] | the scenario has none
            network.links=[{from: v1, via: backhaul, loss: 1%}] | cannot exist
            road={type: ring, length: 1500m}; vehicles.v2.radio=none | a two-way radio in every vehicle
            rsus=[{type: remote-control, law: ploeg, range: 1km}]; backhaul=null | cannot hand a vehicle over
            road=on-ramp; rsus.west={type: scheduler, period: 100ms, range: 1km}; rsus.east.type=scheduler | plans the merge alone
            """)
    void whatCannotWorkIsRefused(String overrides, String complaint) {
        assertThat(Scenarios.refusal(() -> Scenarios.named("handover", overrides)))
                .contains(complaint);
    }
}
