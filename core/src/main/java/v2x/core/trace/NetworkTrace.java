package v2x.core.trace;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;

/**
 * Recorded delay and loss against the time since the first record. Delays are as recorded, one way or not.
 *
 * @param delaysS a delay for each packet, and NaN for a lost one
 * @param lossRates where each record sums up an interval, the share of its packets that were lost
 * @param timeColumn the time column's header, its number from 1 if it has none, or {@code request} for ping's output
 * @param timeUnit a unit's symbol, or {@code clock} for readings such as 12:00:05
 * @param column the delay column's header or number
 * @param unit the unit in which the file gives delays
 * @param notes what the reader assumed or left out, as sentences for the user that name the file
 */
public record NetworkTrace(
        TimeSeries delaysS,
        @Nullable TimeSeries lossRates,
        String timeColumn,
        String timeUnit,
        String column,
        String unit,
        List<String> notes) {

    /** Reads the files. It is not for plugins to implement: v2x.jar holds the only one. */
    public interface FileFormat {
        NetworkTrace read(String fileName, byte[] bytes, TraceOptions options);
    }

    /**
     * Reads a table of times and delays, or the output of {@code ping} on Linux, macOS or Windows.
     *
     * @param fileName for messages only
     * @param column the delay column's name or its number from 1, or null to go by the header
     * @param unit the delay's unit, or null to go by the file
     * @throws InputException if the file is faulty, or leaves the column or unit open
     */
    public static NetworkTrace read(String fileName, byte[] bytes, @Nullable String column, @Nullable String unit) {
        return read(fileName, bytes, TraceOptions.of(column, unit));
    }

    /** The same, with any of the options. */
    public static NetworkTrace read(String fileName, byte[] bytes, TraceOptions options) {
        return ServiceLoader.load(FileFormat.class, FileFormat.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("reading a trace needs v2x.jar on the class path"))
                .read(fileName, bytes, options);
    }

    /** The delay of the latest record at this time, or NaN if that packet was lost. Repeats every {@link #periodS}. */
    public double delayS(double timeS) {
        return delaysS.value(rowAt(timeS));
    }

    /** The same, except that a lost packet takes the delay of the last one that arrived, or none if none has. */
    public double lastDelayS(double timeS) {
        int row = rowAt(timeS);
        while (row >= 0 && Double.isNaN(delaysS.value(row))) {
            row--;
        }
        return row < 0 ? 0 : delaysS.value(row);
    }

    /** The chance of losing a packet that {@link #delayS} lets through, which is 0 unless the file gives rates. */
    public double lossRate(double timeS) {
        return lossRates == null ? 0 : lossRates.value(rowAt(timeS));
    }

    private int rowAt(double timeS) {
        double periodS = periodS();
        double withinS = periodS == 0 ? 0 : timeS % periodS;
        return delaysS.indexAt(withinS < 0 ? withinS + periodS : withinS);
    }

    /** From the first record to the last. */
    public double durationS() {
        return delaysS.durationS();
    }

    /** The duration plus one mean step, so that the last record gets its turn before the trace starts again. */
    public double periodS() {
        return rows() == 1 ? 0 : durationS() + durationS() / (rows() - 1);
    }

    /** The number of packets, lost ones included. */
    public int rows() {
        return delaysS.size();
    }

    /** The number of packets that arrived. */
    public int received() {
        return (int) delaysS.values().filter(Double::isFinite).count();
    }

    /** Over the packets that arrived, and NaN if none did. */
    public double meanDelayMs() {
        return 1000 * delaysS.values().filter(Double::isFinite).average().orElse(Double.NaN);
    }

    /** The share of packets lost, from 0 to 1: with rates, their mean. */
    public double loss() {
        return lossRates != null ? lossRates.values().average().orElse(0) : (double) (rows() - received()) / rows();
    }
}
