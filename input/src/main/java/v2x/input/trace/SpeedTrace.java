package v2x.input.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TimeSeries;

/** A drive cycle or recorded trip: speed against the time since its first row. Immutable. */
public final class SpeedTrace {
    private final TimeSeries speedsMps;
    private final String timeColumn;
    private final String timeUnit;
    private final String column;
    private final String unit;
    private final @Nullable String vehicle;
    private final List<String> notes;

    SpeedTrace(TraceTable table, @Nullable String columnOption, @Nullable String unitOption) {
        var time = new TimeColumn(table, TimeColumn.choose(table));
        var speed = new ValueColumn(table, TraceQuantity.SPEED, time.column(), columnOption, unitOption);
        this.speedsMps = SpeedTableReader.readMps(table, time, speed);
        this.timeColumn = time.column().name();
        this.timeUnit = time.unitSymbol();
        this.column = speed.column().name();
        this.unit = speed.unit().symbol;
        this.vehicle = null;
        this.notes = table.source().notes();
    }

    SpeedTrace(TimeSeries speedsMps, String vehicle, List<String> notes) {
        this.speedsMps = speedsMps;
        this.timeColumn = "time";
        this.timeUnit = "s";
        this.column = "speed";
        this.unit = "m/s";
        this.vehicle = vehicle;
        this.notes = notes;
    }

    /** Reads a table, or else one vehicle of SUMO's floating-car data, which need not be named if it is alone. */
    public static SpeedTrace read(
            DataFile file, @Nullable String column, @Nullable String unit, @Nullable String vehicle) {
        boolean fcd = FcdReader.matches(file);
        if (fcd && (column != null || unit != null)) {
            throw new TraceFile(file.name())
                    .error("SUMO's floating-car data is in m/s and has no columns. Leave out column and unit.");
        }
        if (!fcd && vehicle != null) {
            throw new TraceFile(file.name())
                    .error("this is not SUMO's floating-car XML, so it has no vehicle to choose. In a table, choose a "
                            + "column with " + TraceQuantity.COLUMN_OPTION + ".");
        }
        return fcd ? FcdReader.read(file, vehicle) : read(file.name(), file.bytes(), column, unit);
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
        var source = new TraceFile(fileName, bytes);
        if (PingLogReader.matches(source)) {
            throw source.error(
                    "this is ping's output, which holds delays. A speed trace is a table of times and speeds.");
        }
        return new SpeedTrace(new TraceTable(source), column, unit);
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

    /** The vehicle's id in floating-car data. A table has none. */
    public @Nullable String vehicle() {
        return vehicle;
    }

    TimeSeries speedsMps() {
        return speedsMps;
    }

    /** What the reader assumed or left out, as sentences that name the file. Show them to the user. */
    public List<String> notes() {
        return notes;
    }
}
