package v2x.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.results.files.OutputFolder;
import v2x.results.files.SummaryFile;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;
import v2x.study.risk.RiskFolder;
import v2x.study.search.LossExplainer;
import v2x.study.search.LossExplanation;
import v2x.study.sweep.SweepFolder;

/** {@code v2x explain}. */
@CommandLine.Command(
        name = "explain",
        description = {
            "Find the lost or falsified messages that made a run collide, or miss a requirement.",
            "SCENARIO is a run's folder, or a scenario with the flags of such a run."
        },
        footer = "%nExample: v2x explain mlt-merge --loss 90%% --seed 3 --out why")
final class ExplainCommand extends StudyCommand {
    private static final int MOST_SENTENCES = 20;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the explanation.")
    private String out = "";

    @Option(names = "--force", description = "Replace an explanation that the folder already holds.")
    private boolean force;

    @Override
    IntSupplier study(ParallelRuns runs) {
        Path run = FlagValues.path(scenario.name());
        if (SweepFolder.holdsSweep(run)) {
            throw new InputException(run + " holds a sweep. Take one run's command from its report.html, and put"
                    + " explain in place of run.");
        }
        if (RiskFolder.holdsStudy(run)) {
            throw new InputException(
                    run + " holds an estimate of risk. Name one of the files in " + run.resolve("failures") + ".");
        }
        Requirements required = requirements.isEmpty() ? Requirements.savedIn(run) : Requirements.parse(requirements);
        Scenario failing = read(runs, required);
        OutputFolder folder = claim(LossExplanation.folder(FlagValues.outFolder(out), force, failing));
        runs.logAfreshIn(folder);
        Summary recorded = scenario.settings().isEmpty() && Files.exists(run.resolve(RunFiles.SUMMARY))
                ? SummaryFile.read(run)
                : null;
        if (recorded != null && recorded.realtime() != null) {
            throw new InputException(run + " ran in real time, so it cannot be repeated. To explain its scenario in"
                    + " lock-step, name " + run.resolve(RunFiles.SCENARIO) + ".");
        }
        LossExplanation explanation =
                new LossExplainer(failing, required, runs).explain(recorded == null ? null : recorded.digest());
        String command = repeatCommand(folder, required);
        explanation.write(folder, command);
        return () -> {
            print(explanation);
            out().println("Repeat it: " + command);
            out().println("Report: " + folder.path().resolve(RunFiles.REPORT));
            return 0;
        };
    }

    private void print(LossExplanation explanation) {
        explanation.findings().forEach(out()::println);
        List<String> sentences = explanation.sentences();
        sentences.stream().limit(MOST_SENTENCES).forEach(sentence -> out().println("  " + sentence));
        if (sentences.size() > MOST_SENTENCES) {
            out().println("  The report has " + (sentences.size() - MOST_SENTENCES) + " more.");
        }
        explanation.causes().ifPresent(out()::println);
    }
}
