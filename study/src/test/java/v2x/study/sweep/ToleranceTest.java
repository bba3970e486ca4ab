package v2x.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import v2x.study.ParallelRuns;
import v2x.study.StudyTest;
import v2x.study.measure.Requirements;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class ToleranceTest extends StudyTest {
    private static final String PAIR = """
        duration: 3s
        defaults: {speed: 20m/s}
        vehicles: [{id: a, position: 400m}, {id: b}]
        """;

    /** The content of tolerance.json. */
    private JsonNode limit(String key, int seeds, List<String> requirements, String... overrides) {
        String scenario = file("pair.yaml", PAIR);
        try (ParallelRuns runs = runs(2)) {
            Function<Factor, Sweep> over = values -> new Sweep(
                    new Experiment(
                            scenario,
                            Scenarios.overrides(overrides),
                            List.of(),
                            List.of(values),
                            seeds,
                            Requirements.parse(requirements),
                            List.of(),
                            true),
                    runs,
                    StudyTest::text);
            Sweep sweep = over.apply(ToleranceLimit.values(key, over));
            SweepFolder folder = sweep.open(newFolder());
            sweep.run(folder, Shard.WHOLE, true);
            assertThat(SweepResults.join(folder).failures()).isEmpty();
            return Results.json(new Results(folder.path()).text("tolerance.json"));
        }
    }

    @Test
    void aLoneFailureAmongValuesThatHoldIsTheLimit() {
        JsonNode found = limit("vehicles.b.speed=30..10:-1", 2, List.of("vehicles.b.max_speed_mps!=13"));

        assertThat(found.get("limit").asDouble()).isEqualTo(12);
        assertThat(found.at("/first_failure/value").asDouble()).isEqualTo(13);
        assertThat(found.get("failure_rate_bound").asDouble()).isCloseTo(1 - Math.sqrt(0.05), within(1e-12));
    }

    @Test
    void theUsualLengthsOfFadingAreTimes() {
        JsonNode found =
                limit("network.loss.length", 1, List.of("min_gap_m>500"), "network.loss={type: fading, mean: 10%}");

        assertThat(found.at("/first_failure/value").asDouble()).isEqualTo(0.1);
    }

    @Test
    void aLimitOfLossIsSaidNotToBeAllTheLossUnderARadioOrAnyUnderDropOnly() {
        limit("network.loss=0%,1%", 1, List.of());
        assertThat(warnings).isEmpty();

        limit("network.loss=0%,1%", 1, List.of(), "network.radio=its-g5");
        assertThat(warnings).singleElement().asString().contains("on top of what network.radio loses");

        limit("network.loss=0%,1%", 1, List.of(), "network.drop_only=true");
        assertThat(warnings).last().asString().contains("lets network.loss lose nothing");
    }

    @Test
    void aLimitBelowOrBeyondTheValuesTriedIsSaidToBeSo() {
        assertThat(limit("network.delay", 1, List.of("min_gap_m>500"))
                        .get("limit")
                        .isNull())
                .isTrue();
        // Bursts of mean length 1.5 can lose at most 60%.
        JsonNode unbroken = limit("network.loss", 1, List.of(), "network.loss={type: burst, length: 1.5, mean: 0}");
        assertThat(unbroken.get("limit_text").asText()).isEqualTo("60%");
        assertThat(unbroken.get("first_failure").isNull()).isTrue();
    }
}
