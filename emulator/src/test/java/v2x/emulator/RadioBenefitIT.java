package v2x.emulator;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.monitor.metrics.Summary;
import v2x.testing.Needs;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** What each bundled scenario says that the radio gives must go when every message is lost. */
class RadioBenefitIT extends RunTest {
    private static final String DEAD = "network.loss={type: independent, mean: 100%}";
    private static final String COLD = "network.cold_start=true";

    /** Baselines, single vehicles, and scenarios that show a failure or how vehicles steer. */
    private static final List<String> CLAIM_NONE = List.of(
            "chain-acc",
            "chain-human",
            "ring-jam",
            "eco-ramp-metering",
            "eco-ramp-uncontrolled",
            "curved-road",
            "flexible-driving",
            "obstacle",
            "spatial-vs-temporal",
            "platoon-blackout",
            "platoon-lying-leader");

    private static final List<String> TESTED_SINGLY = List.of("mlt-merge-flow", "handover");

    record Benefit(String scenario, String overrides, String claim, Predicate<Summary> shown) {
        @Override
        public String toString() {
            return scenario + ": " + claim;
        }
    }

    static Stream<Benefit> benefits() {
        return Stream.of(
                        each(
                                "chain-atc chain-ctc",
                                COLD,
                                "the dip to 15 m/s no longer deepens",
                                run -> requireNonNull(vehicle(run, "v11").minSpeedMps()) > 15),
                        each("ring-calmed", COLD, "the wave dies away", run -> swingRatio(run) < 1),
                        each(
                                "mlt-merge mlt-merge-extreme mlt-merge-jammed mlt-merge-lateral mlt-merge-sinr",
                                "",
                                "the vehicles settle into one string",
                                run -> run.settlingTimeS() != null),
                        each(
                                "platoon-braking crowded-motorway sumo-motorway",
                                "",
                                "the followers brake in time",
                                run -> run.collisions() == 0),
                        each(
                                "platoon-sinusoid",
                                "",
                                "the last car repeats the leader's swing",
                                run -> Math.abs(swingRatio(run) - 1) < 0.1),
                        each("platoon-bidirectional", "", "the swing shrinks", run -> swingRatio(run) < 1),
                        each("demo", "duration=60s", "the platoon keeps its gaps", run -> run.settlingTimeS() != null),
                        each(
                                "curved-platoon obstacle-platoon lane-change lane-change-congested lane-change-obstacle lane-change-short",
                                "",
                                "the last vehicle gets through without a stop",
                                run -> requireNonNull(vehicle(run, "v4").minSpeedMps()) > 5),
                        each("mixed-merge", "duration=240s", "vehicles lose under 2 s", run -> zoneDelayS(run) < 2),
                        each(
                                "mixed-merge-partial",
                                "",
                                "the ramp car falls in with room to spare",
                                run -> requireNonNull(run.minGapM()) > 20),
                        each(
                                "eco-ramp eco-ramp-2",
                                "duration=300s",
                                "the main road keeps its speed",
                                run -> mainRoadMph(run) > 70),
                        each(
                                "sumo-merge",
                                "duration=60s",
                                "connected cars follow by CACC",
                                run -> requireNonNull(
                                                requireNonNull(run.metrics().get("controlled_s"))
                                                        .value())
                                        > 0))
                .flatMap(several -> several);
    }

    private static Stream<Benefit> each(String scenarios, String overrides, String claim, Predicate<Summary> shown) {
        return Stream.of(scenarios.split(" ")).map(scenario -> new Benefit(scenario, overrides, claim, shown));
    }

    private static Summary.Vehicle vehicle(Summary run, String id) {
        return requireNonNull(run.vehicles().get(id));
    }

    private static double swingRatio(Summary run) {
        return requireNonNull(run.stringStabilityRatio());
    }

    private static double zoneDelayS(Summary run) {
        return requireNonNull(run.traffic().zoneDelayS());
    }

    private static double mainRoadMph(Summary run) {
        return requireNonNull(requireNonNull(run.traffic().byLane().get("main")).mobilityMph());
    }

    @ParameterizedTest
    @MethodSource("benefits")
    void aBenefitGoesWithTheMessages(Benefit benefit) {
        if (benefit.scenario().startsWith("sumo-")) {
            Needs.program("sumo");
        }
        assertThat(inMemory(benefit.scenario(), benefit.overrides())).matches(benefit.shown(), "with the radio");
        assertThat(inMemory(benefit.scenario(), benefit.overrides(), DEAD))
                .matches(benefit.shown().negate(), "without it");
    }

    @Test
    void underDemandOnlyTheRadioBringsCarsToTheMergeInTheirGaps() {
        // The law wants 21 m at 20 m/s.
        assertThat(leastGapAtTheMergeM(local("mlt-merge-flow", "duration=100s")))
                .isGreaterThan(20);
        assertThat(leastGapAtTheMergeM(local("mlt-merge-flow", "duration=100s", DEAD)))
                .isLessThan(5);
    }

    private static double leastGapAtTheMergeM(Results run) {
        var gapsM = new HashMap<String, Double>();
        run.table("trajectories.csv").stream()
                .filter(row ->
                        row.number("position_m") >= 600 && !row.text("gap_m").isEmpty())
                .forEach(row -> gapsM.putIfAbsent(row.text("vehicle"), row.number("gap_m")));
        return gapsM.values().stream().min(Double::compare).orElseThrow();
    }

    @Test
    void nobodyIsHandedOverWithoutTheAdverts() {
        assertThat(local("handover").table("handovers.csv")).hasSize(12);
        assertThat(local("handover", DEAD).table("handovers.csv")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"chain-atc", "ring-calmed"})
    void aLawThatNeverHearsItsSourceDrivesAsOneWithoutRadio(String scenario) {
        assertThat(inMemory(scenario, COLD, DEAD).energyJpkg())
                .isCloseTo(
                        inMemory(scenario, "chain.automated.controller=range-acc")
                                .energyJpkg(),
                        within(1e-9));
    }

    @Test
    void everyBundledScenarioIsListedHere() throws IOException {
        assertThat(Scenarios.bundled())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(benefits().map(Benefit::scenario), CLAIM_NONE.stream(), TESTED_SINGLY.stream())
                                .flatMap(names -> names)
                                .toList());
    }
}
