package v2x.cli;

import picocli.CommandLine;
import picocli.CommandLine.Parameters;
import v2x.core.config.Catalogue;
import v2x.core.scenario.RunFiles;
import v2x.monitor.files.SavedRun;
import v2x.monitor.report.Report;
import v2x.study.sweep.SweepFolder;

/** {@code v2x report}. */
@CommandLine.Command(name = "report", description = "Rebuild a run's report.html, or join a sweep's shards.")
final class ReportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "RUN", description = "A run's or a sweep's folder.")
    private String first = "";

    @Override
    public Integer call() {
        if (SweepFolder.holdsSweep(path(first))) {
            return SweepCommand.join(SweepFolder.read(path(first)), this);
        }
        SavedRun run = SavedRun.read(path(first), Catalogue.installed());
        Report.write(run.folder(), run.scenario(), run.summary(), () -> {});
        out().println("Report: " + run.folder().resolve(RunFiles.REPORT));
        return 0;
    }
}
