package v2x.protocol.conductor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.road.Straight;
import v2x.core.scenario.Timing;

/** The vehicle last reported 20 m/s at 0 m, at time zero. It can brake at 5 m/s2, and a tick is 10 ms. */
class LateReportEstimatorTest {
    private static final NodeReport START = new NodeReport(
            Truth.atStart(new VehicleState("main", "main", 0, 20, 0, 0, 0, 0, 4.5)),
            List.of(),
            List.of(new SentMessage("vehicle/a/state", 0, 0)),
            0);

    private final LateReportEstimator estimator =
            new LateReportEstimator(new Straight(), new Timing(10_000_000, 10, 1000), 5, null);

    @BeforeEach
    void report() {
        estimator.take(START, 0, 0);
    }

    @Test
    void aLateVehicleHoldsItsSpeedAndWhatItSentCountsOnce() {
        assertThat(estimator.at(0, false)).isEqualTo(START);
        assertThat(estimator.lacks(100)).isTrue();

        NodeReport estimate = estimator.at(100, false);

        assertThat(estimate.truth().state().positionM()).isEqualTo(20);
        assertThat(estimate.sent()).isEmpty();
    }

    @Test
    void aDeadVehicleBrakesAsHardAsItCanAndStays() {
        assertThat(estimator.at(100, true).truth().state().speedMps()).isEqualTo(15);

        Truth later = estimator.at(1000, true).truth();

        assertThat(later.state().positionM()).isEqualTo(20 * 20 / (2 * 5.0));
        assertThat(later.state().speedMps()).isZero();
        assertThat(later.mode()).isEqualTo("dead");
    }
}
