package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code init --sumo} and {@code check} need no SUMO. */
class InitSumoTest extends CommandTest {
    private Path config;

    @BeforeEach
    void copyABundledNetwork() {
        assertThat(v2x("init", "--sumo", "bundled:merge.sumocfg", scratch.toString())
                        .out())
                .containsPattern("truck +0 +1");
        config = scratch.resolve("merge.sumocfg");
    }

    private Outcome init(String scenario) {
        return v2x(
                "init", "--sumo", config.toString(), scratch.resolve(scenario).toString());
    }

    @Test
    void theScenarioIsValidWhateverTheTypesAreCalledAndLastsUntilThereIsTraffic() throws IOException {
        Files.writeString(scratch.resolve("merge.rou.xml"), """
            <routes><vType id='a"b: ${x}&#10;seed: ['/><trip id="t" type='a"b: ${x}&#10;seed: [' depart="300"/></routes>""");

        assertThat(init("late.yaml").status()).isZero();
        Outcome check = v2x("check", scratch.resolve("late.yaml").toString());

        assertThat(check.out())
                .contains("SUMO's traffic and 0 RSUs for 420s", "4 edges")
                .containsPattern("100% +sumo");
        assertThat(check.err()).isEmpty();
    }

    @Test
    void aConfigurationThatCannotRunGetsNoScenario() throws IOException {
        Files.writeString(config, "<c><net-file value='merge.net.xml'/><mesosim value='true'/></c>");

        assertThat(init("meso.yaml").err()).contains("mesoscopic");
        assertThat(scratch.resolve("meso.yaml")).doesNotExist();
    }

    @Test
    void anEditedCopyOfABundledNetworkIsKept() throws IOException {
        Files.writeString(config, "mine");

        assertThat(v2x("init", "--sumo", "bundled:merge.sumocfg", scratch.toString())
                        .err())
                .contains("exists already");
        assertThat(config).hasContent("mine");
    }

    @Test
    void aConfigurationInPlaceOfAScenarioPointsToInit() {
        assertThat(v2x("check", config.toString()).err()).contains("v2x init --sumo");
    }
}
