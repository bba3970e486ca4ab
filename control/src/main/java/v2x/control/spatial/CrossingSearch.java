package v2x.control.spatial;

import org.jspecify.annotations.Nullable;
import v2x.control.qp.ActiveSetSolver;

/**
 * The mixed-integer part of a lane change (Eqs. 43 to 45), solved exactly among plans that cross once.
 *
 * <p>Choosing the first inner node fixes every binary and leaves two QPs. This is branch and bound over ranges of that
 * node: the nodes between a range's ends may be on either side, which bounds the cost of the whole range from below.
 */
final class CrossingSearch {
    /** Costs this close are a tie, which the later crossing wins. */
    private static final double TIE = 1e-9;

    private static final double TOLERANCE = ActiveSetSolver.FEASIBILITY_TOLERANCE;

    /** A plan that obeys the lane logic. */
    record Crossing(int node, AxisPath along, AxisPath across) {
        double cost() {
            return along.cost + across.cost;
        }
    }

    private final LongitudinalModel along;
    private final AxisSolver acrossSolver;
    private final AxisProblem across;
    private final double laneBoundaryM;
    private @Nullable Crossing best;

    CrossingSearch(LongitudinalModel along, AxisSolver acrossSolver, AxisProblem across, double laneBoundaryM) {
        this.along = along;
        this.acrossSolver = acrossSolver;
        this.across = across;
        this.laneBoundaryM = laneBoundaryM;
    }

    /** The cheapest plan whose first inner node lies in this closed range, or null if none is feasible. */
    @Nullable
    Crossing bestBetween(int first, int last) {
        best = null;
        explore(first, last);
        return best;
    }

    private void explore(int first, int last) {
        AxisPath alongPath = along.solve(first, last);
        AxisPath acrossPath = alongPath == null ? null : acrossSolver.solve(acrossBetween(first, last));
        if (alongPath == null || acrossPath == null) {
            return;
        }
        // Later ranges are explored first, so an earlier one has to be strictly cheaper.
        if (best != null && alongPath.cost + acrossPath.cost >= best.cost() - TIE) {
            return;
        }
        for (int node = last; node >= first; node--) {
            if (obeys(node, first, last, alongPath, acrossPath)) {
                best = new Crossing(node, alongPath, acrossPath);
                return;
            }
        }
        int middle = (first + last) / 2;
        explore(middle + 1, last);
        explore(first, middle);
    }

    private AxisProblem acrossBetween(int first, int last) {
        AxisProblem branch = across.branch();
        for (int node = 1; node < first; node++) {
            branch.values.narrow(node, laneBoundaryM, Double.POSITIVE_INFINITY);
        }
        for (int node = last; node < branch.values.max.length; node++) {
            branch.values.narrow(node, Double.NEGATIVE_INFINITY, laneBoundaryM);
        }
        return branch;
    }

    /** Whether the undecided nodes happen to fit one crossing. */
    private boolean obeys(int crossing, int first, int last, AxisPath alongPath, AxisPath acrossPath) {
        for (int node = first; node < last; node++) {
            boolean inner = node >= crossing;
            double wrongSideM =
                    inner ? acrossPath.values[node] - laneBoundaryM : laneBoundaryM - acrossPath.values[node];
            if (wrongSideM > TOLERANCE || alongPath.values[node] < along.leastErrorS(node, inner) - TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
