package v2x.input.trace;

import java.util.stream.IntStream;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;

/** Refuses values that go to and fro as if the rows were several series, though no column tells those apart. */
final class Alternation {
    /** Fewer jumps to and fro than this may be a step that someone wrote by hand. */
    private static final int MIN_ZIGZAGS = 3;

    /** More than a receiver's noise. */
    private static final double MIN_JUMP_MPS = 1;

    /** More than any tyre gives. */
    private static final double MAX_ACCEL_MPS2 = 15;

    private static final int MOST_LINKS = 8;

    private Alternation() {}

    /** In most rows the speed jumps one way and straight back. */
    static void refuseInSpeeds(TraceFile source, TimedRows rows, TimeSeries series) {
        int zigzags = 0;
        for (int i = 2; i < series.size(); i++) {
            double outMps = series.value(i - 1) - series.value(i - 2);
            double backMps = series.value(i) - series.value(i - 1);
            double jumpMps = Math.min(Math.abs(outMps), Math.abs(backMps));
            double stepS = Math.min(series.timeS(i - 1) - series.timeS(i - 2), series.timeS(i) - series.timeS(i - 1));
            zigzags += outMps * backMps < 0 && jumpMps > Math.max(MIN_JUMP_MPS, MAX_ACCEL_MPS2 * stepS) ? 1 : 0;
        }
        if (zigzags >= MIN_ZIGZAGS && 5 * zigzags >= 3 * (series.size() - 2)) {
            refuse(source, rows, "the speed jumps to and fro from row to row, faster than a vehicle can");
        }
    }

    /** Each time has the same number of rows, and a delay is far nearer to the one in its place before than to its neighbour. */
    static void refuseInDelays(TraceFile source, TimedRows rows, TimeSeries series) {
        int links = series.indexAt(0) + 1;
        if (links < 2
                || links > MOST_LINKS
                || series.size() < MIN_ZIGZAGS * links
                || !IntStream.range(1, series.size())
                        .allMatch(i -> (series.timeS(i) > series.timeS(i - 1)) == (i % links == 0))) {
            return;
        }
        double meanS = series.values().filter(Double::isFinite).average().orElse(0);
        double jumpS = meanChange(series, 1);
        if (jumpS > RowGroups.LARGE_JUMP * meanS && jumpS > 3 * meanChange(series, links)) {
            refuse(source, rows, "every time has " + links + " rows, each with delays of its own size");
        }
    }

    private static double meanChange(TimeSeries series, int rowsApart) {
        return IntStream.range(rowsApart, series.size())
                .mapToDouble(i -> Math.abs(series.value(i) - series.value(i - rowsApart)))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private static void refuse(TraceFile source, TimedRows rows, String sign) {
        boolean confirmed = source.option(TraceOption.TIME_COLUMN) != null
                || source.options().where().containsValue(TraceOptions.ANY);
        if (rows.column() != null && !confirmed) {
            throw source.error(sign + ", as if the rows were several series. Choose one with "
                    + TraceOption.WHERE.usage() + ". If they are one, confirm their times with "
                    + TraceOption.TIME_COLUMN.usage(rows.columnName()) + ".");
        }
    }
}
