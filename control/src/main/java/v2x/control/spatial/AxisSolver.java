package v2x.control.spatial;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import v2x.control.qp.ActiveSetSolver;
import v2x.control.qp.ConstraintMatrix;
import v2x.control.qp.Hessian;
import v2x.control.spatial.MpcSettings.Horizon;

/**
 * Solves an {@link AxisProblem} as a QP in the inputs alone. The Hessian depends only on the weights, which seldom
 * change, so its factorisation is kept; no result depends on what was solved before.
 */
final class AxisSolver {
    private static final double SLACK_WEIGHT = 1e4;

    private final int n;
    private final double stepM;
    /** Rows for the n inputs, then the values and the slopes at nodes 1 to n. */
    private final ConstraintMatrix rows;

    private @Nullable ConstraintMatrix softRows;
    private @Nullable AxisProblem factorisedFor;
    private @Nullable Hessian factorised;

    AxisSolver(Horizon horizon) {
        n = horizon.steps();
        stepM = horizon.stepM();
        var matrix = new DMatrixRMaj(3 * n, n);
        fillInputRows(matrix);
        fillStateRows(matrix, n);
        rows = new ConstraintMatrix(matrix);
    }

    /** The optimum, or null if the solver finds none. */
    @Nullable
    AxisPath solve(AxisProblem problem) {
        double[] lower = new double[3 * n];
        double[] upper = new double[3 * n];
        System.arraycopy(problem.inputs.min, 0, lower, 0, n);
        System.arraycopy(problem.inputs.max, 0, upper, 0, n);
        putStateBounds(problem, problem.values.min, problem.slopes.min, lower, n);
        putStateBounds(problem, problem.values.max, problem.slopes.max, upper, n);
        double[] inputs = ActiveSetSolver.solve(hessian(problem), gradient(problem, n), rows, lower, upper);
        return inputs == null ? null : new AxisPath(problem, inputs, stepM);
    }

    /** The optimum with every state bound widened by one costly slack, which is an extra variable. */
    AxisPath solveSoftened(AxisProblem problem) {
        var bounds = new AxisProblem.Bounds(5 * n);
        System.arraycopy(problem.inputs.min, 0, bounds.min, 0, n);
        System.arraycopy(problem.inputs.max, 0, bounds.max, 0, n);
        putStateBounds(problem, problem.values.min, problem.slopes.min, bounds.min, n);
        putStateBounds(problem, problem.values.max, problem.slopes.max, bounds.max, 3 * n);
        DMatrixRMaj matrix = hessianMatrix(problem, n + 1);
        matrix.set(n, n, 2 * SLACK_WEIGHT);
        double[] inputs = ActiveSetSolver.solve(
                new Hessian(matrix), gradient(problem, n + 1), softRows(), bounds.min, bounds.max);
        return new AxisPath(problem, Objects.requireNonNull(inputs, "a slack makes every problem feasible"), stepM);
    }

    /** The path with every input at its upper bound. */
    AxisPath saturated(AxisProblem problem) {
        return new AxisPath(problem, problem.inputs.max, stepM);
    }

    private ConstraintMatrix softRows() {
        if (softRows == null) {
            var matrix = new DMatrixRMaj(5 * n, n + 1);
            fillInputRows(matrix);
            fillStateRows(matrix, n);
            fillStateRows(matrix, 3 * n);
            for (int row = n; row < 5 * n; row++) {
                matrix.set(row, n, row < 3 * n ? 1 : -1);
            }
            softRows = new ConstraintMatrix(matrix);
        }
        return softRows;
    }

    private void fillInputRows(DMatrixRMaj matrix) {
        for (int i = 0; i < n; i++) {
            matrix.set(i, i, 1);
        }
    }

    private void fillStateRows(DMatrixRMaj matrix, int firstRow) {
        for (int node = 1; node <= n; node++) {
            for (int input = 0; input < node; input++) {
                matrix.set(firstRow + node - 1, input, stepM * stepM * (node - input - 0.5));
                matrix.set(firstRow + n + node - 1, input, stepM);
            }
        }
    }

    /** The rows measure what the inputs add to coasting, so the bounds lose the coasting state. */
    private void putStateBounds(AxisProblem problem, double[] values, double[] slopes, double[] bounds, int firstRow) {
        for (int node = 1; node <= n; node++) {
            bounds[firstRow + node - 1] = values[node] - coastingValue(problem, node);
            bounds[firstRow + n + node - 1] = slopes[node] - problem.slope;
        }
    }

    private double coastingValue(AxisProblem problem, int node) {
        return problem.value + node * stepM * problem.slope;
    }

    /** The cost's gradient at zero input, by the adjoint recursion {@code lambda = A' lambda + 2 W x}. */
    private double[] gradient(AxisProblem problem, int size) {
        double[] gradient = new double[size];
        double byValue = 0;
        double bySlope = 0;
        for (int node = n; node >= 1; node--) {
            bySlope += stepM * byValue + 2 * problem.slopeWeights[node] * problem.slope;
            byValue += 2 * problem.valueWeights[node] * (coastingValue(problem, node) - problem.targetValue);
            gradient[node - 1] = stepM * stepM / 2 * byValue + stepM * bySlope + problem.inputPrices[node - 1];
        }
        return gradient;
    }

    private Hessian hessian(AxisProblem problem) {
        if (factorised == null || factorisedFor == null || !sameWeights(problem, factorisedFor)) {
            factorised = new Hessian(hessianMatrix(problem, n));
            factorisedFor = problem;
        }
        return factorised;
    }

    private static boolean sameWeights(AxisProblem a, AxisProblem b) {
        return a.inputWeight == b.inputWeight
                && Arrays.equals(a.valueWeights, b.valueWeights)
                && Arrays.equals(a.slopeWeights, b.slopeWeights);
    }

    /** Column j is the gradient of the response to a unit input j, by the same recursion. */
    private DMatrixRMaj hessianMatrix(AxisProblem problem, int size) {
        var matrix = new DMatrixRMaj(size, size);
        for (int j = 0; j < n; j++) {
            double byValue = 0;
            double bySlope = 0;
            for (int node = n; node > j; node--) {
                bySlope += stepM * byValue + 2 * problem.slopeWeights[node] * stepM;
                byValue += 2 * problem.valueWeights[node] * stepM * stepM * (node - j - 0.5);
                double entry = stepM * stepM / 2 * byValue + stepM * bySlope;
                matrix.unsafe_set(node - 1, j, entry);
                matrix.unsafe_set(j, node - 1, entry);
            }
            matrix.add(j, j, 2 * problem.inputWeight);
        }
        return matrix;
    }
}
