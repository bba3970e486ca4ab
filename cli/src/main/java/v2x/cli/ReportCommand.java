package v2x.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.results.files.SavedRun;
import v2x.results.report.ComparisonReport;
import v2x.results.report.RunReport;
import v2x.study.measure.Requirements;
import v2x.study.risk.RiskFolder;
import v2x.study.sweep.SweepFolder;

/** {@code v2x report}. */
@CommandLine.Command(
        name = "report",
        description = "Rebuild a run's report.html, compare two runs, or join a study's shards.",
        footer = {"%nExamples:", "  v2x report first", "  v2x report hold extrapolate"})
final class ReportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "RUN", description = "The folder of a run, a sweep or v2x risk.")
    private String first = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "RUN_B", description = "A second run, to compare with it.")
    private @Nullable String second;

    @Override
    public Integer call() {
        if (second != null) {
            out().println("Report: "
                    + ComparisonReport.write(compared(first), compared(second), Requirements::outcomeOf));
            return 0;
        }
        if (SweepFolder.holdsSweep(FlagValues.path(first))) {
            return SweepCommand.join(SweepFolder.read(FlagValues.path(first)), this);
        }
        if (RiskFolder.holdsStudy(FlagValues.path(first))) {
            return RiskCommand.join(RiskFolder.read(FlagValues.path(first)), this);
        }
        SavedRun run = SavedRun.read(FlagValues.path(first), TypeCatalogue.installed());
        RunReport.write(run, Requirements.outcomeOf(run), () -> {});
        out().println("Report: " + run.folder().resolve(RunFiles.REPORT));
        return 0;
    }

    private static SavedRun compared(String typed) {
        if (SweepFolder.holdsSweep(FlagValues.path(typed))) {
            throw new InputException(
                    FlagValues.path(typed) + " holds a sweep, and only runs can be compared. Name it alone.");
        }
        return SavedRun.read(FlagValues.path(typed), TypeCatalogue.installed());
    }
}
