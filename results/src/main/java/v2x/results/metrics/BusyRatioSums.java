package v2x.results.metrics;

import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioSums.BusyWindow;
import v2x.monitor.metrics.RadioFigures.BusyRatioFigures;

/** The stations' busy ratios over one window or many. */
public final class BusyRatioSums {
    private long count;
    private double sum;
    private double sumOfSquares;
    private double max;

    public BusyRatioSums add(BusyWindow window) {
        if (window.stations() > 0) {
            count += window.stations();
            sum += window.sum();
            sumOfSquares += window.sumOfSquares();
            max = Math.max(max, window.max());
        }
        return this;
    }

    /** Null if no station has measured one. */
    public @Nullable BusyRatioFigures figures() {
        double mean = sum / (double) count;
        double variance = Math.max(0, sumOfSquares / (double) count - mean * mean);
        return count == 0 ? null : new BusyRatioFigures(mean, Math.sqrt(variance), max);
    }
}
