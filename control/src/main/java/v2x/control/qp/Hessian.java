package v2x.control.qp;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** A positive definite matrix H = L L', factorised once and then shared by any number of solves. Immutable. */
public final class Hessian {
    /** J = L^-T, which is upper triangular and gives H^-1 = J J'. */
    private final double[][] inverseFactor;

    /**
     * Factorises a symmetric matrix.
     *
     * @throws IllegalArgumentException unless the matrix is square, finite and positive definite
     */
    public Hessian(DMatrixRMaj matrix) {
        int n = matrix.numRows;
        if (n == 0 || matrix.numCols != n || MatrixFeatures_DDRM.hasUncountable(matrix)) {
            throw new IllegalArgumentException("the Hessian must be square and finite");
        }
        inverseFactor = invertedTranspose(cholesky(matrix));
    }

    /** The rows of L, column by column. EJML gives the same bits, but takes each sum on its own and twice as long. */
    private static double[][] cholesky(DMatrixRMaj matrix) {
        int n = matrix.numRows;
        double[][] factor = new double[n][];
        Arrays.setAll(factor, row -> new double[row + 1]);
        double[] sums = new double[n];
        double[] negated = new double[n];
        for (int column = 0; column < n; column++) {
            System.arraycopy(matrix.data, column * n, sums, 0, n);
            for (int k = 0; k < column; k++) {
                negated[k] = -factor[column][k];
            }
            Vectors.addDots(sums, factor, column, n, negated, 0, column);
            if (!(sums[column] > 0)) {
                throw new IllegalArgumentException("the Hessian must be positive definite");
            }
            factor[column][column] = Math.sqrt(sums[column]);
            double scale = 1 / factor[column][column];
            for (int row = column + 1; row < n; row++) {
                factor[row][column] = sums[row] * scale;
            }
        }
        return factor;
    }

    private static double[][] invertedTranspose(double[][] factor) {
        int n = factor.length;
        double[][] inverse = new double[n][];
        Arrays.setAll(inverse, row -> new double[n]);
        double[] sums = new double[n];
        for (int column = 0; column < n; column++) {
            Arrays.fill(sums, 0);
            for (int row = 0; row < column; row += Vectors.ROWS_AT_ONCE) {
                Vectors.addDots(
                        sums, inverse, row, Math.min(column, row + Vectors.ROWS_AT_ONCE), factor[column], row, column);
            }
            for (int row = 0; row < column; row++) {
                inverse[row][column] = -sums[row] / factor[column][column];
            }
            inverse[column][column] = 1 / factor[column][column];
        }
        return inverse;
    }

    public int size() {
        return inverseFactor.length;
    }

    /** The unconstrained minimiser x = -J J' q. */
    double[] minimiser(double[] q) {
        int n = size();
        double[] half = new double[n];
        for (int row = 0; row < n; row++) {
            Vectors.addScaled(half, -q[row], inverseFactor[row], row, n);
        }
        double[] x = new double[n];
        for (int row = 0; row < n; row++) {
            x[row] = Vectors.dot(inverseFactor[row], half, row, n);
        }
        return x;
    }

    double[][] copyOfInverseFactor() {
        double[][] copy = new double[size()][];
        for (int row = 0; row < copy.length; row++) {
            copy[row] = inverseFactor[row].clone();
        }
        return copy;
    }
}
