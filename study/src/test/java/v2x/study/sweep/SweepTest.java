package v2x.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;
import v2x.input.config.RecordKeys;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.SerializedScenario;
import v2x.network.protocol.Status;
import v2x.protocol.Version;
import v2x.study.ParallelRuns;
import v2x.study.StudyTest;
import v2x.study.measure.Requirements;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class SweepTest extends StudyTest {
    private static final String SMALL = "mlt-merge-extreme";

    private static Experiment experiment(
            String scenario, int seeds, String overrides, List<String> varied, String... plots) {
        List<Factor> factors =
                varied.stream().map(values -> Factor.parse(values, "--vary")).toList();
        return new Experiment(
                scenario,
                Scenarios.overrides(overrides),
                List.of(),
                factors,
                seeds,
                new Requirements(List.of()),
                List.of(plots),
                false);
    }

    /** Three losses, two policies and three seeds. */
    private static Experiment grid(String... plots) {
        return experiment(
                SMALL,
                3,
                "duration=8s",
                List.of("network.loss=0%..80%:40%", "defaults.stale.policy=hold,extrapolate"),
                plots);
    }

    /** Returns how many runs were still to do. */
    private long sweep(Experiment experiment, Path folder, int jobs, Shard shard) {
        try (ParallelRuns runs = runs(jobs)) {
            var sweep = new Sweep(experiment, runs, StudyTest::text);
            return sweep.run(sweep.open(folder), shard, false);
        }
    }

    @Test
    void runsOfAnEarlierBuildAreKeptAndNamedUntilTheyAreRunAgain() {
        try (ParallelRuns runs = runs(1)) {
            var sweep = new Sweep(experiment(SMALL, 2, "duration=1s", List.of()), runs, StudyTest::text);
            SweepFolder folder = sweep.open(newFolder());
            var files = new Results(folder.path());
            try (RunJournal journal = folder.newJournal(Shard.WHOLE)) {
                journal.add(new SweepRunResult(0, Status.FINISHED, "old", null, Map.of("collisions", 0.0), 0));
            }

            assertThat(sweep.run(folder, Shard.WHOLE, false)).isEqualTo(1);
            assertThat(sweep.outdated().orElseThrow()).contains("1 of this shard's runs");
            assertThat(SweepResults.join(folder).outdated().orElseThrow())
                    .contains("1 of the 2 runs", "--rerun-outdated");
            assertThat(files.table("runs.csv")).map(row -> row.text("outdated")).containsExactly("true", "false");

            sweep.rerunOutdated(true);
            assertThat(sweep.run(folder, Shard.WHOLE, false)).isEqualTo(1);
            assertThat(SweepResults.join(folder).outdated()).isEmpty();
            assertThat(files.text("runs.csv")).doesNotContain("old", "outdated");
        }
    }

    @Test
    void aSweepThatTheReleaseBeganIsResumedThoughItsNetemLineNowSetsALimit() {
        try (ParallelRuns runs = runs(1)) {
            // The release read the line as a delay and nothing else, and hashed this plan and then the scenario.
            Experiment asReleased = with("network.delay=2s");
            Scenario delayed = new Sweep(asReleased, runs, StudyTest::text).scenario(0, 1);
            List<?> plan = List.of(
                    Version.CURRENT,
                    List.of(),
                    asReleased.labels(),
                    2,
                    asReleased.requirements().texts(),
                    asReleased.vehicleMeasures(),
                    false);
            String hash = DigestUtils.sha256Hex(plan.toString()
                    + SerializedScenario.of(RecordKeys.with(delayed, "view", null))
                            .document());
            SweepFolder begun = SweepFolder.open(
                    newFolder(),
                    asReleased,
                    runs.provenance(),
                    Map.of(),
                    new SweepFingerprint.Hashes(hash, ""),
                    part -> new SweepFingerprint.Hashes("", ""));
            try (RunJournal journal = begun.newJournal(Shard.WHOLE)) {
                journal.add(new SweepRunResult(0, Status.FINISHED, "old", null, Map.of("collisions", 0.0), 0));
            }

            assertThat(sweep(with("network.netem=delay 2s"), begun.path(), 1, Shard.WHOLE))
                    .isEqualTo(1);
            assertThat(sweep(with("network.netem=delay 2s"), begun.path(), 1, Shard.WHOLE))
                    .isZero();
            assertThatThrownBy(() -> sweep(with("network.netem=delay 3s"), begun.path(), 1, Shard.WHOLE))
                    .hasMessageContainingAll("a different experiment", "An earlier build began it", "`speed`");
        }
    }

    @Test
    void aLimitThatIsAddedToASweepOfThisBuildMakesAnotherExperiment() {
        Path folder = newFolder();
        sweep(with("network.queue=1000"), folder, 1, Shard.WHOLE);

        assertThatThrownBy(() -> sweep(with("network.limit=1000"), folder, 1, Shard.WHOLE))
                .hasMessageContaining("a different experiment");
    }

    private static Experiment with(String setting) {
        var settings = new ArrayList<>(Scenarios.overrides("duration=1s"));
        settings.add(KeyOverride.parse(setting));
        return new Experiment(SMALL, settings, List.of(), List.of(), 2, new Requirements(List.of()), List.of(), false);
    }

    @Test
    void fewerColumnsHoldTheValuesOfAFullSweep() {
        Experiment whole = experiment(SMALL, 2, "duration=4s; network.loss=40%", List.of());
        List<Results.Line> all = swept(whole).table("runs.csv");

        for (String column : List.of("energy_jpkg", "messages.lost", "traffic.total_fuel_ml", "digest")) {
            Results few = swept(whole.withColumns(List.of(column)));

            boolean digest = column.equals("digest");
            assertThat(few.text("runs.csv").lines().findFirst().orElseThrow().split(","))
                    .containsOnly(
                            "seed",
                            "status",
                            "digest",
                            "collisions",
                            "min_gap_m",
                            "rms_accel_mps2",
                            column,
                            "passed",
                            "cause");
            Results.Line row = few.table("runs.csv").get(1);
            assertThat(row.text(column)).isNotEmpty().isEqualTo(all.get(1).text(column));
            assertThat(row.text("digest").isEmpty()).isEqualTo(!digest);
        }
    }

    @Test
    void aSweepOfFewerColumnsIsNotResumedAsAFullOne() {
        Experiment whole = experiment(SMALL, 1, "duration=1s", List.of());
        Path folder = newFolder();
        sweep(whole.withColumns(List.of("min_gap_m")), folder, 1, Shard.WHOLE);

        assertThat(sweep(whole.withColumns(List.of("min_ttc_s")), folder, 1, Shard.WHOLE))
                .isZero();
        assertThatThrownBy(() -> sweep(whole, folder, 1, Shard.WHOLE))
                .hasMessageContaining("it computes only what --columns");
    }

    @Test
    void eachSeedOfAChainDrawsItsOwnAutomatedVehicles() {
        String settings = "duration=1s; chain={size: 12, penetration: {automated: 50%}}";

        List<Results.Line> rows =
                swept(experiment("chain-ctc", 3, settings, List.of()), 1).table("runs.csv");

        assertThat(rows.get(2).text("digest"))
                .isNotEqualTo(rows.get(0).text("digest"))
                .isEqualTo(local("chain-ctc", settings + "; seed=3").digest());
    }

    private Results swept(Experiment experiment) {
        return swept(experiment, 2);
    }

    private Results swept(Experiment experiment, int jobs) {
        Path folder = newFolder();
        sweep(experiment, folder, jobs, Shard.WHOLE);
        SweepResults joined = SweepResults.join(SweepFolder.read(folder));
        assertThat(joined.failures()).isEmpty();
        assertThat(joined.missing()).isEmpty();
        return new Results(folder);
    }

    @Test
    void theTableIsTheSameWithOneJobOrManyOrInShardsAndARowIsTheRunOfItsSeed() {
        Results one = swept(grid(), 1);
        Path shards = newFolder();
        sweep(grid(), shards, 2, new Shard(2, 3));
        sweep(grid(), shards, 2, new Shard(0, 3));
        SweepResults early = SweepResults.join(SweepFolder.read(shards));
        sweep(grid(), shards, 2, new Shard(1, 3));
        SweepResults joined = SweepResults.join(SweepFolder.read(shards));

        assertThat(early.missing().orElseThrow()).contains("6 of 18 runs are missing, from shard 1/3");
        assertThat(joined.missing()).isEmpty();
        for (Results other : List.of(new Results(shards), swept(grid(), 5))) {
            assertThat(other.text("runs.csv")).isEqualTo(one.text("runs.csv"));
            assertThat(other.text("summary.csv")).isEqualTo(one.text("summary.csv"));
        }
        assertThat(one.text("runs.csv"))
                .startsWith("network.loss,defaults.stale.policy,seed,status,digest,collisions,min_gap_m,");
        Results.Line row = one.table("runs.csv").get(13);
        Results alone = local(SMALL, "duration=8s; network.loss=80%; defaults.stale.policy=hold; seed=2");
        assertThat(row.text("digest")).isEqualTo(alone.digest());
        assertThat(row.number("messages.lost")).isEqualTo(alone.figure("/messages/lost"));
    }

    private String refusal(Experiment experiment, Results folder) {
        return Scenarios.refusal(() -> sweep(experiment, folder.folder(), 1, Shard.WHOLE));
    }

    @Test
    void anotherExperimentIsRefusedAndAnotherPlotIsNot() {
        file("speeds.csv", "time_s,speed_mps\n0,20\n5,10\n");
        String scenario =
                file("own.yaml", "{duration: 1s, vehicles: [{id: a, controller: {type: trace, file: speeds.csv}}]}");
        Experiment same = experiment(scenario, 2, "", List.of());
        Results first = swept(same);
        String table = first.text("runs.csv");

        assertThat(sweep(experiment(scenario, 2, "", List.of(), "energy_jpkg"), first.folder(), 1, Shard.WHOLE))
                .isZero();
        assertThat(refusal(experiment(scenario, 1, "", List.of()), first))
                .contains("different experiment: it has 2 seeds");
        assertThat(refusal(experiment(scenario, 2, "network.loss=5%", List.of()), first))
                .contains("different experiment");
        file("speeds.csv", "time_s,speed_mps\n0,20\n5,11\n");
        assertThat(refusal(same, first)).contains("a file that they name has changed");
        assertThat(first.text("runs.csv")).isEqualTo(table);
        assertThat(refusal(same, local(scenario))).contains("would overwrite");
    }

    @Test
    void aResumeRepeatsOnlyTheRunsThatACrashToreOrLost() throws IOException {
        Results whole = swept(grid());
        String table = whole.text("runs.csv");
        try (Stream<Path> parts = Files.list(whole.folder().resolve("parts"))) {
            Path journal = parts.findFirst().orElseThrow();
            List<String> lines = new ArrayList<>(Files.readAllLines(journal).subList(0, 16));
            lines.set(3, lines.get(3).replace("\"collisions\":0.0", "\"collisions\":7.0"));
            lines.set(15, lines.get(15).substring(0, 200));
            Files.writeString(journal, String.join("\n", lines));
        }

        long repeated = sweep(grid(), whole.folder(), 2, Shard.WHOLE);
        SweepResults.join(SweepFolder.read(whole.folder()));

        assertThat(repeated).isEqualTo(4);
        assertThat(whole.text("runs.csv")).isEqualTo(table);
    }

    @Test
    void anExperimentFileVariesNamedBlocksAndKeepsBurstsAsTheirMeanVaries() throws IOException {
        Files.createDirectory(scratch.resolve("study"));
        file("study/pair.yaml", """
            duration: 5s
            network: {beacon: 200ms}
            defaults: {speed: 20m/s}
            vehicles: [{id: a, position: 40m, controller: cruise}, {id: b}]
            """);
        String experiment = file("study/all.yaml", """
            \uFEFFscenario: pair.yaml
            seeds: 2
            set:
              network: {loss: {type: burst, length: 4}}
            vary:
              network.loss: [10%, 30%..50%:20%]
              defaults.controller:
                =tight: {type: ploeg}
                <b>law</b>: {type: mlt-linear, tau: 2s}
            require: vehicles.b.min_gap_m > 35.4
            """.replace("\n", "\r\n"));

        Results results = swept(ExperimentFile.read(text(experiment), experiment)
                .withFlags(List.of(), List.of(), List.of(), null, new Requirements(List.of()), List.of()));

        List<Results.Line> rows = results.table("runs.csv");
        assertThat(rows).hasSize(12);
        assertThat(rows.get(0).text("defaults.controller")).isEqualTo("'=tight");
        assertThat(rows)
                .allMatch(
                        row -> row.text("passed").equals(Boolean.toString(row.number("vehicles.b.min_gap_m") > 35.4)));
        assertThat(rows).extracting(row -> row.text("passed")).contains("true", "false");
        Results alone = local(
                scratch.resolve("study/pair.yaml").toString(),
                "network.loss={type: burst, length: 4, mean: 50%}",
                "seed=2",
                "defaults.controller={type: mlt-linear, tau: 2s}");
        assertThat(rows.get(11).text("digest")).isEqualTo(alone.digest());
        assertThat(results.text("report.html")).contains("&lt;b&gt;law").doesNotContain("<b>law");
    }

    @Test
    void aFigureIsAColumnWideWithItsFontEmbeddedAndItsNumbersBesideIt() throws IOException {
        Results results = swept(grid("vehicles.r2.rms_accel_mps2"));

        double mean = results.table("runs.csv").stream()
                .skip(15)
                .mapToDouble(row -> row.number("vehicles.r2.rms_accel_mps2"))
                .average()
                .orElseThrow();
        Results.Line plotted =
                results.table("figures/vehicles.r2.rms_accel_mps2.csv").get(5);
        assertThat(plotted.number("x")).isEqualTo(80);
        assertThat(plotted.number("vehicles.r2.rms_accel_mps2_mean")).isCloseTo(mean, within(2e-6));
        assertThat(results.text("figures/collision_rate-map.svg")).contains("width=\"252pt\"");
        try (PDDocument pdf = Loader.loadPDF(
                results.folder().resolve("figures/rms_accel_mps2.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(3.5f * 72);
            assertThat(new PDFTextStripper().getText(pdf)).contains("Message loss (%)", "extrapolate");
            var resources = pdf.getPage(0).getResources();
            assertThat(resources
                            .getFont(resources.getFontNames().iterator().next())
                            .isEmbedded())
                    .isTrue();
        }
    }

    /** The reference has no collision in 100 runs of the first two, and one in every run of the last. */
    @ParameterizedTest
    @CsvSource({"50%, extrapolate, false, 0", "90%, extrapolate, true, 0", "70%, hold, false, 1"})
    void theMergeCollidesWhereTheReferenceDoes(String loss, String policy, String guard, double rate) {
        Results results = swept(experiment(
                "mlt-merge",
                4,
                "network.loss=" + loss + "; defaults.stale.policy=" + policy + "; defaults.guard=" + guard,
                List.of()));

        assertThat(results.table("summary.csv").get(0).number("collision_rate")).isEqualTo(rate);
    }

    @Test
    void anExperimentsMistakesComeTogetherWithTheirLines() {
        String experiment = file("bad.yaml", """
            scenario: mlt-merge
            seed: 10
            vary:
              network.loss: 0%..90%
              strategy: {hold: true}
            set: {defaults.guard: }
            """);

        assertThat(Scenarios.refusal(() -> ExperimentFile.read(text(experiment), experiment)))
                .contains(
                        "bad.yaml:2: unknown key seed",
                        "bad.yaml:4: the range",
                        "bad.yaml:5: vary.strategy.hold must",
                        "bad.yaml:6: defaults.guard has no value");
    }

    @Test
    void aKeyThatSomethingOverridesIsPointedOut() {
        swept(experiment(SMALL, 1, "duration=1s", List.of("defaults.lane=main,ramp")));

        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("every value of defaults.lane gives the same scenario");
    }
}
