package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

/** {@code v2x stability} and {@code v2x capacity}, and how theory compares with the emulator. */
class AnalysisTest extends CommandTest {
    private Results analyse(String command) {
        Path folder = newFolder();
        Outcome outcome = into(folder, command);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new Results(folder);
    }

    private static Outcome into(Path folder, String command) {
        return v2x(Stream.concat(Stream.of(words(command)), Stream.of("--out", folder.toString()))
                .toArray(String[]::new));
    }

    private void assertAgreement(Results run, String tail, String analysis, double omegaRadPerS, boolean grows) {
        double measured = run.figure("/vehicles/" + tail + "/speed_amplitude_mps")
                / run.figure("/vehicles/v0/speed_amplitude_mps");
        Results.Line theory = analyse("stability " + analysis + " --omega " + omegaRadPerS)
                .table("stability.csv")
                .get(0);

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
        Results run = local(scenario, "--set chain.automated.controller." + gain);

        assertAgreement(
                run,
                "v" + (place + behind),
                law + " --set " + gain + " --set tick=10ms --set behind=" + behind,
                omegaRadPerS,
                grows);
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
                local(scenario, ""),
                "v1",
                "mlt-linear --set wv=%s --set age=%dms --set lag=%dms".formatted(wv, ageMs, lagMs),
                omegaRadPerS,
                grows);
    }

    @ParameterizedTest
    @CsvSource({"equal, 2.5", "geometric, 1.875"})
    void theChartsBorderIsTheClosedForm(String weights, double theta) {
        List<Results.Line> chart = analyse(
                        "stability mlt-linear --set leaders=4 --set ring=6 --set tau=0.8 --set weights=" + weights
                                + " --vary we=0.2..3:0.2 --vary wv=0..2:0.1")
                .table("stability.csv");

        assertThat(chart)
                .hasSize(15 * 21)
                .allSatisfy(cell -> assertThat(cell.text("string_stable"))
                        .as(cell.toString())
                        .isEqualTo(String.valueOf(cell.number("we") * 0.8 * theta >= 2 * cell.number("wv") - 1e-9)));
    }

    @Test
    void oneSetOfGainsGetsBothVerdictsAndItsPlots() {
        Path folder = newFolder();
        Outcome outcome = v2x("stability", "atc", "--set", "speed=22m/s", "--out", folder.toString());

        assertThat(outcome.out())
                .contains(
                        "plant stable and string unstable",
                        "Ring of 24 vehicles: stable. The rightmost root is -0.0029");
        assertThat(new Results(folder).text("report.html"))
                .contains("Frequency response", "Rightmost roots on the ring");
        assertThat(new Results(folder).table("roots.csv"))
                .extracting(row -> row.text("road"))
                .contains("open", "ring");
    }

    @Test
    void checkWarnsOfUnstableGainsWithACommandThatShowsThem() {
        String warning = v2x(words("--set defaults.controller.tau=0.4 --delay 20ms", "check", "mlt-merge"))
                .err()
                .strip();
        String command = warning.substring(warning.indexOf("See v2x ") + "See v2x ".length());

        assertThat(warning).contains("gains of r1", "string unstable", "--set tau=400ms --set age=20ms");
        assertThat(analyse(command).table("stability.csv").get(0).text("string_stable"))
                .isEqualTo("false");
        assertThat(v2x("check", "mlt-merge").err()).isEmpty();
    }

    @Test
    void mergingCarriesMostAtEqualShares() {
        List<Results.Line> curve = analyse("capacity --set threshold=0.045 --set draws=20000 --vary share=75%,25%,50%")
                .table("capacity.csv");

        assertThat(curve).extracting(row -> row.number("share")).containsExactly(0.25, 0.5, 0.75);
        assertThat(curve.get(1).number("merging_vph")).isCloseTo(4272, within(15.0));
        assertThat(curve.get(0).number("merging_vph"))
                .isCloseTo(4011, within(15.0))
                .isEqualTo(curve.get(2).number("merging_vph"));
    }

    @Test
    void anAnalysisReplacesOnlyAnEarlierOneAndOnlyWhenTold() {
        String folder = newFolder().toString();
        String run = local("chain-human", "--set duration=1s").folder().toString();
        assertThat(v2x("stability", "ovm", "--out", folder).status()).isZero();

        assertThat(v2x("stability", "ovm", "--out", folder).err()).contains("add --force");
        assertThat(v2x("stability", "ovm", "--out", run, "--force").err()).contains("would overwrite", "report.html");
        assertThat(v2x("stability", "ovm", "--vary", "beta=0.5,0.6", "--out", folder, "--force")
                        .status())
                .isZero();
        assertThat(Path.of(folder, "roots.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stability ploeg                                       | Name one of mlt-linear, ovm
        stability atc --set betab=x                           | must be a plain number
        stability atc --set behnd=3                           | Did you mean behind?
        stability atc --set speed=30                          | speed must lie below range.speed
        stability atc --set ring=8                            | Set ring to a multiple of 1 from 11 on
        stability ccc --set betaA=[0.1,0.2]                   | equally long
        stability mlt-linear --set age=5                      | Write 5ms or 5s
        stability mlt-linear --omega 0                        | must be an angular rate
        stability mlt-linear --vary we=1 --vary we=2          | two different ones
        capacity --vary share=50,75                           | For 50 percent, write 50%
        capacity --vary seed=1,2                              | cannot vary
        """)
    void aMistakeIsRefusedWithItsFixAndWritesNothing(String command, String fix) {
        Path folder = scratch.resolve("none");
        Outcome outcome = into(folder, command);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(fix);
        assertThat(folder).doesNotExist();
    }
}
