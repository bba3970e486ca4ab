package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class TrafficTest extends RunTest {
    /** The reference's tolerances: 0.1 s, 0.5 m/s and 3% of fuel. A lane's arrivals are times with a type. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[0s,human]] | [] | 0% | main-1 | 8 | 25 | 8.8 | 19.833",
                "[] | [[0s,human]] | 0% | ramp-1 | 10.945 | 13.661 | 12.248 | 48.141",
                "[[0s,cav]] | [[0s,cav]] | 0% | main-1 | 8 | 25 | 8.8 | 19.833",
                "[[0s,cav]] | [[0s,cav]] | 0% | ramp-1 | 9.455 | 25 | 10.255 | 34.789",
                "[[0s,cav]] | [[0s,cav]] | 100% | ramp-1 | 10.528 | 14.304 | 11.76 | 50.331",
                "[[0s,cav],[2s,human]] | [[2s,cav]] | 0% | main-2 | 10 | 25 | 10.8 | 19.833",
                "[[0s,cav],[2s,human]] | [[2s,cav]] | 0% | ramp-1 | 11.455 | 25 | 12.255 | 34.789"
            })
    void aFewVehiclesMergeAsInTheReference(
            String main,
            String ramp,
            String loss,
            String id,
            double lineS,
            double lineMps,
            double zoneEndS,
            double fuelMl) {
        Results results = local(
                "mixed-merge-partial",
                "demand.lanes.main.arrivals=" + main + "; demand.lanes.ramp.arrivals=" + ramp + "; network.loss="
                        + loss);

        Results.Line past = results.track(id).stream()
                .filter(row -> row.number("position_m") >= 200)
                .findFirst()
                .orElseThrow();
        double sinceS = (past.number("position_m") - 200) / past.number("speed_mps");
        assertThat(past.number("time_s") - sinceS).isCloseTo(lineS, within(0.1));
        assertThat(past.number("speed_mps") - sinceS * past.number("accel_mps2"))
                .isCloseTo(lineMps, within(0.5));
        Results.Line trip = results.table("trips.csv").stream()
                .filter(row -> row.text("vehicle").equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(trip.number("counted_s")).isCloseTo(zoneEndS, within(0.1));
        assertThat(trip.number("fuel_ml")).isCloseTo(fuelMl, withinPercentage(3));
    }

    @Test
    void withEveryMessageLostTheEcoRampIsTheUncontrolledOne() {
        String brief = "duration=150s";
        String uncontrolled = local("eco-ramp-uncontrolled", brief).text("trajectories.csv");

        assertThat(local("eco-ramp", brief, "network.loss=100%").text("trajectories.csv"))
                .isEqualTo(uncontrolled);
        assertThat(local("eco-ramp", brief).text("trajectories.csv")).isNotEqualTo(uncontrolled);
    }

    @Test
    void theMainLineStopsUnderThePapersUnitAndNotUnderOneThatKeepsTheSpacing() {
        assertThat(stoppedShareOfMainLine("rsus.rsu.keep_spacing=false")).isPositive();
        assertThat(stoppedShareOfMainLine("rsus.rsu.keep_spacing=true")).isZero();
    }

    /** Until 200 s after the unit begins to admit 600 veh/h, when its groups follow each other closely. */
    private static double stoppedShareOfMainLine(String unit) {
        return new MemoryRun(Scenarios.CATALOGUE)
                .run(Scenarios.named("eco-ramp", "duration=800s", unit), frame -> {}, () -> false)
                .traffic()
                .byLane()
                .get("main")
                .stoppedShare();
    }

    @ParameterizedTest
    @CsvSource({
        "mixed-merge-partial, 1s, true",
        "mixed-merge-partial, 1.1s, false",
        "eco-ramp, 500ms, true",
        "eco-ramp, 600ms, false"
    })
    void aMessageThatIsOlderThanItsLifetimeGuidesNobody(String scenario, String delay, boolean guided) {
        Results results =
                local(scenario, "duration=45s; network.links=[{\"from\":\"rsu\",\"delay\":\"" + delay + "\"}]");

        assertThat(results.text("modes.csv").contains("guided")).isEqualTo(guided);
    }

    @Test
    void theMeterLetsOneVehicleGoEveryEighteenSeconds() {
        Results results = local(
                "eco-ramp-metering",
                "duration=200s; record.period=100ms; demand.lanes.main.phases=[[1s,0]]; demand.meter.inflow.most=200veh/h");

        var passedS = new LinkedHashMap<String, Double>();
        results.table("trajectories.csv").stream()
                .filter(row -> row.number("position_m") > -150)
                .forEach(row -> passedS.putIfAbsent(row.text("vehicle"), row.number("time_s")));
        List<Double> times = List.copyOf(passedS.values());
        assertThat(times).hasSizeGreaterThan(5);
        for (int i = 2; i < times.size(); i++) {
            assertThat(times.get(i) - times.get(i - 1)).isCloseTo(18, within(0.2));
        }
    }

    @Test
    void theMultiLeaderMergeServesItsDemandUnderLoss() {
        Results results = withMessages(
                "mlt-merge-flow", "duration=120s; network.loss=30%; network.delay=150ms ; traffic.warm_up=0s");

        assertThat(results.figure("/collisions")).isZero();
        assertThat(results.figure("/traffic/counted")).isGreaterThan(25);
        assertThat(results.links("state")).containsExactly("*>rsu", "*>*");
        assertThat(results.text("messages.csv").lines().count() - 1)
                .isEqualTo((long) results.figure("/messages/offered"));
        assertThat(results.figure("/messages/lost") / results.figure("/messages/offered"))
                .isCloseTo(0.3, within(0.01));
    }

    @Test
    void aSavedScenarioWithListedVehiclesAndDemandRepeatsItsRun() {
        Results first = local(file("both.yaml", """
            duration: 30s
            road: on-ramp
            defaults: {speed: 20m/s, length: 5m}
            vehicles: [{id: slow, position: 100m, speed: 10m/s, steering: elqr-holonomic}]
            network: {loss: {type: distance, range: 100m}}
            demand:
              lanes: {Main: {rate: 1500 veh/h}, ramp: {arrivals: [3s, {at: 1s, type: lkw}]}}
              types: [{id: cav, controller: acc, guard: true}, {id: lkw, length: 12m}]
            events: [{at: 10s, for: 2s, vehicle: main-1, brake: 2}]
            """));

        assertThat(local(first.folder().resolve("scenario.yaml").toString()).digest())
                .isEqualTo(first.digest());
        assertThat(first.text("modes.csv")).contains("main-1,brake");
        assertThat(first.summary().at("/traffic/by_type").fieldNames())
                .toIterable()
                .containsExactly("cav", "lkw", "cruise");
        assertThat(first.text("report.html")).contains("Cumulative counts", "Speed in the ramp lane");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "demand: {} | demand.rate is missing",
                "demand: {rate: 1600} | must be at most 36000veh/h",
                "demand: {lanes: {ramp: {rate: 0.1}}} | names ramp, but the road has only main",
                "demand: {lanes: {main: {rate: 0.1, arrivals: [1s]}}} | only one of rate, phases and arrivals",
                "demand: {rate: 0.1, cav_share: 30%} | no type has a radio",
                "demand: {rate: 0.1, cav_share: 30%, types: [{id: a, controller: acc}]} | every type has a radio",
                "demand: {rate: 0.1, types: [{id: a}, {id: a}]} | repeats the type a",
                "demand: {rate: 0.1, types: [{id: a b}]} | an id starts with",
                "demand: {rate: 0.1, weights: {cra: 2}} | Did you mean car",
                "demand: {lanes: {main: {arrivals: [{at: 1s, type: bus}]}}} | names bus",
                "demand: {rate: 0.1, exit: -5m} | not before the exit",
                "demand: {rate: 0.1}, defaults: {speed: 0} | vehicles enter at this speed",
                "demand: {rate: 0.1}, traffic: {count_at: 2km} | lies past the exit",
                "demand: {rate: 0.1}, vehicles: [{id: main-3}] | which demand gives",
                "demand: {rate: 0.1, meter: {position: 10m}} | needs a ramp",
                "demand: {rate: 0.1, meter: {position: 700m}}, road: on-ramp | between the ramp",
                "demand: {rate: 0.1, meter: {position: 70m}}, road: on-ramp, defaults: {controller: acc} | does not stop at a meter",
                "demand: {rate: 0.1}, rsus: [{type: scheduler}] | needs a road with a merge",
                "demand: {rate: 0.1}, road: on-ramp, rsus: [{type: eco-ramp}] | Write period: 100ms",
                "demand: {rate: 0.1}, defaults: {controller: {type: eco-guided, driver: gipps}} | idm or idm-plus"
            })
    void aMistakeInTheDemandIsNamedWithItsFix(String keys, String complaint) {
        assertThat(Scenarios.refusal(() -> Scenarios.of("{duration: 10s, " + keys + "}")))
                .contains("test.yaml:1", complaint);
    }
}
