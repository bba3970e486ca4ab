package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class SweepTest extends CommandTest {
    private static final String SMALL = "mlt-merge-extreme";
    private static final String GRID =
            "--set duration=8s --vary network.loss=0%..80%:40% --vary defaults.stale.policy=hold,extrapolate --seeds 3";

    private static Outcome sweep(String scenario, Path folder, String flags) {
        return v2x(words(flags, "sweep", scenario, "--out", folder.toString()));
    }

    private Results swept(String scenario, String flags) {
        Path folder = newFolder();
        Outcome outcome = sweep(scenario, folder, flags);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new Results(folder);
    }

    @Test
    void theTableIsTheSameWithOneJobOrManyOrInShardsAndARowIsTheRunOfItsSeed() {
        Results one = swept(SMALL, GRID + " --jobs 1");
        Path shards = newFolder();
        sweep(SMALL, shards, GRID + " --shard 2/3");
        sweep(SMALL, shards, GRID + " --shard 0/3");

        Outcome early = v2x("report", shards.toString());
        sweep(SMALL, shards, GRID + " --shard 1/3");
        Outcome joined = v2x("report", shards.toString());

        assertThat(early.status()).isEqualTo(3);
        assertThat(early.err()).contains("6 of 18 runs are missing, from shard 1/3");
        assertThat(joined.status()).isZero();
        for (Results other : List.of(new Results(shards), swept(SMALL, GRID + " --jobs 5"))) {
            assertThat(other.text("runs.csv")).isEqualTo(one.text("runs.csv"));
            assertThat(other.text("summary.csv")).isEqualTo(one.text("summary.csv"));
        }
        assertThat(one.text("runs.csv"))
                .startsWith("network.loss,defaults.stale.policy,seed,status,digest,collisions,min_gap_m,");
        Results.Line row = one.table("runs.csv").get(13);
        Results alone = local(SMALL, "--set duration=8s --loss 80% --set defaults.stale.policy=hold --seed 2");
        assertThat(row.text("digest")).isEqualTo(alone.digest());
        assertThat(row.number("messages.lost")).isEqualTo(alone.figure("/messages/lost"));
    }

    @Test
    void aResumeRepeatsOnlyTheRunsThatACrashToreOrLost() throws IOException {
        Results whole = swept(SMALL, GRID);
        String table = whole.text("runs.csv");
        try (Stream<Path> parts = Files.list(whole.folder().resolve("parts"))) {
            Path journal = parts.findFirst().orElseThrow();
            List<String> lines = new ArrayList<>(Files.readAllLines(journal).subList(0, 16));
            lines.set(3, lines.get(3).replace("\"collisions\":0.0", "\"collisions\":7.0"));
            lines.set(15, lines.get(15).substring(0, 200));
            Files.writeString(journal, String.join("\n", lines));
        }

        Outcome resumed = sweep(SMALL, whole.folder(), GRID);

        assertThat(resumed.err()).contains("4 of 18 runs were still to do");
        assertThat(whole.text("runs.csv")).isEqualTo(table);
    }

    @Test
    void anotherExperimentIsRefusedAndAnotherPlotIsNot() throws IOException {
        file("speeds.csv", "time_s,speed_mps\n0,20\n5,10\n");
        String scenario =
                file("own.yaml", "{duration: 1s, vehicles: [{id: a, controller: {type: trace, file: speeds.csv}}]}");
        Results first = swept(scenario, "--seeds 2");
        String table = first.text("runs.csv");

        assertThat(sweep(scenario, first.folder(), "--seeds 2 --plot energy_jpkg")
                        .err())
                .contains("0 of 2 runs");
        assertThat(sweep(scenario, first.folder(), "--seeds 3").err()).contains("different experiment: it has 2 seeds");
        assertThat(sweep(scenario, first.folder(), "--seeds 2 --loss 5%").status())
                .isEqualTo(2);
        file("speeds.csv", "time_s,speed_mps\n0,20\n5,11\n");
        assertThat(sweep(scenario, first.folder(), "--seeds 2").err()).contains("a file that they name has changed");
        assertThat(first.text("runs.csv")).isEqualTo(table);
        assertThat(sweep(scenario, local(scenario, "").folder(), "").err()).contains("would overwrite");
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

        Results results = swept(experiment, "");

        List<Results.Line> rows = results.table("runs.csv");
        assertThat(rows).hasSize(12);
        assertThat(rows.get(0).text("defaults.controller")).isEqualTo("'=tight");
        assertThat(rows)
                .allMatch(
                        row -> row.text("passed").equals(Boolean.toString(row.number("vehicles.b.min_gap_m") > 35.4)));
        assertThat(rows).extracting(row -> row.text("passed")).contains("true", "false");
        Results alone = local(
                scratch.resolve("study/pair.yaml").toString(),
                set("network.loss={type: burst, length: 4, mean: 50%}") + " --seed 2 "
                        + set("defaults.controller={type: mlt-linear, tau: 2s}"));
        assertThat(rows.get(11).text("digest")).isEqualTo(alone.digest());
        assertThat(results.text("report.html")).contains("&lt;b&gt;law").doesNotContain("<b>law");
    }

    @Test
    void aFigureIsAColumnWideWithItsFontEmbeddedAndItsNumbersBesideIt() throws IOException {
        Results results = swept(SMALL, GRID + " --plot vehicles.r2.rms_accel_mps2");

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
        Results results = swept(
                "mlt-merge",
                "--seeds 4 --loss " + loss + " --set defaults.stale.policy=" + policy + " --set defaults.guard="
                        + guard);

        assertThat(results.table("summary.csv").get(0).number("collision_rate")).isEqualTo(rate);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --vary network.loss=0%,30%,130%              | network.loss=130%
        --vary network.los=0%                        | Did you mean network.loss?
        --vary network.delay=0,50                    | needs a unit
        --vary network.loss                          | write PATH=VALUES
        --vary network.loss=5%,5%                    | twice
        --vary duration=1s,2s --vary duration=3s     | varied twice
        --vary seed=1,2                              | Use --seeds
        --seed 4                                     | Use --seeds
        --seeds 0                                    | between 1 and
        --jobs 0                                     | between 1 and
        --shard 3/3                                  | from 0 to N-1
        --slurm 2 --shard 0/2                        | Leave out either
        --plot min_gap                               | Did you mean min_gap_m?
        --require vehicles.m9.min_gap_m>2            | no vehicle of the scenario
        --vary scenario=mlt-merge,mlt-merg           | Did you mean mlt-merge?
        """)
    void aMistakeAnywhereStopsTheSweepBeforeItsFirstRun(String flags, String complaint) {
        Path folder = newFolder();

        Outcome outcome = sweep(SMALL, folder, flags);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(complaint);
        assertThat(folder).doesNotExist();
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

        assertThat(sweep(experiment, newFolder(), "").err())
                .contains(
                        "bad.yaml:2: unknown key seed",
                        "bad.yaml:4: the range",
                        "bad.yaml:5: vary.strategy.hold must",
                        "bad.yaml:6: defaults.guard has no value");
    }

    @Test
    void aKeyThatSomethingOverridesIsPointedOut() {
        Outcome outcome = sweep(SMALL, newFolder(), "--set duration=1s --seeds 1 --vary defaults.lane=main,ramp");

        assertThat(outcome.err()).contains("every value of defaults.lane gives the same scenario");
    }

    @Test
    void theKubernetesExamplesJobsMakeAWholeSweep() throws IOException {
        Results results = new Results(newFolder());
        String manifests = Files.readString(Scenarios.ROOT.resolve("examples/studies/kubernetes-sweep.yaml"));
        for (Object manifest : new Yaml().loadAll(manifests)) {
            JsonNode job = new ObjectMapper().valueToTree(manifest);
            String[] arguments = new ObjectMapper()
                    .convertValue(job.at("/spec/template/spec/containers/0").path("args"), String[].class);
            for (int index = 0;
                    arguments != null && index < job.at("/spec/completions").asInt(1);
                    index++) {
                String pod = Integer.toString(index);
                Stream<String> shortened =
                        arguments[0].equals("sweep") ? Stream.of("--seeds=1", "--set=duration=1s") : Stream.empty();
                Outcome outcome = v2x(Stream.concat(Arrays.stream(arguments), shortened)
                        .map(word -> word.replace("$(JOB_COMPLETION_INDEX)", pod)
                                .replace("/data/runs/loss", results.folder().toString()))
                        .toArray(String[]::new));
                assertThat(outcome.status()).as(outcome.err()).isZero();
            }
        }

        assertThat(results.table("runs.csv")).hasSize(10);
    }
}
