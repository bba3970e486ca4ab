package v2x.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.protocol.conductor.GroundTruth;
import v2x.testing.Scenarios;

class RunDigestTest {
    private static final Scenario ONE = Scenarios.of("{duration: 1s, vehicles: [{id: a}]}");
    private static final double[] STATE = {1, 2, 3, 4, 0.5, 0.25};

    private static String digest(double[] state, Reception.Outcome outcome, long delayNanos, long solveNanos) {
        var truth = Truth.atStart(
                new VehicleState("main", "main", state[0], state[1], state[2], state[3], state[4], state[5], 4.5));
        var reception = new Reception("b", "state", 0, 0, outcome, 0, delayNanos, true);
        GroundTruth world = new World(ONE);
        world.advance(0, List.of(new NodeReport(truth, List.of(reception), List.of(), solveNanos)));
        return world.digest();
    }

    private final String usual = digest(STATE, Reception.Outcome.DELIVERED, 0, 0);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theLastBitOfAnyPartOfAStateChangesIt(int part) {
        double[] nudged = STATE.clone();
        nudged[part] = Math.nextUp(nudged[part]);

        assertThat(digest(nudged, Reception.Outcome.DELIVERED, 0, 0)).isNotEqualTo(usual);
    }

    @Test
    void aMessagesFateChangesItThoughNobodyMovesOtherwise() {
        assertThat(digest(STATE, Reception.Outcome.LOST, 0, 0)).isNotEqualTo(usual);
        assertThat(digest(STATE, Reception.Outcome.DELIVERED, 1, 0)).isNotEqualTo(usual);
    }

    @Test
    void theTimeThatAMachineTookDoesNot() {
        assertThat(digest(STATE, Reception.Outcome.DELIVERED, 0, 1_000_000))
                .isEqualTo(usual)
                .matches("[0-9a-f]{64}");
    }
}
