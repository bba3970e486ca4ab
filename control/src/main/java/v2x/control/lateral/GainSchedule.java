package v2x.control.lateral;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * Gains as a function of speed: solved on a grid when first needed, and interpolated. A gain depends on the speed alone,
 * never on which speeds were asked for before. Not thread-safe.
 */
public final class GainSchedule {
    /** Steering has no effect at rest, where the Riccati equation has no solution. */
    static final double LEAST_SPEED_MPS = 1;

    /** Fine enough to keep every gain within 0.02% of its exact value. */
    private static final double GRID_MPS = 1.0 / 16;

    private final DoubleFunction<double[]> exactGain;
    private final Map<Integer, double[]> solved = new HashMap<>();

    public GainSchedule(DoubleFunction<double[]> exactGain) {
        this.exactGain = exactGain;
    }

    public double[] at(double speedMps) {
        double place = Math.max(speedMps, LEAST_SPEED_MPS) / GRID_MPS;
        int index = (int) place;
        double[] below = gridPoint(index);
        double[] above = gridPoint(index + 1);
        double[] gain = new double[below.length];
        for (int i = 0; i < gain.length; i++) {
            gain[i] = below[i] + (place - index) * (above[i] - below[i]);
        }
        return gain;
    }

    private double[] gridPoint(int index) {
        return solved.computeIfAbsent(index, i -> exactGain.apply(i * GRID_MPS));
    }
}
