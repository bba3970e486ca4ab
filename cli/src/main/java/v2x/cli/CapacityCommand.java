package v2x.cli;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.study.analysis.CapacityStudy;

/** {@code v2x capacity}. */
@CommandLine.Command(
        name = "capacity",
        description =
                "Estimate the capacity of the multi-leader law under interference, in car following and at a merge.",
        footer = {"%nExamples:", "  v2x capacity --set threshold=0.045 --vary share=0%%..100%%:5%%"})
final class CapacityCommand extends Subcommand {
    @Mixin
    private AnalysisOptions options = new AnalysisOptions();

    @Override
    public Integer call() {
        if (options.listKeys) {
            table("  ", ListCommand.keyTable(CapacityStudy.KEYS));
        } else {
            options.publish("capacity", CapacityStudy.FILES, new CapacityStudy(options.grid())::run, this);
        }
        return 0;
    }
}
