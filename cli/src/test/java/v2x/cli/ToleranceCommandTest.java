package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

class ToleranceCommandTest extends CommandTest {
    private static final String PAIR = """
        duration: 3s
        defaults: {speed: 20m/s}
        vehicles: [{id: a, position: 400m}, {id: b}]
        """;

    private Outcome tolerance(Path folder, String flags) {
        return v2x(words(flags, "tolerance", file("pair.yaml", PAIR), "--out", folder.toString()));
    }

    private Outcome run(String flags) {
        return v2x(words(flags, "run", file("pair.yaml", PAIR), "--mode=local", "--out=" + newFolder()));
    }

    private JsonNode limit(String flags) {
        Path folder = newFolder();
        Outcome outcome = tolerance(folder, flags);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return Results.json(new Results(folder).text("tolerance.json"));
    }

    @Test
    void theFirstFailingSeedFailsAloneAndHoldsAtTheLimit() {
        String requirement = " --require messages.max_burst<3";
        JsonNode found = limit("--of network.loss --seeds 5" + requirement);
        String seed = " --seed " + found.at("/first_failure/seed").asInt() + requirement;

        Outcome beyond = run("--loss " + found.at("/first_failure/value").asDouble() + seed);
        Outcome atLimit = run("--loss " + found.get("limit").asDouble() + seed);

        assertThat(found.at("/first_failure/value").asDouble()
                        - found.get("limit").asDouble())
                .isCloseTo(0.01, within(1e-9));
        assertThat(beyond.status()).isEqualTo(1);
        assertThat(beyond.out()).contains("Missed: messages.max_burst < 3 (it is");
        assertThat(atLimit.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --of sensors.noise                  | needs the values to try
        --of topology=all,mlt               | needs values that are numbers
        --of network.loss.length            | needs loss in bursts
        --of network.loss.mean --loss 10%   | gives the same scenario
        """)
    void aKeyThatCannotHaveALimitIsRefused(String flags, String complaint) {
        Outcome outcome = tolerance(newFolder(), flags);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(complaint);
    }
}
