package v2x.control.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** The matrix A of {@code lower <= A x <= upper}, prepared once for any number of solves. Immutable. */
public final class ConstraintMatrix {
    /** A row whose entries outside [from, to) are zero. */
    static final class SparseRow {
        final double[] values;
        final int from;
        final int to;
        final double norm;

        private SparseRow(double[] values) {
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

    private enum RowPattern {
        /** Each row has one entry, one column after that of the row before. */
        DIAGONAL,
        /** Each row is the one before it and one more entry. */
        RUNNING_SUM,
        DENSE
    }

    /** The rows [first, end), which have one pattern and no entry outside the columns [from, to). */
    private record RowBlock(RowPattern pattern, int first, int end, int from, int to) {}

    private final SparseRow[] rows;
    private final double[][] entries;

    private final List<RowBlock> blocks = new ArrayList<>();
    private final int columnCount;

    public ConstraintMatrix(DMatrixRMaj matrix) {
        if (MatrixFeatures_DDRM.hasUncountable(matrix)) {
            throw new IllegalArgumentException("the constraint matrix must be finite");
        }
        columnCount = matrix.numCols;
        rows = new SparseRow[matrix.numRows];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new SparseRow(Arrays.copyOfRange(matrix.data, i * columnCount, (i + 1) * columnCount));
        }
        entries = Arrays.stream(rows).map(row -> row.values).toArray(double[][]::new);
        for (int i = 0; i < rows.length; i++) {
            RowBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            RowPattern pattern = patternOf(i);
            if (last != null
                    && last.pattern() == pattern
                    && (pattern == RowPattern.DENSE
                            ? i - last.first() < Vectors.ROWS_AT_ONCE
                            : rows[i].to == last.to() + 1)) {
                blocks.set(
                        blocks.size() - 1,
                        new RowBlock(
                                pattern,
                                last.first(),
                                i + 1,
                                Math.min(last.from(), rows[i].from),
                                Math.max(last.to(), rows[i].to)));
            } else {
                blocks.add(new RowBlock(pattern, i, i + 1, rows[i].from, rows[i].to));
            }
        }
    }

    private RowPattern patternOf(int i) {
        if (rows[i].to - rows[i].from == 1) {
            return RowPattern.DIAGONAL;
        }
        int shared = rows[i].to - 1;
        return i > 0 && rows[i - 1].to == shared && Arrays.equals(entries[i], 0, shared, entries[i - 1], 0, shared)
                ? RowPattern.RUNNING_SUM
                : RowPattern.DENSE;
    }

    /** Fills {@code product} with A x. Each entry has the bits of that row's {@link SparseRow#times}. */
    void times(double[] x, double[] product) {
        Arrays.fill(product, 0);
        for (RowBlock block : blocks) {
            if (block.pattern() == RowPattern.DENSE) {
                Vectors.addDots(product, entries, block.first(), block.end(), x, block.from(), block.to());
                continue;
            }
            boolean running = block.pattern() == RowPattern.RUNNING_SUM;
            double sum = running ? product[block.first() - 1] : 0;
            for (int i = block.first(); i < block.end(); i++) {
                int column = block.to() - block.end() + i;
                sum = (running ? sum : 0) + entries[i][column] * x[column];
                product[i] = sum;
            }
        }
    }

    public int rowCount() {
        return rows.length;
    }

    public int columnCount() {
        return columnCount;
    }

    SparseRow row(int index) {
        return rows[index];
    }
}
