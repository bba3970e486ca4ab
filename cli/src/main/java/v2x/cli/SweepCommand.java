package v2x.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.PluginJars;
import v2x.input.scenario.RunFiles;
import v2x.network.protocol.Status;
import v2x.results.files.ShellQuoting;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.ExperimentFile;
import v2x.study.sweep.Factor;
import v2x.study.sweep.PairedReport;
import v2x.study.sweep.SeedRange;
import v2x.study.sweep.Shard;
import v2x.study.sweep.Sweep;
import v2x.study.sweep.SweepFolder;
import v2x.study.sweep.SweepReport;
import v2x.study.sweep.SweepResults;

/** {@code v2x sweep}. */
@CommandLine.Command(
        name = "sweep",
        description = {
            "Run many seeds of every combination of some keys' values, and plot the results.",
            "SCENARIO may also be an experiment file, which holds what these flags would. The same command resumes,",
            "and one with more seeds or values extends the sweep."
        },
        footer = "%nExample: v2x sweep mlt-merge --vary network.loss=0%%..90%%:10%% --seeds 20 --out loss")
final class SweepCommand extends StudyCommand {
    static final String RESUMABLE = " The runs that are done are saved, and the same command does the rest.";

    static final String COLUMNS =
            "Compute only these numbers, and those plotted or required, which is quicker. One may be digest.";
    private static final int MOST_ROWS = 50;

    @Option(
            names = "--vary",
            paramLabel = "PATH=VALUES",
            description = "A key and a list or range of values: network.loss=0%%,30%% or 0%%..90%%:10%%. Repeatable.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Run the seeds 1 to N of each point (10), or a range such as 101..200.")
    private @Nullable String seeds;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    private String out = "";

    @Option(
            names = "--plot",
            paramLabel = "METRIC",
            split = ",",
            description =
                    "Also plot this number of summary.json, such as vehicles.m3.min_gap_m or log.error_m.max. Repeatable.")
    private List<String> plots = new ArrayList<>();

    @Option(names = "--columns", paramLabel = "METRIC", split = ",", description = COLUMNS)
    private List<String> columns = new ArrayList<>();

    @Option(names = "--retry-failed", description = "On resuming, repeat the runs that failed.")
    private boolean retryFailed;

    @Option(names = "--rerun-outdated", description = "On resuming, repeat the runs of a build with earlier results.")
    private boolean rerunOutdated;

    @CommandLine.Mixin
    private ShardOptions shards = new ShardOptions();

    @Option(names = "--join", description = "With --shard in a shared folder: the last shard to finish joins them all.")
    private boolean joinIfLast;

    @CommandLine.Mixin
    private KubernetesSweepOptions kubernetes = new KubernetesSweepOptions();

    @Override
    ProgramSettings programs() {
        return kubernetes.wanted() ? controllers.programs() : super.programs();
    }

    @Override
    IntSupplier study(ParallelRuns runs) {
        checkFlags();
        if (kubernetes.wanted() || shards.slurm != null) {
            runs.runElsewhere();
        }
        Shard part = shards.part();
        var sweep = new Sweep(experiment(), runs, ScenarioOptions::find);
        SweepFolder folder = sweep.open(FlagValues.outFolder(out));
        if (shards.slurm != null) {
            folder.remember();
            return shards.submit(folder.out(), this);
        }
        if (shards.shard == null) {
            claim(folder.out());
        }
        if (kubernetes.wanted()) {
            if (sweep.begunByRelease()) {
                throw new InputException("an earlier build began " + out + ", so a cluster's runs cannot be joined with"
                        + " it. Resume it without --kubernetes, or choose another --out.");
            }
            return () -> kubernetes.perform(
                    folder,
                    commandForPods(folder.experiment().seedRange()),
                    filesForPods(sweep),
                    Objects.requireNonNullElse(jobs.given, 1),
                    this);
        }
        sweep.rerunOutdated(rerunOutdated);
        long done = sweep.run(folder, part, retryFailed);
        return () -> {
            if (joinIfLast) {
                out().println("Shard " + part + " is complete after " + count(done, "run", "runs") + ".");
                if (folder.hasAllRuns()) {
                    join(folder, this);
                }
                return 0; // a failed run is a result, and no reason for a scheduler to start the shard again
            }
            if (shards.shard != null) {
                out().println("Shard " + part + " is complete after " + count(done, "run", "runs")
                        + ". When all are, join them: " + ShellQuoting.line(List.of("v2x", "report", out)));
                sweep.outdated().ifPresent(this::warn);
                return sweep.failures() > 0 ? Status.FAILED.exitCode() : 0;
            }
            if (done < folder.experiment().runs()) {
                note("resumed: " + done + " of " + folder.experiment().runs() + " runs were still to do.");
            }
            return join(folder, this);
        };
    }

    private void checkFlags() {
        kubernetes.check(typed("kubernetes"));
        if (kubernetes.wanted()) {
            if (shards.slurm != null || shards.shard != null) {
                throw new InputException("--kubernetes makes the shards itself. Leave out --shard and --slurm.");
            }
            controllers.refuseWholePaths();
        }
        if (joinIfLast && shards.shard == null) {
            throw new InputException("--join goes with --shard I/N.");
        }
    }

    private Experiment experiment() {
        ExperimentFile file = ExperimentFile.read(ScenarioOptions.find(scenario.name()), scenario.name());
        List<Factor> factors = varied.stream()
                .map(assignment -> Factor.parse(assignment, "--vary"))
                .toList();
        SeedRange range = seeds == null ? null : SeedRange.parse(seeds, "--seeds");
        return file.withFlags(scenario.settings(), runFlags(), factors, range, Requirements.parse(requirements), plots)
                .withColumns(columns);
    }

    /** The flags that say what to run, and none that say where. */
    private List<String> commandForPods(SeedRange range) {
        var words = new ArrayList<>(List.of("sweep", scenario.name()));
        words.addAll(typed("scenario"));
        words.addAll(ownCode());
        words.addAll(typed("sumo"));
        varied.forEach(factor -> words.add("--vary=" + factor));
        requirements.forEach(test -> words.add("--require=" + test));
        plots.forEach(plot -> words.add("--plot=" + plot));
        columns.forEach(column -> words.add("--columns=" + column));
        words.add("--seeds=" + range);
        words.addAll(List.of("--retry-failed=" + retryFailed, "--rerun-outdated=" + rerunOutdated));
        return words;
    }

    private List<Path> filesForPods(Sweep sweep) {
        return Stream.of(
                        ScenarioOptions.find(scenario.name()).sources(),
                        sweep.sources(),
                        controllers.filesForContainers(),
                        PluginJars.inUse())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    String afterInterruption() {
        return RESUMABLE;
    }

    /** Writes a sweep's tables and report, prints the gist, and returns the exit status. */
    static int join(SweepFolder folder, Subcommand command) {
        SweepResults results = SweepResults.join(folder);
        List<List<String>> overview = SweepReport.overview(results);
        if (overview.size() <= MOST_ROWS + 1 && !folder.experiment().endsAtFirstMiss()) {
            command.table("", overview);
        }
        List<List<String>> compared = PairedReport.table(results);
        if (compared.size() > 1 && compared.size() <= MOST_ROWS + 1) {
            command.out().println();
            command.table("", compared);
        }
        results.uncompared().ifPresent(command::warn);
        command.out().println(results.verdict());
        results.tolerance()
                .map(found -> found.firstFailure())
                .ifPresent(failure -> command.out().println("Repeat that run: " + failure.command()));
        command.out().println("Report: " + folder.path().resolve(RunFiles.REPORT));
        results.outdated().ifPresent(command::warn);
        results.missing().ifPresent(command::note);
        results.unlogged().ifPresent(command::note);
        if (results.failed() > 0) {
            command.note(count(results.failed(), "run", "runs") + " failed, and runs.csv says why."
                    + (folder.experiment().endsAtFirstMiss()
                            ? " So there is no limit yet. The same command tries them again."
                            : " --retry-failed repeats them.")
                    + " The first is " + results.failures().get(0));
        }
        if (results.failed() > 0 || results.missing().isPresent()) {
            return Status.FAILED.exitCode();
        }
        return results.unlogged().isPresent() ? Main.BAD_INPUT : 0;
    }
}
