package v2x.control.qp;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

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
        var cholesky = DecompositionFactory_DDRM.chol(n, true);
        if (!cholesky.decompose(matrix.copy())) {
            throw new IllegalArgumentException("the Hessian must be positive definite");
        }
        DMatrixRMaj factor = cholesky.getT(new DMatrixRMaj(n, n));
        TriangularSolver_DDRM.invertLower(factor.data, n);
        inverseFactor = new double[n][n];
        for (int row = 0; row < n; row++) {
            for (int column = row; column < n; column++) {
                inverseFactor[row][column] = factor.unsafe_get(column, row);
            }
        }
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
