package v2x.input.trace;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import v2x.core.trace.TraceOption;

/** A column that gives each row's share of packets lost or delivered, where a row sums up an interval. */
final class LossRates {
    private static final Pattern LOSS = Pattern.compile(
            "(\\b|packet)(loss|lost|plr)(\\b|rate)|\\b(drop|packet error) (rate|ratio)\\b|^per$|verlust|\\bpertes?\\b|p[eé]rdida");
    private static final Pattern DELIVERY =
            Pattern.compile("\\b(pdr|prr)\\b|\\b(delivery|reception|success) (rate|ratio)\\b");
    private static final Pattern SIGNAL_LOSS = Pattern.compile("path|propagation|\\bdb\\b");
    private static final Pattern PERCENT = Pattern.compile("%|percent|pct|prozent", Pattern.CASE_INSENSITIVE);
    private static final Pattern RATE = Pattern.compile("rate|ratio|share|fraction|prob|\\b(plr|pdr|prr)\\b");
    private static final Pattern PERCENT_SIGN = Pattern.compile(" ?% ?");

    private static final Pattern SENT_COUNT = count("sent|transmitted", "tx");
    private static final Pattern RECEIVED_COUNT = count("received|recv|delivered", "rx");

    private final TraceTable table;
    private final TraceFile source;
    private final List<TraceColumn> columns;
    private final @Nullable NumberParser numbers;
    private final boolean asked;
    private final DoubleStream.Builder cells = DoubleStream.builder();
    private boolean percentInCells;
    private boolean contradicted;
    private @Nullable TableRow firstUnreadable;

    LossRates(TraceTable table, List<TraceColumn> used) {
        this.table = table;
        this.source = table.source();
        boolean declined = table.declines(TraceOption.LOSS_COLUMN);
        TraceColumn losses = declined ? null : table.column(TraceOption.LOSS_COLUMN);
        TraceColumn wanted = losses == null ? table.column(TraceOption.DELIVERY_COLUMN) : losses;
        this.asked = wanted != null;
        List<TraceColumn> found = table.columns(column -> !declined
                && !used.contains(column)
                && (asked ? column.equals(wanted) : isNamedBy(column) && holdsNumbers(table, column)));
        List<TraceColumn> rates = found.stream().filter(LossRates::saysRate).toList();
        this.columns = rates.isEmpty() ? found : rates;
        this.numbers = columns.isEmpty() ? null : new NumberParser(table, columns.get(0));
    }

    private static Pattern count(String word, String abbreviation) {
        String packets = "(packets|pkts|count)";
        return Pattern.compile("(%1$s )?(%2$s)( %1$s)?|%1$s %3$s|%3$s %1$s".formatted(packets, word, abbreviation));
    }

    /** A table with no rates that it names as such may still show losses, which must not vanish in silence. */
    private void mentionOtherSignsOfLoss() {
        List<TraceColumn> sent = table.columns(column ->
                column.unit() == null && SENT_COUNT.matcher(column.words()).matches());
        List<TraceColumn> received =
                table.columns(column -> RECEIVED_COUNT.matcher(column.words()).matches());
        if (!sent.isEmpty() && !received.isEmpty()) {
            for (TableRow row : table.sample()) {
                long arrived = CellSyntax.wholeNumber(row.cell(received.get(0)));
                if (arrived >= 0 && arrived < CellSyntax.wholeNumber(row.cell(sent.get(0)))) {
                    throw source.error(
                            row.line(),
                            received.get(0).label() + " counts fewer packets than "
                                    + sent.get(0).label()
                                    + ". Add a column with each row's rate, such as loss (%). To leave the losses out, use "
                                    + TraceOption.LOSS_COLUMN.usage(TraceTable.NONE) + ".");
                }
            }
        }
        List<TraceColumn> percents = table.columns(column -> column.header().indexOf('%') > 0);
        if (!percents.isEmpty()) {
            source.note("left out " + TraceTable.list(percents) + ". For a rate of loss, use "
                    + TraceOption.LOSS_COLUMN.usage() + ".");
        }
    }

    private static boolean isNamedBy(TraceColumn column) {
        return (LOSS.matcher(column.words()).find()
                        || DELIVERY.matcher(column.words()).find())
                && !SIGNAL_LOSS.matcher(column.words()).find();
    }

    private static boolean saysRate(TraceColumn column) {
        return PERCENT.matcher(column.header()).find()
                || RATE.matcher(column.words()).find();
    }

    private static boolean holdsNumbers(TraceTable table, TraceColumn column) {
        return table.sample().stream()
                .anyMatch(row -> CellSyntax.isValue(
                        PERCENT_SIGN.matcher(row.cell(column)).replaceFirst("")));
    }

    List<TraceColumn> columns() {
        return columns;
    }

    boolean wasAskedFor() {
        return asked && !columns.isEmpty();
    }

    void add(TableRow row, boolean lost) {
        if (numbers == null) {
            return;
        }
        String cell = row.cell(columns.get(0));
        percentInCells |= cell.contains("%");
        double number = numbers.readOrNaN(PERCENT_SIGN.matcher(cell).replaceFirst(""), row.line());
        if (!lost && !(number >= 0) && firstUnreadable == null) {
            firstUnreadable = row;
        }
        // An interval has no delay only if all its packets were lost. Any other figure there is a running total.
        contradicted |= lost && number >= 0 && (isDelivery() ? number != 0 : number != 1 && number != 100);
        cells.add(lost ? Double.NaN : number);
    }

    /** Each row's share lost, or null if there are no rates, or if the rows are {@code single} packets. */
    double @Nullable [] shares(boolean single) {
        if (columns.isEmpty()) {
            if (!single && !asked && !table.declines(TraceOption.LOSS_COLUMN)) {
                mentionOtherSignsOfLoss();
            }
            return null;
        }
        TraceColumn column = columns.get(0);
        if (single || (contradicted && !asked)) {
            source.note("left out " + TraceTable.list(columns) + ": the rows show each lost packet by themselves.");
            return null;
        }
        double[] values = cells.build().toArray();
        double largest =
                DoubleStream.of(values).filter(value -> value >= 0).max().orElse(0);
        String decline = " To leave it out, use " + TraceOption.LOSS_COLUMN.usage(TraceTable.NONE) + ".";
        if (columns.size() > 1) {
            throw source.error("several columns may hold the loss: " + TraceTable.list(columns) + ". Choose one with "
                    + TraceOption.LOSS_COLUMN.usage() + ", or a share delivered with "
                    + TraceOption.DELIVERY_COLUMN.usage() + "." + decline);
        }
        if (largest == 0 && !isDelivery()) {
            return null;
        }
        if (firstUnreadable != null) {
            throw source.error(
                    firstUnreadable.line(),
                    TraceFile.quote(firstUnreadable.cell(column)) + " in " + column.label()
                            + " is no rate from 0 to 100%. Correct it." + decline);
        }
        double whole = whole(column, largest, decline);
        if (largest > whole) {
            throw source.error(column.label() + " reaches " + largest + ", which is more than all packets." + decline);
        }
        source.note("took " + column.label() + " for the share of packets " + (isDelivery() ? "delivered" : "lost")
                + " from each row to the next, from 0 to " + (whole == 1 ? "1" : "100%") + ". For another scale, use "
                + TraceOption.LOSS_UNIT.usage() + ".");
        return DoubleStream.of(values)
                .map(value -> Double.isNaN(value) ? 1 : (isDelivery() ? whole - value : value) / whole)
                .toArray();
    }

    /** The figure that stands for all packets. */
    private double whole(TraceColumn column, double largest, String decline) {
        String option = source.option(TraceOption.LOSS_UNIT);
        String unit = option == null ? "" : option.strip().toLowerCase(Locale.ROOT);
        if (option != null && !unit.matches("%|percent|share")) {
            throw source.error(TraceFile.quote(option) + " is no unit of loss. Give percent or share with "
                    + TraceOption.LOSS_UNIT.usage() + ".");
        }
        if (option != null) {
            return unit.equals("share") ? 1 : 100;
        }
        if (percentInCells || PERCENT.matcher(column.header()).find() || (largest > 1 && saysRate(column))) {
            return 100;
        }
        if (largest > 1) {
            throw source.error(column.label() + " may count packets, or be in percent. For percent, use "
                    + TraceOption.LOSS_UNIT.usage("percent") + ". A count must be turned into a rate first." + decline);
        }
        return 1;
    }

    private boolean isDelivery() {
        return asked
                ? source.option(TraceOption.DELIVERY_COLUMN) != null
                : DELIVERY.matcher(columns.get(0).words()).find();
    }
}
