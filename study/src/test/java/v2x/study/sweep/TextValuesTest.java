package v2x.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.KeyOverride;
import v2x.study.ScenarioText;
import v2x.study.measure.Requirements;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

/** Text stays text in --set, --vary and experiments. */
class TextValuesTest extends ScratchTest {
    private static final String ONE = "duration: 1s\nvehicles: [{id: a}]\n";

    private static Scenario read(List<KeyOverride> settings) {
        return ScenarioText.bundled("one", ONE).read(Scenarios.CATALOGUE, settings);
    }

    private static Scenario firstPoint(String keys) {
        Experiment experiment = ExperimentFile.read(ScenarioText.bundled("study", "scenario: one\n" + keys), "study")
                .withFlags(List.of(), List.of(), List.of(), null, Requirements.parse(List.of()), List.of());
        return read(experiment.point(0).settings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lap 2: dry",
                "run #4",
                "#4",
                "{draft}",
                "[old] road",
                "a}",
                "50% *wet*",
                "*",
                "&more",
                "!",
                "- a",
                "why:",
                "@lab",
                "| x",
                "\"A\" or \"B\"",
                "it's",
                "from: *"
            })
    void aNameIsTakenAsItWasTyped(String name) {
        String quoted = "'" + name.replace("'", "''") + "'";

        assertThat(List.of(
                        read(List.of(KeyOverride.parse("name=" + name))),
                        read(List.of(KeyOverride.parse("name=" + quoted))),
                        read(Factor.parse("name=" + name + ",other", "--vary")
                                .levels()
                                .get(0)
                                .settings()),
                        firstPoint("set: {name: " + quoted + "}"),
                        firstPoint("vary: {name: [" + quoted + ", other]}")))
                .extracting(Scenario::name)
                .containsOnly(name);
    }

    @Test
    void aFileAndAColumnMayHoldAHashOrAColon() {
        String trip = file("trip #2.csv", "time_s,car: speed,truck: speed\n0,5,9\n1,5,9\n");
        Scenario scenario = Scenarios.of(
                ONE,
                "defaults.controller.type=trace; defaults.controller.file=" + trip,
                "defaults.controller.column=truck: speed; defaults.controller.unit=m/s");

        assertThat(scenario.vehicles().get(0).speedMps()).isEqualTo(9);
    }

    @Test
    void underParamsOnlyBracketsMakeAListOrMap() {
        assertThat(Scenarios.of(ONE, "params.name=[1, 2]; params.colour=#f00; params.note=a: b; params.k=-2")
                        .params())
                .isEqualTo(Map.of("name", List.of(1L, 2L), "colour", "#f00", "note", "a: b", "k", -2L));
        assertThat(firstPoint("set: {params: {code: '12', n: 12, lines: \"a\\nb\"}}")
                        .params())
                .isEqualTo(Map.of("code", "12", "n", 12L, "lines", "a\nb"));
    }

    @Test
    void aKeyThatTakesNoTextIsStillYaml() {
        assertThat(Scenarios.of(ONE, "defaults.stale=policy: hold # as before"))
                .isEqualTo(Scenarios.of(ONE, "defaults.stale.policy=hold"));
    }

    @Test
    void anOpenBracketDoesNotSwallowTheNextValue() {
        assertThat(Scenarios.refusal(() -> Factor.parse("name=a {,b", "--vary")))
                .contains("not closed");
    }
}
