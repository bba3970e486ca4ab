package v2x.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.input.scenario.LocalFiles;
import v2x.input.trace.TraceReport;

/** {@code v2x trace}. */
@CommandLine.Command(
        name = "trace",
        description = "Print as JSON how a speed or network trace is read.",
        footer = {"%nExamples:", "  v2x trace ping.log", "  v2x trace drive.csv --column speed --unit km/h"})
final class TraceCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A table of speeds or delays, the output of ping, or SUMO's FCD output.")
    private String file = "";

    @Option(names = "--column", paramLabel = "NAME", description = "The column of speed or delay.")
    private @Nullable String column;

    @Option(names = "--unit", paramLabel = "UNIT", description = "That column's unit, such as km/h or ms.")
    private @Nullable String unit;

    @Option(names = "--vehicle", paramLabel = "ID", description = "The vehicle, in SUMO's FCD output.")
    private @Nullable String vehicle;

    @Override
    public Integer call() throws JsonProcessingException {
        Map<String, Object> report =
                TraceReport.describe(LocalFiles.data(FlagValues.path(file), file, file), column, unit, vehicle);
        out().println(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(report));
        return 0;
    }
}
