package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import v2x.testing.Results;
import v2x.testing.Scenarios;

class SweepCommandTest extends CommandTest {
    private static final String SMALL = "mlt-merge-extreme";

    private static Outcome sweep(String scenario, Path folder, String flags) {
        return v2x(words(flags, "sweep", scenario, "--out", folder.toString()));
    }

    @Test
    void aMissingShardGivesStatusThreeUntilTheSweepIsResumed() {
        Path folder = newFolder();
        String flags = "--set duration=1s --vary network.loss=0%,40% --seeds 3";
        sweep(SMALL, folder, flags + " --shard 2/3");
        sweep(SMALL, folder, flags + " --shard 0/3 --jobs 1");

        Outcome early = v2x("report", folder.toString());
        Outcome resumed = sweep(SMALL, folder, flags + " --plot energy_jpkg");

        assertThat(early.status()).isEqualTo(3);
        assertThat(early.err()).contains("2 of 6 runs are missing, from shard 1/3");
        assertThat(resumed.err()).contains("2 of 6 runs were still to do");
        assertThat(folder.resolve("figures/energy_jpkg.csv")).exists();
        assertThat(v2x("report", folder.toString()).status()).isZero();
        assertThat(sweep(SMALL, folder, flags + " --delay 5ms").status()).isEqualTo(2);
    }

    @Test
    void deliveryAtADistanceIsListedTabledRequiredAndPlotted() {
        var results = new Results(newFolder());
        String flags = "--set duration=1s --vary network.loss=0%,100% --seeds 1 --require radio.pdr_at.25m>90%";

        Outcome outcome = sweep("mlt-merge", results.folder(), flags + " --plot radio.pdr_at.25m");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(v2x("list", "radio").out()).contains("radio.pdr_at.25m", "radio.cbr.mean");
        assertThat(results.table("runs.csv"))
                .map(row -> row.text("radio.pdr_at.25m") + " " + row.text("passed"))
                .containsExactly("1 true", "0 false");
        assertThat(results.text("figures/radio.pdr_at.25m.svg")).contains("Delivery ratio at 25 m");
    }

    @Test
    void rivalSequencersAndAbsentApplicationsAreWarnedOfOnce() {
        String scenario = file("rivals.yaml", """
                duration: 1s
                vehicles: [{id: a, position: 50}, {id: b}]
                rsus: [{id: west, type: sequencer}, {id: east, type: sequencer}]
                apps: [{nodes: [a, b], topics: hazard}]
                """);

        Outcome outcome = sweep(scenario, newFolder(), "--vary network.loss=0%,40% --seeds 1");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.err())
                .containsOnlyOnce("the RSUs west, east each give every vehicle an order")
                .containsOnlyOnce("no application sends in these runs");
    }

    @Test
    void flagsAddToAnExperimentFileAndItsWarningsArePrinted() {
        String experiment = file("all.yaml", """
    scenario: mlt-merge-extreme
    seeds: 2
    set: {duration: 1s}
    vary: {network.loss: [10%, 30%, 50%]}
    require: min_gap_m > 1000
    """);
        Results results = new Results(newFolder());

        Outcome outcome = sweep(experiment, results.folder(), "--vary defaults.lane=main,ramp");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains("every value of defaults.lane gives the same scenario");
        assertThat(results.table("runs.csv"))
                .hasSize(3 * 2 * 2)
                .allMatch(row -> row.text("passed").equals("false"));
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
