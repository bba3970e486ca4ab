package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.cli.CommandTest;
import v2x.core.scenario.SumoRoad;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** The rows of release/pinned.csv in local mode. -Dv2x.pinned=REGEX selects rows by name. */
class PinnedResultsTest extends CommandTest {
    private static final Map<String, String> found = new ConcurrentHashMap<>();

    @Execution(ExecutionMode.CONCURRENT)
    @ParameterizedTest(name = "{0}")
    @MethodSource("v2x.e2e.PinnedRun#selected")
    void aRunGivesTheResultsOfTheRelease(PinnedRun pinned) {
        var results = new Results(newFolder());

        Outcome outcome = v2x(words("--mode local", pinned.command(results.folder())));

        assertThat(outcome.status()).as(outcome.err()).isZero();
        found.put(pinned.name(), pinned.with(results).line());
        pinned.assertMatches(results);
    }

    @Test
    void everyBundledScenarioIsPinnedCleanAndNoisy() {
        assertThat(pinnable()).isNotEmpty();
        assertThat(PinnedRun.all().stream().map(PinnedRun::name))
                .as("the rows of release/pinned.csv; the README beside it says how to add one")
                .doesNotHaveDuplicates()
                .containsAll(pinnable().stream()
                        .flatMap(name -> List.of(name + "/clean", name + "/noisy").stream())
                        .toList());
    }

    @Test
    void noiseChangesTheDigestUnlessNobodyListens() {
        assertThat(pinnable())
                .filteredOn(name -> PinnedRun.named(name + "/clean")
                        .digest()
                        .equals(PinnedRun.named(name + "/noisy").digest()))
                .containsExactly("chain-acc", "chain-human", "eco-ramp-metering", "eco-ramp-uncontrolled", "ring-jam");
    }

    /** A digest on a SUMO network holds for one build of SUMO, so {@link SumoInputsIT} checks those scenarios by what they show. */
    private static List<String> pinnable() {
        return BundledScenarios.all().keySet().stream()
                .filter(name -> SumoRoad.of(Scenarios.named(name).road()) == null)
                .toList();
    }

    /** A row that is new or rightly changed is copied from this file. */
    @AfterAll
    static void writeTheRowsAsFound() throws IOException {
        Path target = Files.createDirectories(Started.ROOT.resolve("e2e/target"));
        Stream<String> rows =
                PinnedRun.all().stream().map(pinned -> found.get(pinned.name())).filter(Objects::nonNull);
        Files.writeString(
                target.resolve("pinned.csv"), rows.collect(Collectors.joining("\n", PinnedRun.HEADER + "\n", "\n")));
    }
}
