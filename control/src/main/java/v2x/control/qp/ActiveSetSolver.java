package v2x.control.qp;

import org.jspecify.annotations.Nullable;

/**
 * Minimises {@code x'Hx/2 + q'x} subject to {@code lower <= A x <= upper}.
 *
 * <p>This is the method of Goldfarb and Idnani, <i>A numerically stable dual method for solving strictly convex
 * quadratic programs</i> (1983). It starts at the unconstrained optimum and enforces one violated row at a time, so it
 * needs no feasible start, and a problem whose bounds are idle costs three triangular products.
 */
public final class ActiveSetSolver {
    /** A row may miss its bound by this much, in the row's own units. */
    public static final double FEASIBILITY_TOLERANCE = 1e-10;

    /** Exact arithmetic always ends; this is far above what it needs, and only stops cycling on round-off. */
    private static final int ITERATIONS_PER_ROW = 20;

    private final Hessian hessian;
    private final ConstraintMatrix rows;
    private final double[] lower;
    private final double[] upper;

    private final double[] x;
    private final double[] rowValues;
    private final boolean[] isActive;
    private final int[] activeRows;
    private final double[] multipliers;
    private int iterationsLeft;

    ActiveSetSolver(Hessian hessian, double[] q, ConstraintMatrix rows, double[] lower, double[] upper) {
        int n = hessian.size();
        int m = rows.rowCount();
        if (q.length != n || rows.columnCount() != n || lower.length != m || upper.length != m) {
            throw new IllegalArgumentException("need " + n + " entries in q and in each row, and " + m + " bounds");
        }
        this.hessian = hessian;
        this.rows = rows;
        this.lower = lower;
        this.upper = upper;
        x = hessian.minimiser(q);
        if (!Double.isFinite(Vectors.dot(q, x, 0, n))) {
            throw new IllegalArgumentException("q must be finite");
        }
        rowValues = new double[m];
        isActive = new boolean[m];
        activeRows = new int[n];
        multipliers = new double[n];
    }

    /** The minimiser, or null if none is found. A bound may be infinite, and equal bounds make an equality. */
    public static double @Nullable [] solve(
            Hessian hessian, double[] q, ConstraintMatrix rows, double[] lower, double[] upper) {
        return new ActiveSetSolver(hessian, q, rows, lower, upper).solveWithin(ITERATIONS_PER_ROW * rows.rowCount());
    }

    /** Gives up once it has added or dropped so many constraints. */
    double @Nullable [] solveWithin(int iterations) {
        if (hasEmptyRange()) {
            return null;
        }
        iterationsLeft = iterations;
        ActiveBasis basis = null;
        for (int row = mostViolatedRow(); row >= 0; row = mostViolatedRow()) {
            // The basis copies the factor, which a problem with idle bounds does not need.
            basis = basis == null ? new ActiveBasis(hessian) : basis;
            if (!enforce(row, basis)) {
                return null;
            }
        }
        return x;
    }

    private boolean hasEmptyRange() {
        boolean empty = false;
        for (int i = 0; i < lower.length; i++) {
            if (!(lower[i] < Double.POSITIVE_INFINITY && upper[i] > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException("row " + i + " has the bounds " + lower[i] + " and " + upper[i]);
            }
            empty |= lower[i] > upper[i] + FEASIBILITY_TOLERANCE;
        }
        return empty;
    }

    /** The inactive row that x is farthest outside, or -1. */
    private int mostViolatedRow() {
        int worst = -1;
        double worstDistance = 0;
        rows.times(x, rowValues);
        for (int i = 0; i < lower.length; i++) {
            double value = rowValues[i];
            double violation = value < lower[i] ? lower[i] - value : value - upper[i];
            if (violation > FEASIBILITY_TOLERANCE && !isActive[i] && violation > worstDistance * rows.row(i).norm) {
                worst = i;
                worstDistance = violation / rows.row(i).norm;
            }
        }
        return worst;
    }

    /** Moves to the optimum over the active rows and this one if it can, dropping those whose multipliers vanish. */
    private boolean enforce(int index, ActiveBasis basis) {
        ConstraintMatrix.SparseRow row = rows.row(index);
        int sign = row.times(x) < lower[index] ? 1 : -1;
        double bound = sign > 0 ? lower[index] : upper[index];
        double multiplier = 0;
        while (iterationsLeft > 0) {
            iterationsLeft--;
            double rate = basis.computeSteps(row, sign);
            int blocking = firstMultiplierToVanish(basis);
            if (rate == 0 && blocking < 0) {
                return false;
            }
            double full = rate == 0 ? Double.POSITIVE_INFINITY : sign * (bound - row.times(x)) / rate;
            double partial = blocking < 0 ? Double.POSITIVE_INFINITY : multipliers[blocking] / basis.dualStep(blocking);
            double step = Math.min(full, partial);

            if (rate > 0) {
                basis.move(x, step);
            }
            for (int k = 0; k < basis.size(); k++) {
                multipliers[k] -= step * basis.dualStep(k);
            }
            multiplier += step;

            if (full <= partial) {
                isActive[index] = true;
                activeRows[basis.size()] = index;
                multipliers[basis.size()] = multiplier;
                basis.add();
                return true;
            }
            drop(blocking, basis);
        }
        return false;
    }

    /** Its position in the active set, or -1. The multiplier of an equality may take either sign. */
    private int firstMultiplierToVanish(ActiveBasis basis) {
        int first = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < basis.size(); k++) {
            double rate = basis.dualStep(k);
            if (rate > 0 && lower[activeRows[k]] < upper[activeRows[k]] && multipliers[k] / rate < least) {
                first = k;
                least = multipliers[k] / rate;
            }
        }
        return first;
    }

    private void drop(int position, ActiveBasis basis) {
        isActive[activeRows[position]] = false;
        int following = basis.size() - position - 1;
        System.arraycopy(activeRows, position + 1, activeRows, position, following);
        System.arraycopy(multipliers, position + 1, multipliers, position, following);
        basis.drop(position);
    }
}
