package v2x.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;
import v2x.input.scenario.LocalFiles;
import v2x.input.trace.TraceReport;

/** {@code v2x trace}. */
@CommandLine.Command(
        name = "trace",
        description = "Print as JSON how a speed or network trace is read.",
        footer = {
            "%nExamples:",
            "  v2x trace ping.log",
            "  v2x trace drive.csv --column speed --unit km/h",
            "  v2x trace fleet.csv --vehicle car2"
        })
final class TraceCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A table of speeds or delays, the output of ping, a GPX track, or SUMO's FCD output.")
    private String file = "";

    @Option(names = "--column", paramLabel = "NAME", description = "The column of speed or delay.")
    private @Nullable String column;

    @Option(names = "--unit", paramLabel = "UNIT", description = "That column's unit, such as km/h or ms.")
    private @Nullable String unit;

    @Option(names = "--vehicle", paramLabel = "ID", description = "The vehicle's id, or a GPX track's name.")
    private @Nullable String vehicle;

    @Option(
            names = "--components",
            paramLabel = "COLUMNS",
            split = ",",
            description = "The columns of a velocity's components, such as vx,vy.")
    private @Nullable List<String> components;

    @Option(names = "--sender", paramLabel = "ID", description = "The sender, in a table of delays.")
    private @Nullable String sender;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description =
                    "Only the rows with this cell; * takes all as one series. Also run=N of ping, and segment=N of GPX.")
    private @Nullable Map<String, String> where;

    @Option(names = "--time-column", paramLabel = "NAME", description = "The column of times; for packets, of sending.")
    private @Nullable String timeColumn;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "That column's unit, such as ms.")
    private @Nullable String timeUnit;

    @Option(names = "--step", paramLabel = "TIME", description = "The time from one row to the next, such as 100ms.")
    private @Nullable String step;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma, for numbers such as 1,234.")
    private @Nullable String decimalMark;

    @Option(
            names = "--receive-column",
            paramLabel = "NAME",
            description = "The times of arrival, in a table without delays.")
    private @Nullable String receiveColumn;

    @Option(
            names = "--sequence-column",
            paramLabel = "NAME",
            description = "The packets' numbers, whose gaps are losses; or none.")
    private @Nullable String sequenceColumn;

    @Option(names = "--loss-column", paramLabel = "NAME", description = "The flags or rates of loss; or none.")
    private @Nullable String lossColumn;

    @Option(names = "--delivery-column", paramLabel = "NAME", description = "The flags or rates of delivery.")
    private @Nullable String deliveryColumn;

    @Option(names = "--loss-unit", paramLabel = "UNIT", description = "percent or share, for such a rate.")
    private @Nullable String lossUnit;

    @Option(names = "--ignore-totals", description = "Read ping's lines even if its closing totals disagree.")
    private boolean ignoreTotals;

    @Override
    public Integer call() throws JsonProcessingException {
        TraceOptions options = TraceOptions.of(column, unit)
                .withComponents(components)
                .with(TraceOption.VEHICLE, vehicle)
                .with(TraceOption.SENDER, sender)
                .withWhere(where)
                .with(TraceOption.TIME_COLUMN, timeColumn)
                .with(TraceOption.TIME_UNIT, timeUnit)
                .with(TraceOption.STEP, step)
                .with(TraceOption.DECIMAL_MARK, decimalMark)
                .with(TraceOption.RECEIVE_COLUMN, receiveColumn)
                .with(TraceOption.SEQUENCE_COLUMN, sequenceColumn)
                .with(TraceOption.LOSS_COLUMN, lossColumn)
                .with(TraceOption.DELIVERY_COLUMN, deliveryColumn)
                .with(TraceOption.LOSS_UNIT, lossUnit)
                .with(TraceOption.IGNORE_TOTALS, ignoreTotals ? "true" : null);
        Map<String, Object> report = TraceReport.describe(LocalFiles.data(FlagValues.path(file), file, file), options);
        out().println(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(report));
        return 0;
    }
}
