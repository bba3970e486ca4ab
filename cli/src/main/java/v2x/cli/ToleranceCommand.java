package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.Factor;
import v2x.study.sweep.Shard;
import v2x.study.sweep.Sweep;
import v2x.study.sweep.SweepFolder;
import v2x.study.sweep.ToleranceLimit;

/** {@code v2x tolerance}. */
@CommandLine.Command(
        name = "tolerance",
        description = "Find the largest value of a key up to which every seed meets the requirements.",
        footer = "%nExample: v2x tolerance mlt-merge --of network.loss --seeds 20 --out limit")
final class ToleranceCommand extends StudyCommand {
    @Option(
            names = "--of",
            paramLabel = "PATH[=VALUES]",
            description = "The key: network.loss (the default), network.delay, network.loss.length or network.beacon."
                    + " Any other needs the values to try, as in sensors.noise=0m..2m:0.1m.")
    private String key = "network.loss";

    @Option(names = "--seeds", paramLabel = "N", description = "Run the seeds 1 to N of each value (20).")
    private int seeds = 20;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    private String out = "";

    @Option(names = "--columns", paramLabel = "METRIC", split = ",", description = SweepCommand.COLUMNS)
    private List<String> columns = new ArrayList<>();

    @Option(names = "--rerun-outdated", description = "On resuming, repeat the runs of a build with earlier results.")
    private boolean rerunOutdated;

    @Override
    IntSupplier study(ParallelRuns runs) {
        Sweep sweep = over(ToleranceLimit.values(key, values -> over(values, runs)), runs);
        SweepFolder folder = sweep.open(FlagValues.outFolder(out));
        claim(folder.out());
        sweep.rerunOutdated(rerunOutdated);
        sweep.run(folder, Shard.WHOLE, true);
        return () -> SweepCommand.join(folder, this);
    }

    private Sweep over(Factor values, ParallelRuns runs) {
        var experiment = new Experiment(
                scenario.name(),
                scenario.settings(),
                runFlags(),
                List.of(values),
                seeds,
                Requirements.parse(requirements),
                List.of(),
                true);
        return new Sweep(experiment.withColumns(columns), runs, ScenarioOptions::find);
    }

    @Override
    String afterInterruption() {
        return SweepCommand.RESUMABLE;
    }
}
