package v2x.core.trace;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values at times that start at zero and never decrease. */
public final class TimeSeries {
    private final double[] timesS;
    private final double[] values;

    private TimeSeries(double[] timesS, double[] values) {
        this.timesS = timesS;
        this.values = values;
    }

    public int size() {
        return timesS.length;
    }

    public double timeS(int index) {
        return timesS[index];
    }

    public double value(int index) {
        return values[index];
    }

    public DoubleStream values() {
        return DoubleStream.of(values);
    }

    /** The time of the last value. */
    public double durationS() {
        return timesS[timesS.length - 1];
    }

    /** The last index whose time is not after this one, or 0 if there is none. */
    public int indexAt(double timeS) {
        int low = 0;
        int high = timesS.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (timesS[middle] <= timeS) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Collects values in order of time, and counts time from the first. */
    public static final class Builder {
        private final DoubleStream.Builder timesS = DoubleStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();
        private @Nullable BigDecimal startS;
        private final BitSet withdrawn = new BitSet();
        private int size;

        public void add(BigDecimal timeS, double value) {
            if (startS == null) {
                startS = timeS;
            }
            timesS.add(timeS.subtract(startS).doubleValue());
            values.add(value);
            size++;
        }

        /** Takes back the value that was added when {@link #size} was this index. It must not be the first. */
        public void withdraw(int index) {
            withdrawn.set(index);
        }

        /** The number of values added, withdrawn ones included. */
        public int size() {
            return size;
        }

        public TimeSeries build() {
            return new TimeSeries(kept(timesS), kept(values));
        }

        private double[] kept(DoubleStream.Builder added) {
            double[] all = added.build().toArray();
            return withdrawn.isEmpty()
                    ? all
                    : IntStream.range(0, all.length)
                            .filter(i -> !withdrawn.get(i))
                            .mapToDouble(i -> all[i])
                            .toArray();
        }
    }
}
