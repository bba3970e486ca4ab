package v2x.control.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

class ActiveSetSolverTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Minimises the squared distance to (1, 2), less a constant. */
    private static double[] nearestPoint(double[][] rows, double[] lower, double[] upper, int iterationLimit) {
        return new ActiveSetSolver(
                        new Hessian(SimpleMatrix.diag(2, 2).getDDRM()),
                        new double[] {-2, -4},
                        new ConstraintMatrix(new DMatrixRMaj(rows)),
                        lower,
                        upper)
                .solveWithin(iterationLimit);
    }

    @Test
    void idleBoundsCostNoIteration() {
        double[] solution = nearestPoint(new double[][] {{1, 1}}, new double[] {0}, new double[] {4}, 0);

        assertThat(solution).containsExactly(new double[] {1, 2}, within(1e-14));
    }

    @Test
    void aRowGivenSeveralTimesActsOnce() {
        double[] solution = nearestPoint(
                new double[][] {{1, 1}, {1, 1}, {-3, -3}}, new double[] {1, -INF, -3}, new double[] {1, 1, -3}, 10);

        assertThat(solution).containsExactly(new double[] {0, 1}, within(1e-14));
    }

    @Test
    void contradictoryRowsAreInfeasibleAndYieldNoPoint() {
        double[] solution = nearestPoint(
                new double[][] {{1, 0}, {0, 1}, {1, 1}}, new double[] {-INF, -INF, 1}, new double[] {0, 0, INF}, 10);

        assertThat(solution).isNull();
    }

    @Test
    void crossedBoundsAndAViolatedRowOfZerosAreInfeasible() {
        assertThat(nearestPoint(new double[][] {{1, 0}}, new double[] {3}, new double[] {2}, 10))
                .isNull();
        assertThat(nearestPoint(new double[][] {{0, 0}}, new double[] {1}, new double[] {2}, 10))
                .isNull();
    }

    @Test
    void runningOutOfIterationsYieldsNoPoint() {
        double[][] rows = {{1, 0}, {0, 1}};

        assertThat(nearestPoint(rows, new double[] {5, 5}, new double[] {INF, INF}, 1))
                .isNull();
        assertThat(nearestPoint(rows, new double[] {5, 5}, new double[] {INF, INF}, 2))
                .containsExactly(new double[] {5, 5}, within(1e-14));
    }

    @Test
    void anIndefiniteHessianAndABoundThatIsNoNumberAreRefused() {
        assertThatThrownBy(() -> new Hessian(SimpleMatrix.diag(1, -1).getDDRM()))
                .hasMessageContaining("positive definite");
        assertThatThrownBy(() -> nearestPoint(new double[][] {{1, 0}}, new double[] {Double.NaN}, new double[] {1}, 9))
                .hasMessageContaining("row 0");
    }

    @Test
    void randomProblemsGetTheSameVerdictAndOptimumAsFromOjAlgo() {
        int infeasible = 0;
        int problems = 400;
        for (int seed = 0; seed < problems; seed++) {
            var problem = new RandomProblem(new Random(seed));
            double[] ours = problem.solve();
            Optimisation.Result theirs = problem.solveWithOjAlgo();

            assertThat(ours != null)
                    .as("seed %d", seed)
                    .isEqualTo(theirs.getState().isFeasible());
            if (ours != null) {
                assertThat(ours).as("seed %d", seed).containsExactly(theirs.toRawCopy1D(), within(1e-6));
                assertThat(problem.objective(ours)).as("seed %d", seed).isCloseTo(theirs.getValue(), within(1e-6));
            } else {
                infeasible++;
            }
        }
        assertThat(infeasible).as("both verdicts are exercised").isBetween(problems / 10, problems * 9 / 10);
    }

    /** Up to 12 variables, under a mix of equalities and of one- and two-sided rows. */
    private static final class RandomProblem {
        private final SimpleMatrix h;
        private final SimpleMatrix q;
        private final SimpleMatrix a;
        private final double[] lower;
        private final double[] upper;

        RandomProblem(Random random) {
            int n = 2 + random.nextInt(11);
            int m = 1 + random.nextInt(3 * n);
            SimpleMatrix root = SimpleMatrix.random_DDRM(n, n, -1, 1, random);
            h = root.mult(root.transpose()).plus(SimpleMatrix.identity(n).scale(0.1));
            q = SimpleMatrix.random_DDRM(n, 1, -3, 3, random);
            a = SimpleMatrix.random_DDRM(m, n, -1, 1, random);
            lower = new double[m];
            upper = new double[m];
            for (int i = 0; i < m; i++) {
                int kind = random.nextInt(10);
                double middle = random.nextGaussian() / 2;
                double halfWidth = kind == 0 ? 0 : random.nextDouble();
                lower[i] = kind >= 7 ? -INF : middle - halfWidth;
                upper[i] = kind >= 4 && kind < 7 ? INF : middle + halfWidth;
            }
        }

        double[] solve() {
            return ActiveSetSolver.solve(
                    new Hessian(h.getDDRM()), q.getDDRM().data, new ConstraintMatrix(a.getDDRM()), lower, upper);
        }

        double objective(double[] point) {
            var x = new SimpleMatrix(point);
            return x.dot(h.mult(x)) / 2 + x.dot(q);
        }

        Optimisation.Result solveWithOjAlgo() {
            var model = new ExpressionsBasedModel();
            int n = h.getNumRows();
            for (int j = 0; j < n; j++) {
                model.addVariable();
            }
            Expression cost = model.addExpression().weight(1);
            for (int i = 0; i < n; i++) {
                cost.set(i, q.get(i));
                for (int j = 0; j < n; j++) {
                    cost.set(i, j, h.get(i, j) / 2);
                }
            }
            for (int i = 0; i < lower.length; i++) {
                Expression row = model.addExpression();
                for (int j = 0; j < n; j++) {
                    row.set(j, a.get(i, j));
                }
                if (lower[i] > -INF) {
                    row.lower(lower[i]);
                }
                if (upper[i] < INF) {
                    row.upper(upper[i]);
                }
            }
            return model.minimise();
        }
    }
}
