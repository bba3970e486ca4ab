package v2x.core.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;

/** A drive cycle or recorded trip: speed against the time since its first row. Immutable. */
public final class SpeedTrace {
    private final Series speedsMps;
    private final String timeColumn;
    private final String timeUnit;
    private final String column;
    private final String unit;
    private final List<String> notes;

    SpeedTrace(Table table, @Nullable String columnOption, @Nullable String unitOption) {
        var time = new TimeColumn(table, TimeColumn.choose(table));
        var speed = new ValueColumn(table, Quantity.SPEED, time.column(), columnOption, unitOption);
        this.speedsMps = SpeedTable.readMps(table, time, speed);
        this.timeColumn = time.column().name();
        this.timeUnit = time.unitSymbol();
        this.column = speed.column().name();
        this.unit = speed.unit().symbol;
        this.notes = table.source().notes();
    }

    /**
     * Reads a table of times and speeds.
     *
     * @param fileName for messages only
     * @param column the speed column's name or its number from 1, or null to go by the header
     * @param unit the speed's unit, or null to go by the file
     * @throws InputException if the file is faulty, or leaves the column or unit open
     */
    public static SpeedTrace read(String fileName, byte[] bytes, @Nullable String column, @Nullable String unit) {
        var source = new Source(fileName, bytes);
        if (PingLog.matches(source)) {
            throw source.error(
                    "this is ping's output, which holds delays. A speed trace is a table of times and speeds.");
        }
        return new SpeedTrace(new Table(source), column, unit);
    }

    /** Linear between rows. The first speed holds before the start, and the last one after the end. */
    public double speedMps(double timeS) {
        int row = speedsMps.indexAt(timeS);
        double fromS = speedsMps.timeS(row);
        double fromMps = speedsMps.value(row);
        if (timeS <= fromS || row == rows() - 1) {
            return fromMps;
        }
        return fromMps + (speedsMps.value(row + 1) - fromMps) * (timeS - fromS) / (speedsMps.timeS(row + 1) - fromS);
    }

    public double durationS() {
        return speedsMps.durationS();
    }

    /** The number of rows that hold a speed. */
    public int rows() {
        return speedsMps.size();
    }

    public double maxSpeedMps() {
        return speedsMps.values().max().orElseThrow();
    }

    /** By the trapezoid rule, which is exact for the interpolated speed. */
    public double distanceM() {
        double distanceM = 0;
        for (int row = 1; row < rows(); row++) {
            double stepS = speedsMps.timeS(row) - speedsMps.timeS(row - 1);
            distanceM += stepS * (speedsMps.value(row - 1) + speedsMps.value(row)) / 2;
        }
        return distanceM;
    }

    /** The time column's header, or its number from 1 if it has none. */
    public String timeColumn() {
        return timeColumn;
    }

    /** A unit's symbol, or {@code clock} for readings such as 12:00:05. */
    public String timeUnit() {
        return timeUnit;
    }

    /** The speed column's header, or its number from 1 if it has none. */
    public String column() {
        return column;
    }

    /** The unit in which the file gives speeds. */
    public String unit() {
        return unit;
    }

    /** What the reader assumed or left out, as sentences that name the file. Show them to the user. */
    public List<String> notes() {
        return notes;
    }
}
