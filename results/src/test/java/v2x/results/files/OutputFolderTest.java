package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.results.report.HtmlPage;
import v2x.testing.Scenarios;

class OutputFolderTest {
    private static final Scenario ONE_CAR =
            Scenarios.of("{duration: 1s, vehicles: [{id: car, speed: 10m/s, controller: idm}]}");

    @TempDir
    private Path scratch;

    @Test
    void aRunBegunAgainGetsAFolderOfItsOwnAndKeepsIt() {
        OutputFolder first = OutputFolder.at(scratch.resolve("trial")).create();

        assertThat(first.again().create().create().path()).isEqualTo(scratch.resolve("trial-2"));
        assertThat(first.again().create().path())
                .isEqualTo(scratch.resolve("trial-3"))
                .isEmptyDirectory();
    }

    @Test
    void forceReplacesAStudyOfTheSameKindAndNothingElse() throws IOException {
        List<String> others = List.of("report.html");
        Files.writeString(scratch.resolve("report.html"), "mine");
        assertThatThrownBy(() -> OutputFolder.forStudy(scratch, true, "roots.csv", others, Map.of()))
                .hasMessageContaining("would overwrite");

        Files.writeString(scratch.resolve("roots.csv"), "");
        assertThatThrownBy(() -> OutputFolder.forStudy(scratch, false, "roots.csv", others, Map.of()))
                .hasMessageContaining("add --force");
        assertThat(OutputFolder.forStudy(scratch, true, "roots.csv", others, Map.of())
                        .path())
                .isEqualTo(scratch);
    }

    @Test
    void aRunMayShareAFolderWithItsScenarioOnlyIfSavingItChangesNothing() throws IOException {
        Map<String, byte[]> saved = Map.of("scenario.yaml", "duration: 1s".getBytes(UTF_8));
        Files.writeString(scratch.resolve("scenario.yaml"), "duration: 1s");
        assertThat(OutputFolder.forRun(scratch, false, () -> saved).path()).isEqualTo(scratch);

        Files.writeString(scratch.resolve("scenario.yaml"), "duration: 2s");
        assertThatThrownBy(() -> OutputFolder.forRun(scratch, true, () -> saved))
                .hasMessageContaining("would overwrite");
    }

    @Test
    void ofTwentyRunsThatChoseOneFolderAtOnceExactlyOneBegins() throws Exception {
        Path out = scratch.resolve("out");
        var allHaveChosen = new CyclicBarrier(20);
        Callable<String> run = () -> {
            try (var folder = OutputFolder.forRun(out, false, Map::of)) {
                allHaveChosen.await();
                folder.beginRun(ONE_CAR, "local");
                return "began";
            } catch (InputException refusal) {
                return refusal.getMessage().matches("another v2x is writing.*|.*already holds a run.*")
                        ? "refused"
                        : refusal.getMessage();
            }
        };
        var outcomes = new ArrayList<String>();
        ExecutorService threads = Executors.newFixedThreadPool(20);
        for (Future<String> outcome : threads.invokeAll(Collections.nCopies(20, run))) {
            outcomes.add(outcome.get());
        }
        threads.shutdown();

        assertThat(outcomes).containsOnly("began", "refused").containsOnlyOnce("began");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("summary.json", "logs");
    }

    @Test
    void forceDoesNotTakeAFolderThatIsInUse() {
        try (var first = OutputFolder.forRun(scratch, true, Map::of)) {
            first.beginRun(ONE_CAR, "local");

            assertThatThrownBy(() -> OutputFolder.forRun(scratch, true, Map::of).claim())
                    .hasMessageContaining("another v2x is writing to " + scratch);
        }
    }

    @Test
    void theLockFileOfAKilledRunIsInNobodysWay() throws IOException {
        Files.createFile(scratch.resolve(FolderLock.FILE));

        OutputFolder.forRun(scratch, false, Map::of).claim().close();

        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void aRunDoesNotEnterTheFolderOfASweepThatIsUnderWay() throws IOException {
        Files.createFile(scratch.resolve("sweep.json"));

        assertThatThrownBy(() -> OutputFolder.forRun(scratch, true, Map::of)).hasMessageContaining("sweep.json");
    }

    @Test
    void aFileIsCreatedOnlyOnce() {
        Path file = scratch.resolve("sweep.json");

        assertThat(SafeFiles.createNew(file, "first".getBytes(UTF_8))).isTrue();
        assertThat(SafeFiles.createNew(file, "second".getBytes(UTF_8))).isFalse();
        assertThat(file).hasContent("first");
        assertThat(scratch.toFile().list()).hasSize(1);
    }

    @Test
    void forceRemovesEveryEarlierResultAndNothingOfTheUsers() throws IOException {
        byte[] trace = "1,2".getBytes(UTF_8);
        Files.write(scratch.resolve("original.csv"), trace);
        try (var first = OutputFolder.forRun(scratch, false, Map::of)) {
            first.beginRun(ONE_CAR, "local");
        }
        ScenarioCopies.save(
                scratch, Map.of("scenario.yaml", trace, "copy.csv", trace, "edited.csv", trace, "original.csv", trace));
        for (String name : List.of(
                "trips.csv",
                "log.csv",
                "link_spans.csv",
                "logs/m1.log",
                "edited.csv",
                "notes.txt",
                "against-me.html")) {
            Files.writeString(scratch.resolve(name), "text");
        }
        Files.writeString(scratch.resolve("against-b.html"), new HtmlPage().html("a against b"));
        Files.createFile(SafeFiles.draftOf(scratch.resolve("report.html")));

        assertThatThrownBy(() -> OutputFolder.forRun(scratch, true, () -> Map.of("notes.txt", trace)))
                .hasMessageContaining("would overwrite");
        try (var second = OutputFolder.forRun(scratch, true, Map::of)) {
            second.beginRun(ONE_CAR, "local");
        }

        assertThat(scratch.toFile().list())
                .containsExactlyInAnyOrder(
                        "summary.json",
                        "scenario.yaml",
                        "logs",
                        "original.csv",
                        "edited.csv",
                        "notes.txt",
                        "against-me.html");
        assertThat(scratch.resolve("scenario.yaml")).content().contains("id: car");
        assertThat(scratch.resolve("logs")).isEmptyDirectory();
    }

    @Test
    void anUnusedFolderIsTakenBackOnlyIfItWasMadeForTheRun() throws IOException {
        OutputFolder.at(scratch.resolve("new")).claim().reserve().releaseIfUnused();
        OutputFolder.at(Files.createDirectory(scratch.resolve("old"))).reserve().releaseIfUnused();

        assertThat(scratch.resolve("new")).doesNotExist();
        assertThat(scratch.resolve("old")).isEmptyDirectory();
    }
}
