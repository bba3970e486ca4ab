package v2x.control.qp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver takes several sums at once. A digest depends on their last bits, so those must be the plain sums'. */
class SameBitsTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7, 41})
    void theInverseFactorIsEjmls(int n) {
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricPosDef(n, new Random(n));
        var cholesky = DecompositionFactory_DDRM.chol(n, true);
        assertThat(cholesky.decompose(matrix.copy())).isTrue();
        DMatrixRMaj factor = cholesky.getT(null);
        TriangularSolver_DDRM.invertLower(factor.data, n);

        assertThat(new Hessian(matrix).copyOfInverseFactor())
                .isDeepEqualTo(CommonOps_DDRM.transpose(factor, null).get2DData());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 12})
    void theProductIsThatOfEachRowAlone(int n) {
        var random = new Random(n);
        var matrix = new DMatrixRMaj(2000, n);
        int end = 0;
        for (int row = 1; row < matrix.numRows; row++) {
            end = random.nextInt(4) == 0 ? random.nextInt(n + 1) : end % n + 1;
            int form = random.nextInt(3);
            for (int column = 0; column < end; column++) {
                boolean fresh = form == 0 || column == end - 1;
                matrix.set(row, column, fresh ? random.nextGaussian() : form == 1 ? matrix.get(row - 1, column) : 0);
            }
        }
        var rows = new ConstraintMatrix(matrix);
        double[] x = random.doubles(n, -1, 1).toArray();
        double[] product = new double[matrix.numRows];
        Arrays.fill(product, Double.NaN);

        rows.times(x, product);

        assertThat(product)
                .isEqualTo(IntStream.range(0, product.length)
                        .mapToDouble(i -> rows.row(i).times(x))
                        .toArray());
    }
}
