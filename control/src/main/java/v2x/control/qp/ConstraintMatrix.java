package v2x.control.qp;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** The matrix A of {@code lower <= A x <= upper}, prepared once for any number of solves. Immutable. */
public final class ConstraintMatrix {
    /** A row whose entries outside [from, to) are zero. */
    static final class Row {
        final double[] values;
        final int from;
        final int to;
        final double norm;

        private Row(double[] values) {
            int first = 0;
            int end = values.length;
            while (first < end && values[first] == 0) {
                first++;
            }
            while (end > first && values[end - 1] == 0) {
                end--;
            }
            this.values = values;
            this.from = first;
            this.to = end;
            this.norm = Math.sqrt(Vectors.dot(values, values, first, end));
        }

        double times(double[] x) {
            return Vectors.dot(values, x, from, to);
        }
    }

    private final Row[] rows;
    private final int columnCount;

    public ConstraintMatrix(DMatrixRMaj matrix) {
        if (MatrixFeatures_DDRM.hasUncountable(matrix)) {
            throw new IllegalArgumentException("the constraint matrix must be finite");
        }
        columnCount = matrix.numCols;
        rows = new Row[matrix.numRows];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new Row(Arrays.copyOfRange(matrix.data, i * columnCount, (i + 1) * columnCount));
        }
    }

    public int rowCount() {
        return rows.length;
    }

    public int columnCount() {
        return columnCount;
    }

    Row row(int index) {
        return rows[index];
    }
}
