package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.core.units.Dimension;
import v2x.input.config.TypeCatalogue;
import v2x.study.analysis.StabilityStudy;

/** {@code v2x stability}. */
@CommandLine.Command(
        name = "stability",
        description =
                "Say whether a controller's gains are stable, on the open road and on a ring, or chart where they are.",
        footer = {
            "%nExamples:",
            "  v2x stability ploeg --set lag=0.5s --set dead_time=0.2s --set delay=100ms",
            "  v2x stability atc --set betaB=0.1 --set behind=2",
            "  v2x stability mlt-linear --vary we=0.1..3:0.05 --vary wv=0..2:0.05"
        })
final class StabilityCommand extends Subcommand {
    @Parameters(
            paramLabel = "CONTROLLER",
            description =
                    "acc, path-cacc, ploeg, consensus, flatbed, mlt-linear, ovm, cc, tc, range-acc, atc, ccc or ctc.")
    private String law = "";

    @Mixin
    private AnalysisOptions options = new AnalysisOptions();

    @Option(
            names = "--omega",
            paramLabel = "RATE",
            description = "Also give the gain at this frequency, such as 0.5rad/s or 0.2Hz. Repeatable.")
    private List<String> omegas = new ArrayList<>();

    @Override
    public Integer call() {
        TypeCatalogue catalogue = TypeCatalogue.installed();
        if (options.listKeys) {
            table("  ", ListCommand.keyTable(StabilityStudy.keys(catalogue, law)));
            return 0;
        }
        List<Double> omegasRadPerS =
                omegas.stream().map(StabilityCommand::omegaRadPerS).distinct().toList();
        var study = new StabilityStudy(catalogue, law, options.grid());
        options.publish("stability-" + law, StabilityStudy.FILES, () -> study.run(omegasRadPerS), this);
        return 0;
    }

    private static double omegaRadPerS(String text) {
        return Dimension.ANGULAR_RATE
                .parse(text)
                .map(Number::doubleValue)
                .filter(omega -> omega >= 1e-6 && omega <= 1e6)
                .orElseThrow(() -> FlagValues.invalid(
                        "--omega", text, Dimension.ANGULAR_RATE.description() + ", from 1e-6 to 1e6 rad/s"));
    }
}
