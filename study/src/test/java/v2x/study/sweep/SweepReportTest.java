package v2x.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import v2x.study.ParallelRuns;
import v2x.study.StudyTest;
import v2x.study.measure.Requirements;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** The pages of sweeps whose journals are written here, so that each run's outcome is known. */
class SweepReportTest extends StudyTest {
    private static final String SETTLING = "settling_time_s";

    private Results report(String overrides, List<String> varied, int seeds, LongFunction<SweepRunResult> outcome) {
        var experiment = new Experiment(
                "mlt-merge-extreme",
                Scenarios.overrides(overrides),
                List.of(),
                varied.stream().map(values -> Factor.parse(values, "--vary")).toList(),
                seeds,
                new Requirements(List.of()),
                List.of(SETTLING),
                false);
        try (ParallelRuns runs = runs(1)) {
            SweepFolder folder = new Sweep(experiment, runs, StudyTest::text).open(newFolder());
            try (RunJournal journal = folder.newJournal(Shard.WHOLE)) {
                LongStream.range(0, experiment.runs()).mapToObj(outcome).forEach(journal::add);
            }
            SweepResults.join(SweepFolder.read(folder.path()));
            return new Results(folder.path());
        }
    }

    private static SweepRunResult calm(long run) {
        return SweepRunResult.finished(run, "digest", Map.of("collisions", 0.0));
    }

    @Test
    void aMeanSaysHowManyRunsItIsOf() {
        Results sweep = report(
                "duration=1s",
                List.of("network.loss=0%,50%"),
                3,
                run -> run == 5
                        ? calm(run)
                        : SweepRunResult.finished(run, "digest", Map.of("collisions", 0.0, SETTLING, 10.0)));

        assertThat(sweep.text("report.html"))
                .contains(
                        "<td>10.00 [10.00, 10.00]</td>",
                        "<td>10.00 [10.00, 10.00] (2 of 3 runs)</td>",
                        "The mean of settling_time_s over the runs that have it, which are 2 to 3 of a point's 3 seeds",
                        "The share of runs with a collision, over 3 seeds",
                        "verdict good",
                        "Message loss (%)");
    }

    @Test
    void failedRunsNeverHaveTheColourOfSuccess() {
        assertThat(report("duration=1s", List.of(), 2, run -> SweepRunResult.failed(run, "broken"))
                        .text("report.html"))
                .contains("<p class=\"verdict bad\">All 2 runs failed, so there is no result.")
                .doesNotContain("0 of 0");
        assertThat(report(
                                "duration=1s",
                                List.of(),
                                2,
                                run -> run == 0 ? SweepRunResult.failed(run, "broken") : calm(run))
                        .text("report.html"))
                .contains("<p class=\"verdict partial\">0 of 1 runs collided.", "--seed 2");
    }

    @Test
    void aMapHasItsTicksAtTheValuesRunAndARadiosLossIsNotCalledTheWhole() {
        String map = report(
                        "network.radio.type=its-g5",
                        List.of("network.loss=0%,10%,90%", "network.delay=0ms,500ms"),
                        1,
                        SweepReportTest::calm)
                .text("figures/collision_rate-map.svg");

        List<String> texts = Pattern.compile(">([^<]+)</text>")
                .matcher(map)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(texts)
                .endsWith(
                        "0",
                        "10",
                        "90",
                        "0",
                        "500",
                        "Loss added to the radio's (%)",
                        "Delay added to the radio's (ms)");
    }
}
