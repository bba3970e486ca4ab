package v2x.bench;

import java.util.ArrayList;
import java.util.List;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import v2x.control.spatial.MpcSettings.Horizon;

/** One double integrator as a dense QP in its inputs, {@code min u'Qu/2 - c'u} with {@code A u <= b}, for ojAlgo. */
final class OjAlgoAxis {
    /** A quantity that is {@code constant + row . u}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Linear(double constant, double[] row) {}

    private final int n;
    private final double stepM;
    private final double value;
    private final double slope;
    private final R064Store q;
    private final R064Store c;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Double> bounds = new ArrayList<>();
    private double constantCost;

    OjAlgoAxis(Horizon horizon, double value, double slope) {
        n = horizon.steps();
        stepM = horizon.stepM();
        this.value = value;
        this.slope = slope;
        q = R064Store.FACTORY.make(n, n);
        c = R064Store.FACTORY.make(n, 1);
    }

    Linear input(int step) {
        double[] row = new double[n];
        row[step] = 1;
        return new Linear(0, row);
    }

    Linear value(int node) {
        double[] row = new double[n];
        for (int step = 0; step < node; step++) {
            row[step] = stepM * stepM * (node - step - 0.5);
        }
        return new Linear(value + node * stepM * slope, row);
    }

    Linear slope(int node) {
        double[] row = new double[n];
        for (int step = 0; step < node; step++) {
            row[step] = stepM;
        }
        return new Linear(slope, row);
    }

    void chargeSquare(Linear term, double weight) {
        constantCost += weight * term.constant * term.constant;
        for (int i = 0; i < n; i++) {
            c.add(i, 0, -2 * weight * term.constant * term.row[i]);
            for (int j = 0; j < n; j++) {
                q.add(i, j, 2 * weight * term.row[i] * term.row[j]);
            }
        }
    }

    void bound(Linear term, double least, double most) {
        addRow(term, -1, least);
        addRow(term, 1, most);
    }

    private void addRow(Linear term, int sign, double bound) {
        if (Double.isFinite(bound)) {
            double[] row = new double[n];
            for (int i = 0; i < n; i++) {
                row[i] = sign * term.row[i];
            }
            rows.add(row);
            bounds.add(sign * (bound - term.constant));
        }
    }

    double leastCost() {
        var options = new Optimisation.Options();
        // Its direct solver is about four times faster on these problems than its default.
        options.sparse = false;
        Optimisation.Result result = ConvexSolver.newBuilder()
                .objective(q, c)
                .inequalities(RawStore.wrap(rows.toArray(double[][]::new)), R064Store.FACTORY.column(bounds))
                .build(options)
                .solve();
        if (!result.getState().isFeasible()) {
            throw new IllegalStateException("ojAlgo found no plan: " + result.getState());
        }
        return constantCost + result.getValue();
    }
}
