package v2x.input.trace;

import java.util.regex.Pattern;
import v2x.core.trace.TraceOption;

/** What a header and its cells say about whether a column tells vehicles, senders or receivers apart. */
final class IdColumns {
    private static final String SUFFIX = "( ?(id|name|no|nr|number|ip|addr|address))?";
    private static final Pattern VEHICLE =
            Pattern.compile("((ego|tx|src) )?(vehicle|veh|car|track|trip|agent|object|actor|device|equipment|vin)"
                    + SUFFIX + "|(station|node) ?id");
    private static final Pattern SENDER =
            Pattern.compile("((tx|src) )?(sender|source|src|from|host|node|station|flow|ue|imsi)" + SUFFIX + "|tx ?id");
    private static final Pattern RECEIVER =
            Pattern.compile("(receiver|destination|dest|dst|to)" + SUFFIX + "|rx ?(\\w+ )?id");

    private IdColumns() {}

    /** Text, or whole numbers from 0. */
    static boolean mayHoldIds(TraceTable table, TraceColumn column) {
        boolean labels = table.sample().stream()
                .map(row -> row.cell(column))
                .allMatch(cell -> CellSyntax.wholeNumber(cell) >= 0 || !CellSyntax.isValue(cell));
        // SUMO names the vehicles of flow 1 as 1.0, 1.1 and so on.
        return (labels && !column.namesMeasurement())
                || namesBareId(column)
                || (namesVehicle(column) && namesSomeId(column));
    }

    static boolean isText(TraceTable table, TraceColumn column) {
        return table.firstCell(column).isEmpty();
    }

    /** Whether the header names what {@code option} chooses: a vehicle, or a sender. */
    static boolean namesSource(TraceColumn column, TraceOption option) {
        return namesVehicle(column)
                || namesBareId(column)
                || (option == TraceOption.SENDER
                        && SENDER.matcher(column.words()).matches());
    }

    /** Each row of a packet log has a receiver too, and one series has one of each. */
    static boolean namesReceiver(TraceColumn column) {
        return RECEIVER.matcher(column.words()).matches();
    }

    /** It may as well number the rows or the packets. */
    static boolean namesBareId(TraceColumn column) {
        return column.words().equals("id");
    }

    static boolean namesSomeId(TraceColumn column) {
        return column.words().matches(".*\\b(id|rnti)");
    }

    private static boolean namesVehicle(TraceColumn column) {
        return column.unit() == null && VEHICLE.matcher(column.words()).matches();
    }
}
