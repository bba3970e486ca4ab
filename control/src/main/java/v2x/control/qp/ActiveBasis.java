package v2x.control.qp;

import java.util.Arrays;

/**
 * The factorisation behind an active set with normals N: matrices J and R with {@code J J' = H^-1} and {@code J'N = [R;
 * 0]}. The first {@code size} columns of J are called J1 and the rest J2; a step along J2 keeps every active row active.
 */
final class ActiveBasis {
    /** A normal is a combination of the active ones when less than this share of its length is left outside them. */
    private static final double DEPENDENCE_TOLERANCE = 1e-11;

    private final int n;
    private final double[][] j;
    private final double[][] columnsOfR;
    private final double[] d;
    private final double[] primalStep;
    private final double[] dualStep;
    private double freeLengthSquared;
    private int size;

    ActiveBasis(Hessian hessian) {
        n = hessian.size();
        j = hessian.copyOfInverseFactor();
        columnsOfR = new double[n][];
        d = new double[n];
        primalStep = new double[n];
        dualStep = new double[n];
    }

    int size() {
        return size;
    }

    /**
     * Works out how x and the multipliers move as the normal {@code sign * row} gains weight.
     *
     * @return how fast the row's value moves with it, or zero if the active rows already fix that value
     */
    double computeSteps(ConstraintMatrix.SparseRow row, int sign) {
        // d = J' normal
        Arrays.fill(d, 0);
        for (int i = row.from; i < row.to; i++) {
            Vectors.addScaled(d, sign * row.values[i], j[i], 0, n);
        }
        // dualStep = R^-1 d1
        System.arraycopy(d, 0, dualStep, 0, size);
        for (int i = size - 1; i >= 0; i--) {
            dualStep[i] /= columnsOfR[i][i];
            Vectors.addScaled(dualStep, -dualStep[i], columnsOfR[i], 0, i);
        }
        // primalStep = J2 d2
        Arrays.fill(primalStep, 0);
        Vectors.addDots(primalStep, j, 0, n, d, size, n);
        freeLengthSquared = Vectors.dot(d, d, size, n);
        double noise = DEPENDENCE_TOLERANCE * DEPENDENCE_TOLERANCE * Vectors.dot(d, d, 0, n);
        return freeLengthSquared > noise ? freeLengthSquared : 0;
    }

    /** How fast the multiplier of the active row at this position falls. */
    double dualStep(int position) {
        return dualStep[position];
    }

    void move(double[] x, double length) {
        Vectors.addScaled(x, length, primalStep, 0, n);
    }

    /** Activates the row of the last {@link #computeSteps}: a Householder reflection folds d2 into its first entry. */
    void add() {
        double diagonal = -Math.copySign(Math.sqrt(freeLengthSquared), d[size]);
        double[] column = Arrays.copyOf(d, size + 1);
        column[size] = diagonal;
        columnsOfR[size] = column;

        // J2 -= (J2 w) w' 2/(w'w) with w = d2 - diagonal e1, where J2 d2 is already known.
        double scale = 1 / (freeLengthSquared - diagonal * d[size]);
        d[size] -= diagonal;
        for (int i = 0; i < n; i++) {
            Vectors.addScaled(j[i], -scale * (primalStep[i] - diagonal * j[i][size]), d, size, n);
        }
        size++;
    }

    /** Removes an active row; Givens rotations make R triangular again. */
    void drop(int position) {
        size--;
        System.arraycopy(columnsOfR, position + 1, columnsOfR, position, size - position);
        for (int k = position; k < size; k++) {
            double a = columnsOfR[k][k];
            double b = columnsOfR[k][k + 1];
            double length = Math.sqrt(a * a + b * b);
            double cos = a / length;
            double sin = b / length;
            for (int column = k; column < size; column++) {
                rotate(columnsOfR[column], k, cos, sin);
            }
            for (double[] row : j) {
                rotate(row, k, cos, sin);
            }
        }
    }

    private static void rotate(double[] values, int k, double cos, double sin) {
        double first = values[k];
        values[k] = cos * first + sin * values[k + 1];
        values[k + 1] = cos * values[k + 1] - sin * first;
    }
}
