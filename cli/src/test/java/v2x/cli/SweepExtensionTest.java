package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

/** More seeds or values in a sweep's folder. */
class SweepExtensionTest extends CommandTest {
    private static final String FIRST = "--vary platoon.controller=acc,ploeg --vary network.loss=0%,60% --seeds 3..4";

    private Outcome sweep(Path folder, String flags) {
        String scenario = file("s.yaml", "{duration: 1s, platoon: {size: 2, speed: {uniform: [18m/s, 22m/s]}}}");
        return v2x(Stream.concat(Stream.of("sweep", scenario, "--out=" + folder), Stream.of(flags.split(" ")))
                .toArray(String[]::new));
    }

    private static long runsDoneIn(Path folder) throws IOException {
        long lines = 0;
        try (Stream<Path> journals = Files.list(folder.resolve("parts"))) {
            for (Path journal : journals.toList()) {
                lines += Files.readAllLines(journal).size();
            }
        }
        return lines;
    }

    @Test
    void anExtendedSweepHasTheTablesOfOneMadeWholeAndRepeatsNoRun() throws IOException {
        String values = "--vary platoon.controller=flatbed,acc,ploeg --vary network.loss=0%,30%,60% --seeds ";
        var whole = new Results(newFolder());
        var extended = new Results(newFolder());

        assertThat(sweep(whole.folder(), values + "5").status()).isZero();
        for (String flags : List.of(
                FIRST + " --shard 0/1",
                values + "5..5 --shard 1/2",
                values + "5..5 --shard 0/2",
                values + "2 --shard 0/3",
                values + "2")) {
            assertThat(sweep(extended.folder(), flags).status()).as(flags).isZero();
        }

        for (String table : List.of("runs.csv", "summary.csv", "comparison.csv")) {
            assertThat(extended.text(table)).isEqualTo(whole.text(table));
        }
        assertThat(runsDoneIn(extended.folder())).isEqualTo(45);
        assertThat(whole.table("runs.csv"))
                .filteredOn(row -> row.text("seed").equals("4"))
                .map(row -> row.text("drawn.vehicles.v2.speed"))
                .hasSize(9)
                .containsOnly(whole.table("runs.csv").get(3).text("drawn.vehicles.v2.speed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3..4   | 6..9                                   | 3 to 4, and more must adjoin those
        3..4   | 3..3                                   | it has 2 seeds
        3..4   | 9..5                                   | a rising range
        0%,60% | 30%,60%                                | list them together with its own
        0%,60% | 60%,0%,30%                             | in their order
        3..4   | 3..5 --set duration=2s                 | a setting or a file that they name has changed
        3..4   | 3..5 --set platoon.speed.uniform.2=23  | a setting or a file that they name has changed
        """)
    void whatIsNoExtensionIsRefusedAndChangesNothing(String old, String changed, String message) {
        var sweep = new Results(newFolder());
        sweep(sweep.folder(), FIRST + " --shard 0/8");
        String manifest = sweep.text("sweep.json");

        Outcome outcome = sweep(sweep.folder(), FIRST.replace(old, changed));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(sweep.text("sweep.json")).isEqualTo(manifest);
    }

    @Test
    void aUsersOwnComparisonIsLeftAlone() throws IOException {
        var sweep = new Results(newFolder());
        sweep(sweep.folder(), "--vary platoon.controller=acc,ploeg --seeds 1 --shard 0/1");
        Files.writeString(sweep.folder().resolve("comparison.csv"), "mine\n");

        assertThat(v2x("report", sweep.folder().toString()).err()).contains("Move it away");
        assertThat(sweep.text("comparison.csv")).isEqualTo("mine\n");
    }
}
