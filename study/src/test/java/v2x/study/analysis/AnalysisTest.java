package v2x.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.emulator.RunTest;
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
