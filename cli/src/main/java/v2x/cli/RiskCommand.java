package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.RunFiles;
import v2x.results.files.ShellQuoting;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.risk.RiskFolder;
import v2x.study.risk.RiskResults;
import v2x.study.risk.RiskSettings;
import v2x.study.risk.RiskStudy;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.ExperimentFile;
import v2x.study.sweep.Factor;
import v2x.study.sweep.Shard;

/** {@code v2x risk}. */
@CommandLine.Command(
        name = "risk",
        description = {
            "Estimate the probability of a rare failure, and save runs that show it.",
            "It gives new futures to the runs that came nearest to failing. The same command resumes, and another --seed gives an independent answer."
        },
        footer = "%nExample: v2x risk mlt-merge --vary network.loss=70%%..90%%:10%% --out risk")
final class RiskCommand extends StudyCommand {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    private String out = "";

    @Option(
            names = "--vary",
            paramLabel = "PATH=VALUES",
            description = "A key and a list or range of values: network.loss=10%%,30%% or 10%%..50%%:10%%. Repeatable.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--estimates",
            paramLabel = "N",
            description = "Make N independent estimates (10). More can be added to a finished study.")
    private int estimates = 10;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "The runs that an estimate holds at a time (200). With more, fewer die out.")
    private int runsHeld = 200;

    @Option(names = "--floor", paramLabel = "P", description = "Look for no failure that is rarer than this (1e-15).")
    private double floor = 1e-15;

    @CommandLine.Mixin
    private ShardOptions shards = new ShardOptions();

    @Override
    IntSupplier study(ParallelRuns runs) {
        Shard part = shards.part();
        var settings = new RiskSettings(estimates, runsHeld, floor, seed());
        var study = new RiskStudy(experiment(), settings, runs, ScenarioOptions::find, FlagValues.outFolder(out));
        RiskFolder folder = study.folder();
        if (shards.slurm != null) {
            folder.remember();
            return shards.submit(folder.out(), this);
        }
        if (shards.shard == null) {
            claim(folder.out());
        }
        int made = study.run(part);
        return () -> {
            if (shards.shard == null) {
                return join(folder, this);
            }
            out().println("Shard " + part + " is complete after " + count(made, "estimate", "estimates")
                    + ". When all are, join them: " + ShellQuoting.line(List.of("v2x", "report", out)));
            return 0;
        };
    }

    private static boolean isSeed(KeyOverride setting) {
        return setting.path().equalsIgnoreCase("seed");
    }

    private long seed() {
        String typed = scenario.settings().stream()
                .filter(RiskCommand::isSeed)
                .map(KeyOverride::value)
                .reduce("1", (earlier, later) -> later.strip());
        if (!typed.matches("\\d{1,18}")) {
            throw FlagValues.invalid("--seed", typed, "a whole number from 1 to 1,000,000");
        }
        return Long.parseLong(typed);
    }

    private Experiment experiment() {
        List<Factor> factors = varied.stream()
                .map(assignment -> Factor.parse(assignment, "--vary"))
                .toList();
        List<KeyOverride> settings =
                scenario.settings().stream().filter(setting -> !isSeed(setting)).toList();
        return ExperimentFile.read(ScenarioOptions.find(scenario.name()), scenario.name())
                .withFlags(settings, runFlags(), factors, null, Requirements.parse(requirements), List.of());
    }

    @Override
    String afterInterruption() {
        return SweepCommand.RESUMABLE;
    }

    /** Writes a study's tables and report, prints the answer, and returns the exit status. */
    static int join(RiskFolder folder, Subcommand command) {
        RiskResults results = RiskResults.join(folder);
        command.table("", results.overview());
        results.sentences().forEach(command.out()::println);
        results.exampleCommand().ifPresent(line -> command.out().println("Repeat a failure: " + line));
        command.out().println("Report: " + folder.out().path().resolve(RunFiles.REPORT));
        return 0;
    }
}
