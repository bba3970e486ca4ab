package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.cli.CommandTest;
import v2x.testing.Results;

/** The run and sweep folders that the release saved. {@link SavedFoldersIT} replays and resumes them. */
class SavedFoldersTest extends CommandTest {
    static final Path SAVED = PinnedRun.FIXTURES.resolve("saved");

    private static final List<String> FIGURES =
            List.of("collision_rate", "min_gap_m", "rms_accel_mps2", "vehicles.r1.min_speed_mps");
    private static final List<String> TABLES = Stream.concat(
                    Stream.of("runs.csv", "summary.csv"), FIGURES.stream().map(figure -> "figures/" + figure + ".csv"))
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"run", "demand"})
    void theSavedScenarioRunsToTheSavedResults(String name) {
        var saved = new Results(SAVED.resolve(name));

        Results again = local(saved.folder().resolve("scenario.yaml").toString(), "");

        assertThat(again.digest()).isEqualTo(saved.digest());
        assertThat(figuresButAges(again)).containsExactlyElementsOf(figuresButAges(saved));
        assertThat(linksButAges(again)).containsExactlyElementsOf(linksButAges(saved));
        assertThat(PinnedRun.FILES)
                .filteredOn(file -> file.endsWith(".csv") && !file.equals("links.csv"))
                .filteredOn(file -> Files.exists(saved.folder().resolve(file)))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(again.text(file)).as(file).isEqualTo(saved.text(file)));
    }

    /** The release stopped a link's age at its last message. */
    private static List<String> figuresButAges(Results run) {
        return PinnedRun.figures(run).stream()
                .filter(figure -> !figure.contains("_age_ms="))
                .toList();
    }

    private static List<Map<String, String>> linksButAges(Results run) {
        List<Map<String, String>> links =
                run.table("links.csv").stream().map(Results.Line::cells).toList();
        // It also had no columns from open_s on.
        links.forEach(link -> link.keySet()
                .removeIf(column -> column.matches(".*_age_ms|open_s|.*_inter_reception_ms|lost_.*|network")));
        return links;
    }

    @ParameterizedTest
    @CsvSource({"run, Time-space diagram", "demand, Cumulative counts"})
    void aSavedRunGetsItsReport(String name, String heading) throws IOException {
        Results run = copyOf(name);

        succeeds("report", run.folder().toString());

        assertThat(run.text("report.html"))
                .contains(heading, "Measured loss", "<svg", run.digest().substring(0, 12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "demand"})
    void aSavedRunIsExportedAsTheReleaseExportedIt(String name) {
        String run = SAVED.resolve(name).toString();
        var exports = new Results(SAVED.resolve("exports"));

        assertThat(succeeds("export", run, "--format", "fcd")).isEqualTo(exports.text(name + ".fcd.xml"));
        assertThat(succeeds("export", run, "--format", "geojson", "--origin", "48.1,11.6"))
                .isEqualTo(exports.text(name + ".geojson"));
    }

    @Test
    void aSavedSweepGetsItsTablesAndReportFromItsJournal() throws IOException {
        Results sweep = copyOf("sweep");
        for (String table : TABLES) {
            Files.delete(sweep.folder().resolve(table));
        }

        succeeds("report", sweep.folder().toString());

        assertIsTheSavedSweep(sweep);
    }

    @Test
    void savedShardsAreJoinedToTheWholeSweep() throws IOException {
        Results shards = copyOf("shards");

        Outcome joined = v2x("report", shards.folder().toString());

        assertThat(joined.status()).isZero();
        assertThat(List.of(joined.err(), shards.text("report.html")))
                .allSatisfy(text ->
                        assertThat(text).contains("An earlier build of v2x did 4 of the 4 runs", "--rerun-outdated"));
        assertIsTheSavedSweep(shards);
    }

    static void assertIsTheSavedSweep(Results sweep) {
        var saved = new Results(SAVED.resolve("sweep"));
        TABLES.forEach(file -> assertThat(sweep.text(file)).as(file).isEqualTo(saved.text(file)));
        for (String figure : FIGURES) {
            assertThat(sweep.text("figures/" + figure + ".svg")).contains("<svg");
            assertThat(sweep.folder().resolve("figures/" + figure + ".pdf")).isNotEmptyFile();
        }
        assertThat(sweep.text("report.html")).contains("mlt-merge-extreme", "network.loss", "<svg");
    }

    private Results copyOf(String name) throws IOException {
        return new Results(Trees.copy(SAVED.resolve(name), newFolder()));
    }

    private static String succeeds(String... arguments) {
        Outcome outcome = v2x(arguments);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }

    /** The release took such tables for one series. Their runs are history, and only running them again is refused. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        vehicles: [{id: a, controller: {type: trace, file: t.csv}}]       | vehicle_id,speed_mps | `vehicle:`
        {vehicles: [{id: a}], network: {trace: {file: t.csv}}}            | sender,delay_ms      | `sender:`
        """)
    void aRunWhoseTraceIsNowRefusedIsStillShown(String keys, String headers, String key) throws IOException {
        Path inputs = Files.createDirectories(newFolder());
        Files.writeString(inputs.resolve("t.csv"), "time_s," + headers + "\n0,a,10\n1,a,10\n");
        Path scenario = Files.writeString(inputs.resolve("s.yaml"), keys);
        Results run = local(scenario.toString(), "--set duration=1s");
        String folder = run.folder().toString();
        String report = run.text("report.html");
        String export = succeeds("export", folder, "--format", "fcd");
        Files.writeString(run.folder().resolve("t.csv"), "time_s," + headers + "\n0,a,10\n0.5,b,11\n1,a,10\n");

        succeeds("report", folder);
        succeeds("report", folder, folder);

        assertThat(run.text("report.html")).isEqualTo(report);
        assertThat(succeeds("export", folder, "--format", "fcd")).isEqualTo(export);
        Outcome again = v2x("check", run.folder().resolve("scenario.yaml").toString());
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains(key);
    }
}
