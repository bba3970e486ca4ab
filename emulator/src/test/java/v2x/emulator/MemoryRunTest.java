package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Status;
import v2x.testing.Scenarios;

class MemoryRunTest {
    private static final Scenario REAR_END = Scenarios.of("""
        duration: 20s
        vehicles:
          - {id: parked, position: 104.5m}
          - {id: blind, speed: 10m/s}
        """);

    private final MemoryRun runner = new MemoryRun(Scenarios.CATALOGUE);

    @Test
    void everyBorderIsSeenOnceAndTheSummaryHoldsTheCollision() {
        var borders = new ArrayList<Long>();

        Summary summary = runner.run(REAR_END, frame -> borders.add(frame.border()), () -> false);

        assertThat(borders).hasSize(201).isSorted().doesNotHaveDuplicates();
        assertThat(summary.status()).isEqualTo(Status.FINISHED);
        assertThat(summary.firstCollisions().get(0).timeS()).isBetween(9.99, 10.01);
    }

    @Test
    void aRunStopsWhenItsOnlookerHasSeenEnough() {
        var borders = new ArrayList<Long>();

        Summary summary = runner.run(REAR_END, frame -> borders.add(frame.border()), () -> borders.size() > 50);

        assertThat(summary.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(summary.simulatedS()).isBetween(5.0, 5.2);
    }
}
