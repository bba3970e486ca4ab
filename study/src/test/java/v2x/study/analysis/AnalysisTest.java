package v2x.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.emulator.RunTest;
import v2x.monitor.metrics.Summary;
import v2x.results.files.OutputFolder;
import v2x.study.sweep.ValueRanges;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** Stability and capacity, and how theory compares with the emulator. */
class AnalysisTest extends RunTest {
    private static ParameterGrid grid(String keys, String... varied) {
        var grid = new ParameterGrid(Scenarios.overrides(keys));
        Scenarios.overrides(varied).forEach(side -> grid.vary(side.path(), ValueRanges.parse(side.value(), "test")));
        return grid;
    }

    /** The first of its files. */
    private List<Results.Line> table(AnalysisResult result, List<String> files) {
        Path folder = newFolder();
        result.write(OutputFolder.at(folder).create(), files);
        return new Results(folder).table(files.get(0));
    }

    private List<Results.Line> stability(String law, ParameterGrid grid, Double... omegasRadPerS) {
        return table(
                new StabilityStudy(Scenarios.CATALOGUE, law, grid).run(List.of(omegasRadPerS)), StabilityStudy.FILES);
    }

    private void assertAgreement(
            Results run, String tail, String law, String keys, double omegaRadPerS, boolean grows) {
        double measured = run.figure("/vehicles/" + tail + "/speed_amplitude_mps")
                / run.figure("/vehicles/v0/speed_amplitude_mps");
        Results.Line theory = stability(law, grid(keys), omegaRadPerS).get(0);

        assertThat(measured).isCloseTo(theory.number("gain_at_" + omegaRadPerS), withinPercentage(3));
        assertThat(measured > 1).isEqualTo(grows);
    }

    @ParameterizedTest
    @CsvSource({
        "range-acc, beta=0.5, 1, 0, 0.5, false",
        "range-acc, beta=0.3, 1, 0, 0.375, true",
        "range-acc, beta=1.0, 1, 0, 1.823, true",
        "ovm, beta=0.6, 1, 10, 0.58, true",
        "atc, betaB=0.2, 1, 10, 0.415, true",
        "atc, betaB=0.2, 1, 10, 0.6, false",
        "tc, betaB=0.2, 1, 4, 0.5, false",
        "ccc, betaA=0.2, 3, 0, 0.5, false",
        "ctc, betaB=0.2, 3, 8, 0.5, false"
    })
    void aChainAmplifiesASineByTheComputedGain(
            String law, String gain, int place, int behind, double omegaRadPerS, boolean grows) {
        String scenario = file("sine.yaml", """
            duration: 150s
            record: {period: 10s}
            defaults: {speed: 19.7916667, length: 5m}
            chain:
              size: %d
              leader: {controller: {type: sine, amplitude: 0.2, omega: %s}}
              automated: {controller: %s}
              automated_at: %d
              connected_at: [0, -1]
            """.formatted(place + behind + 1, omegaRadPerS, law, place));
        Results run = local(scenario, "chain.automated.controller." + gain);

        assertAgreement(run, "v" + (place + behind), law, gain + "; tick=10ms; behind=" + behind, omegaRadPerS, grows);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0, 0, 0.5, false", "0.8, 0, 0, 1.183, true", "0.3, 1000, 0, 3.5, true", "0.3, 0, 300, 1.5, false"
    })
    void theMultiLeaderLawAmplifiesASineByTheComputedGain(
            double wv, int ageMs, int lagMs, double omegaRadPerS, boolean grows) {
        String scenario = file("sine.yaml", """
            duration: 60s
            record: {period: 10s}
            network: {beacon: 10ms, delay: %dms}
            defaults: {speed: 20}
            vehicles:
              - {id: v0, position: 25m, controller: {type: sine, amplitude: 0.2, omega: %s}}
              - {id: v1, lag: %dms, controller: {type: mlt-linear, wv: %s}}
            """.formatted(ageMs, omegaRadPerS, lagMs, wv));

        assertAgreement(
                local(scenario),
                "v1",
                "mlt-linear",
                "wv=%s; age=%dms; lag=%dms".formatted(wv, ageMs, lagMs),
                omegaRadPerS,
                grows);
    }

    @ParameterizedTest
    @CsvSource({"mlt-linear, tau=1, false", "range-acc, tick=10ms, true"})
    void theOtherLawsAnalysesAllowForADeadTimeToo(String law, String keys, boolean grows) {
        String scenario = file("late.yaml", """
    duration: 80s
    record: {period: 10s}
    network: {beacon: 10ms}
    defaults: {speed: 19.7916667, dead_time: 300ms}
    vehicles:
      - {id: v0, position: 40m, controller: {type: sine, amplitude: 0.2, omega: 1.2}}
      - {id: v1, controller: %s}
    """.formatted(law));

        assertAgreement(local(scenario), "v1", law, keys + "; dead_time=300ms", 1.2, grows);
    }

    private Summary platoon(String law, String keys, double omegaRadPerS, String... overrides) {
        String scenario = """
    duration: 90s
    topology: predecessor-leader
    record: {period: 10s}
    network: {beacon: 100ms}
    defaults: {speed: 20, lag: 0.5s}
    platoon: {size: 2, controller: %s, leader: {controller: {type: sine, amplitude: 0.2, omega: %s}}}
    """.formatted(law, omegaRadPerS);
        return inMemory(
                Scenarios.of(
                        scenario,
                        Stream.concat(Stream.of(keys), Stream.of(overrides)).toArray(String[]::new)),
                frame -> {});
    }

    private static String vehiclesAndRadio(int lagMs, int deadTimeMs, int delayMs) {
        return "defaults.lag=%dms; defaults.dead_time=%dms; network.delay=%dms".formatted(lagMs, deadTimeMs, delayMs);
    }

    private static String analysisKeys(int lagMs, int deadTimeMs, int delayMs) {
        return "lag=%dms; dead_time=%dms; delay=%dms; beacon=100ms; tick=10ms".formatted(lagMs, deadTimeMs, delayMs);
    }

    @ParameterizedTest
    @CsvSource({
        "acc, 500, 200, 0, 0.8",
        "ploeg, 500, 200, 300, 0.7",
        "path-cacc, 500, 200, 200, 0.9",
        "consensus, 200, 100, 300, 0.6",
        "flatbed, 500, 0, 100, 1.2",
        "flatbed, 0, 50, 100, 1.2"
    })
    void aPlatoonsTailSwingsByTheComputedGain(String law, int lagMs, int deadTimeMs, int delayMs, double omegaRadPerS) {
        Summary run = platoon(law, vehiclesAndRadio(lagMs, deadTimeMs, delayMs), omegaRadPerS, "platoon.size=5");
        Results.Line theory = stability(
                        law, grid(analysisKeys(lagMs, deadTimeMs, delayMs) + "; followers=4"), omegaRadPerS)
                .get(0);

        assertThat(run.stringStabilityRatio())
                .isCloseTo(theory.number("tail_gain_at_" + omegaRadPerS), withinPercentage(1));
        assertThat(theory.text("ring_stable").isEmpty()).isEqualTo(!law.matches("acc|ploeg"));
    }

    /** -Dv2x.ploegDelays=20,150,300 tries more. */
    static Stream<Integer> delaysMs() {
        return Stream.of(System.getProperty("v2x.ploegDelays", "150").split(","))
                .map(Integer::valueOf);
    }

    /** The emulator's border owes nothing to the analysis: it is the longest time gap that amplifies any of these sines. */
    @ParameterizedTest
    @MethodSource("delaysMs")
    void ploegsLeastTimeGapIsWhereTheEmulatorStopsAmplifying(int delayMs) {
        int lagMs = 100;
        int deadTimeMs = 200;
        double measuredS = 0.1;
        for (double omega : new double[] {0.6, 0.5, 0.7, 0.4, 0.8, 0.3, 1.0, 1.5}) {
            DoublePredicate amplifies = timeGapS -> platoon(
                                    "{type: ploeg, time_gap: " + timeGapS + "}",
                                    vehiclesAndRadio(lagMs, deadTimeMs, delayMs),
                                    omega)
                            .stringStabilityRatio()
                    > 1;
            double stableS = amplifies.test(measuredS) ? 2 : measuredS;
            while (stableS - measuredS > 0.004) {
                double middleS = (measuredS + stableS) / 2;
                if (amplifies.test(middleS)) {
                    measuredS = middleS;
                } else {
                    stableS = middleS;
                }
            }
        }
        double computedS = stability("ploeg", grid(analysisKeys(lagMs, deadTimeMs, delayMs)))
                .get(0)
                .number("least_time_gap_s");

        assertThat(measuredS).isCloseTo(computedS, withinPercentage(5));
        System.out.printf(
                "ploeg, delay %d ms: least time gap %.3f s in the emulator, %.3f s computed%n",
                delayMs, measuredS, computedS);
    }

    @Test
    void accNeedsATimeGapOfTwiceItsLag() {
        assertThat(stability("acc", grid("lambda=0.1", "lag=0.2,0.5,1")))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.number("least_time_gap_s"))
                        .isCloseTo(2 * row.number("lag"), withinPercentage(0.1)));
    }

    /** s² + (0.7 s + 0.2) exp(-s T) has a root on the axis at 0.749 rad/s, where the phase margin of 1.206 rad allows 1.61 s. */
    @Test
    void aDeadTimeBeyondThePhaseMarginMakesPloegsPlantUnstable() {
        assertThat(stability("ploeg", grid("lag=0", "dead_time=1.60,1.62")).stream()
                        .map(row -> row.text("unstable_roots")))
                .containsExactly("0", "2");
    }

    @ParameterizedTest
    @CsvSource({"equal, 2.5", "geometric, 1.875"})
    void theChartsBorderIsTheClosedForm(String weights, double theta) {
        List<Results.Line> chart = stability(
                "mlt-linear", grid("leaders=4; ring=6; tau=0.8; weights=" + weights, "we=0.2..3:0.2", "wv=0..2:0.1"));

        assertThat(chart)
                .hasSize(15 * 21)
                .allSatisfy(cell -> assertThat(cell.text("string_stable"))
                        .as(cell.toString())
                        .isEqualTo(String.valueOf(cell.number("we") * 0.8 * theta >= 2 * cell.number("wv") - 1e-9)));
    }

    @Test
    void mergingCarriesMostAtEqualShares() {
        List<Results.Line> curve = table(
                new CapacityStudy(grid("threshold=0.045; draws=20000", "share=75%,25%,50%")).run(),
                CapacityStudy.FILES);

        assertThat(curve).extracting(row -> row.number("share")).containsExactly(0.25, 0.5, 0.75);
        assertThat(curve.get(1).number("merging_vph")).isCloseTo(4272, within(15.0));
        assertThat(curve.get(0).number("merging_vph"))
                .isCloseTo(4011, within(15.0))
                .isEqualTo(curve.get(2).number("merging_vph"));
    }
}
