package v2x.control.qp;

/** The outcome of a solve. Only an optimal one has a point and an objective. */
public final class QpSolution {
    /** Why the solver stopped. */
    public enum Termination {
        OPTIMAL,
        /** No point meets all the constraints. */
        INFEASIBLE,
        /** The solver gave up, and nothing is known about the problem. */
        ITERATION_LIMIT
    }

    private final Termination status;
    private final double[] x;
    private final double objective;
    private final int iterations;

    QpSolution(Termination status, double[] x, double objective, int iterations) {
        this.status = status;
        this.x = x;
        this.objective = objective;
        this.iterations = iterations;
    }

    public Termination status() {
        return status;
    }

    public boolean isOptimal() {
        return status == Termination.OPTIMAL;
    }

    /** A copy of the minimiser. */
    public double[] x() {
        requireOptimal();
        return x.clone();
    }

    /** The value of {@code x'Hx/2 + q'x} at the minimiser. */
    public double objective() {
        requireOptimal();
        return objective;
    }

    /** How often a constraint was added or dropped: zero when the unconstrained optimum was feasible. */
    public int iterations() {
        return iterations;
    }

    private void requireOptimal() {
        if (!isOptimal()) {
            throw new IllegalStateException("there is no solution: " + status);
        }
    }
}
