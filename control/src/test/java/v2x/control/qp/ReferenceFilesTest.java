package v2x.control.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Six MPC problems in the sparse form that OSQP takes, with the states as variables. The files are not in this project. */
class ReferenceFilesTest {
    private static final double FILE_INFINITY = 1e30;

    @ParameterizedTest
    @ValueSource(strings = {"01.json", "02.json", "03.json", "04.json", "05.json", "06.json"})
    void aReferenceProblemIsSolvedToSixPlacesOrFoundInfeasible(String name) throws IOException {
        String folder = System.getenv("V2X_SHARED");
        assumeTrue(folder != null && !folder.isBlank(), "V2X_SHARED does not name a folder of reference data");
        JsonNode file = new ObjectMapper()
                .readTree(Path.of(folder, "models", "reference", "qp", name).toFile());
        int n = file.get("n").asInt();
        SimpleMatrix p = matrix(file.get("P"), n, n);
        SimpleMatrix a = matrix(file.get("A"), file.get("m").asInt(), n);
        var q = new SimpleMatrix(vector(file.get("q")));
        double[] lower = vector(file.get("l"));

        // P is only semidefinite. Adding |Ex - b|^2 / 2 for the equalities makes it definite, and is zero where they
        // hold.
        int equalities = 4 * (file.get("N").asInt() + 1);
        SimpleMatrix e = a.rows(0, equalities);
        SimpleMatrix b = new SimpleMatrix(lower).rows(0, equalities);
        double[] solution = ActiveSetSolver.solve(
                new Hessian(p.plus(e.transpose().mult(e)).getDDRM()),
                q.minus(e.transpose().mult(b)).getDDRM().data,
                new ConstraintMatrix(a.getDDRM()),
                lower,
                vector(file.get("u")));

        assertThat(solution == null ? "infeasible" : "optimal")
                .isEqualToIgnoringCase(file.get("status").asText());
        if (solution != null) {
            assertThat(solution).containsExactly(vector(file.get("x")), within(1e-6));
            var x = new SimpleMatrix(solution);
            assertThat(x.dot(p.mult(x)) / 2 + x.dot(q))
                    .isCloseTo(file.get("objective").asDouble(), within(1e-6));
        }
    }

    private static SimpleMatrix matrix(JsonNode triplets, int rows, int columns) {
        var matrix = new SimpleMatrix(rows, columns);
        double[] values = vector(triplets.get("values"));
        for (int k = 0; k < values.length; k++) {
            matrix.set(
                    triplets.get("rows").get(k).asInt(),
                    triplets.get("cols").get(k).asInt(),
                    values[k]);
        }
        return matrix;
    }

    private static double[] vector(JsonNode array) {
        double[] values = new double[array.size()];
        for (int i = 0; i < values.length; i++) {
            double value = array.get(i).asDouble();
            values[i] = Math.abs(value) < FILE_INFINITY ? value : value * Double.POSITIVE_INFINITY;
        }
        return values;
    }
}
