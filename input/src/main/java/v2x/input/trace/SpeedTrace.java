package v2x.input.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOptions;

/**
 * A drive cycle or recorded trip: speed against the time since its first row.
 *
 * @param timeColumn the time column's header, or its number from 1 if it has none
 * @param timeUnit a unit's symbol, or {@code clock} for readings such as 12:00:05
 * @param column the speed column's header or number
 * @param unit the unit in which the file gives speeds
 * @param vehicle the vehicle's id in floating-car data; other files have none
 * @param notes what the reader assumed or left out, as sentences for the user that name the file
 */
public record SpeedTrace(
        TimeSeries speedsMps,
        String timeColumn,
        String timeUnit,
        String column,
        String unit,
        @Nullable String vehicle,
        List<String> notes) {

    /**
     * Reads a table, a GPX track, or one vehicle of SUMO's floating-car data.
     *
     * @throws InputException if the file is faulty, or leaves open something that an option settles
     */
    public static SpeedTrace read(DataFile file, TraceOptions options) {
        if (XmlTraceReader.matches(file)) {
            return XmlTraceReader.read(file, options);
        }
        var source = new TraceFile(file.name(), file.bytes(), options);
        if (PingLogReader.matches(source)) {
            throw source.error(
                    "this is ping's output, which holds delays. A speed trace is a table of times and speeds.");
        }
        return SpeedTableReader.read(RowSelection.asAsked(new TraceTable(source)));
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
}
