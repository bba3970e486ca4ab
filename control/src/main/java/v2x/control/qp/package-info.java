/**
 * An exact solver for small, dense, strictly convex quadratic programs.
 *
 * <p>It is limited by iterations and never by time, so equal inputs give equal bits on any machine and under any load.
 * Start with {@link v2x.control.qp.ActiveSetSolver}.
 */
package v2x.control.qp;
