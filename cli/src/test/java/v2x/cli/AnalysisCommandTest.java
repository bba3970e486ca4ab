package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.frame.Reception.Outcome;
import v2x.testing.Results;

/** {@code v2x stability} and {@code v2x capacity}. */
class AnalysisCommandTest extends CommandTest {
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
        stability cruise                                      | Name one of mlt-linear, acc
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

    @Test
    void theFlagsGiveATablesRowsAndColumns() {
        assertThat(analyse("stability ovm --omega 0.5 --vary beta=0.5,0.6").table("stability.csv"))
                .hasSize(2)
                .allMatch(row -> row.number("gain_at_0.5") > 0);
        assertThat(analyse("capacity --set draws=1000 --vary share=75%,25%").table("capacity.csv"))
                .extracting(row -> row.number("share"))
                .containsExactly(0.25, 0.75);
    }

    /** With one leader the law is string stable where we tau >= 2 wv, so here from tau = 1 s. */
    @Test
    void aChartOpensWithWhereTheLawIsStableAndSaysWhatItsKeyMeans() {
        assertThat(analyse("stability mlt-linear --set leaders=1 --set we=1 --set wv=0.49 --vary tau=0.5s,0.9s,1s,2s")
                        .text("report.html"))
                .containsPattern("</h1>\n<p[^>]*>The law is string stable for tau from 1s to 2s\\. ")
                .containsPattern(">tau \\(s\\): \\w+");
    }

    @Test
    void aCapacityThatDoesNotChangeIsSaidNotTo() {
        assertThat(analyse("capacity --set draws=100 --set threshold=0.045 --vary share=0%,50%")
                        .text("report.html"))
                .containsPattern("In car following, a lane carries \\d+ vehicles/h at every value of share tried")
                .contains("In merging, capacity is highest at share=");
    }
}
