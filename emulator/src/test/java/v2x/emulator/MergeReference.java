package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Collectors;
import v2x.testing.Results;

/** The merge's trajectories from an independent implementation of the same equations, over an ideal channel. */
public final class MergeReference {
    private MergeReference() {}

    public static void assertMatches(Results run, String reference, double toleranceM, double toleranceMps)
            throws IOException {
        Map<String, Results.Line> rows = run.table("trajectories.csv").stream()
                .collect(Collectors.toMap(row -> row.text("vehicle") + " at " + row.text("time_s"), row -> row));
        try (InputStream in = MergeReference.class.getResourceAsStream("merge-reference.csv")) {
            assertThat(Results.csv(new String(in.readAllBytes(), UTF_8)))
                    .filteredOn(expected -> expected.text("case").equals(reference))
                    .isNotEmpty()
                    .allSatisfy(expected -> {
                        Results.Line actual = rows.get(expected.text("vehicle") + " at " + expected.text("time_s"));
                        assertThat(actual.number("position_m"))
                                .isCloseTo(expected.number("position_m"), within(toleranceM));
                        assertThat(actual.number("speed_mps"))
                                .isCloseTo(expected.number("speed_mps"), within(toleranceMps));
                    });
        }
    }
}
