package v2x.control.qp;

/** The solver's inner loops. They take a range [from, to) because its matrices are triangular or banded. */
final class Vectors {
    /** How many rows {@link #addDots} takes at a time. */
    static final int ROWS_AT_ONCE = 4;

    private Vectors() {}

    static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /**
     * Adds to {@code sums[r]} the product of {@code rows[r]} and {@code x}, term by term, for each r in [first, end). One
     * sum alone would wait for each of its additions, so several are interleaved, with the same bits.
     */
    static void addDots(double[] sums, double[][] rows, int first, int end, double[] x, int from, int to) {
        for (int r0 = first; r0 < end; r0 += ROWS_AT_ONCE) {
            // A short last group does its last row more than once.
            int r1 = Math.min(r0 + 1, end - 1);
            int r2 = Math.min(r0 + 2, end - 1);
            int r3 = Math.min(r0 + 3, end - 1);
            double[] row0 = rows[r0];
            double[] row1 = rows[r1];
            double[] row2 = rows[r2];
            double[] row3 = rows[r3];
            double sum0 = sums[r0];
            double sum1 = sums[r1];
            double sum2 = sums[r2];
            double sum3 = sums[r3];
            for (int i = from; i < to; i++) {
                sum0 += row0[i] * x[i];
                sum1 += row1[i] * x[i];
                sum2 += row2[i] * x[i];
                sum3 += row3[i] * x[i];
            }
            sums[r0] = sum0;
            sums[r1] = sum1;
            sums[r2] = sum2;
            sums[r3] = sum3;
        }
    }

    static void addScaled(double[] target, double scale, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += scale * source[i];
        }
    }
}
