package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

class RunCommandTest extends CommandTest {
    private static final String PAIR = """
        duration: 3s
        defaults: {speed: 20}
        vehicles: [{id: lead, position: 40m}, {id: car, position: 0m}]
        """;

    private Outcome attempt(String scenario, String... flags) {
        return v2x(Stream.concat(
                        Stream.of("run", scenario, "--mode=local", "--out=" + scratch.resolve("out")), Stream.of(flags))
                .toArray(String[]::new));
    }

    @Test
    void holdingCollidesAtNinetyPercentLoss() {
        Outcome outcome = v2x(words(
                "run mlt-merge --mode local --loss 90% --set defaults.stale.policy=hold --fail-on-collision --out "
                        + scratch));

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("ran into");
        assertThat(new Results(scratch).figure("/min_gap_m")).isNegative();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        python3 my.py            | write NODES=COMMAND
        car=                     | write NODES=COMMAND
        carr=env                 | Did you mean car?
        x*=env                   | fits no vehicle or RSU
        car=no-such-program a.py | there is no program no-such-program on the PATH
        car=env "my.py           | a quote is not closed
        car=env > log            | no shell runs the command
        """)
    void aWrongFlagIsRefusedBeforeAnythingStarts(String flag, String message) {
        Outcome outcome = attempt(file("pair.yaml", PAIR), "--controller=" + flag);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(scratch.resolve("out")).doesNotExist();
    }

    @Test
    void aScenarioCanNeverStartAProgram() {
        Path marker = scratch.resolve("started");
        String scenario = file(
                "pair.yaml",
                PAIR.replace("id: car,", "id: car, controller: {type: external, program: 'touch " + marker + "'},"));

        assertThat(attempt(scenario).err()).contains("car is external, and there is no broker");
        assertThat(attempt(scenario, "--set=vehicles.car.controller.command=true")
                        .err())
                .contains("unknown key");
        assertThat(marker).doesNotExist();
    }

    @Test
    void theLossFlagKeepsAModelsType() {
        assertThat(local(
                                "mlt-merge-extreme",
                                "--set duration=1s --loss 40% " + set("network.loss={type: burst, mean: 5%}"))
                        .text("scenario.yaml"))
                .contains("burst", "40%");
    }
}
