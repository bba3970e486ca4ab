package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Results;

@Execution(ExecutionMode.CONCURRENT)
class RiskIT extends ProcessTest {
    /** The follower learns only by radio that its leader brakes. */
    private static final String STOP = """
        duration: 5s
        tick: 100ms
        network: {loss: 70%}
        defaults: {speed: 20m/s}
        vehicles:
          - {id: a, position: 25m, controller: {type: profile, points: [[0.5s, 20m/s], [4.5s, 8m/s]]}}
          - {id: b, controller: mlt-linear}
        """;

    private static long recordedRuns(Path folder) {
        String[] names = folder.resolve("parts").toFile().list((parts, name) -> name.startsWith("runs-"));
        return Stream.of(names == null ? new String[0] : names)
                .mapToLong(name ->
                        new Results(folder).text("parts/" + name).lines().count())
                .sum();
    }

    @Test
    void aKilledEstimateResumesToTheSameAnswerWhoseFailureCollidesInProcesses() {
        String scenario = file("stop.yaml", STOP);
        String flags = "--runs 100 --estimates 2";
        Results whole = new Results(newFolder());
        Results killed = new Results(newFolder());
        assertThat(v2x(words(flags, "risk", scenario, "--out=" + whole.folder()))
                        .status())
                .isZero();

        Started first = start(flags, "risk", scenario, "--jobs=1", "--out=" + killed.folder());
        Started.until("the first branches", () -> !first.alive() || recordedRuns(killed.folder()) > 100);
        first.close();
        assertThat(killed.folder().resolve("risk.json")).doesNotExist();
        start(flags, "risk", scenario, "--out=" + killed.folder()).succeeds();

        assertThat(killed.text("risk.csv")).isEqualTo(whole.text("risk.csv"));
        assertThat(recordedRuns(killed.folder())).isZero();
        JsonNode failure =
                Results.json(killed.text("risk.json")).get("failures").get(0);
        Results repeated = run(
                        killed.folder().resolve(failure.get("file").asText()).toString(), "")
                .finished();
        assertThat(repeated.figure("/collisions")).isPositive();
        assertThat(repeated.digest()).isEqualTo(failure.get("digest").asText());
    }
}
