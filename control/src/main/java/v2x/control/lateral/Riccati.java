package v2x.control.lateral;

import org.ejml.simple.SimpleMatrix;

/**
 * The discrete algebraic Riccati equation, by the doubling algorithm of Anderson, <i>Second-order convergent algorithms
 * for the steady-state Riccati equation</i> (1978). Each pass doubles the horizon, so a dozen do the work of the
 * thousands that the plain recursion needs at a 10 ms step.
 */
public final class Riccati {
    private static final int MAX_DOUBLINGS = 50;
    private static final double RELATIVE_TOLERANCE = 1e-13;

    private Riccati() {}

    /**
     * The gain K for which {@code u = -K x} minimises the sum of {@code x'Qx + r u^2} along {@code x+ = A x + B u}.
     *
     * @throws IllegalArgumentException if no input keeps that sum finite
     */
    public static double[] gain(SimpleMatrix a, SimpleMatrix b, SimpleMatrix q, double r) {
        SimpleMatrix identity = SimpleMatrix.identity(a.getNumRows());
        SimpleMatrix transition = a;
        SimpleMatrix reach = b.mult(b.transpose()).divide(r);
        SimpleMatrix p = q;
        for (int pass = 0; pass < MAX_DOUBLINGS; pass++) {
            // W = (I + G P)^-1;  P += A' P W A;  G += A W G A';  A = A W A
            SimpleMatrix w = identity.plus(reach.mult(p)).invert();
            SimpleMatrix growth = transition.transpose().mult(p).mult(w).mult(transition);
            p = p.plus(growth);
            reach = reach.plus(transition.mult(w).mult(reach).mult(transition.transpose()));
            transition = transition.mult(w).mult(transition);
            if (p.hasUncountable()) {
                break;
            }
            if (growth.elementMaxAbs() <= RELATIVE_TOLERANCE * p.elementMaxAbs()) {
                // K = (r + B' P B)^-1 B' P A
                SimpleMatrix bp = b.transpose().mult(p);
                return bp.mult(a).divide(r + bp.mult(b).get(0)).toArray2()[0];
            }
        }
        throw new IllegalArgumentException("the Riccati equation has no solution: the input cannot steady the system");
    }
}
