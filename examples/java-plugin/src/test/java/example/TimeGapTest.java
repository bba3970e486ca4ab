package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import v2x.cli.Emulation;
import v2x.monitor.metrics.Summary;

class TimeGapTest {
    private final Emulation merge =
            Emulation.of("mlt-merge").with(TimeGap.class).set("defaults.controller", "time-gap");

    @Test
    void itMergesSafelyThoughAThirdOfTheMessagesAreLost() {
        Summary result = merge.set("network.loss", "33%").seed(7).run();

        assertEquals(0, result.collisions(), result.verdict());
        assertTrue(result.minGapM() > 10, result.verdict());
    }

    @Test
    void itCannotDoWithoutItsRadio() {
        Summary result = merge.set("network.loss", "100%")
                .set("events", "[{at: 10s, vehicle: m1, brake: 3m/s2}]")
                .run();

        assertTrue(result.collisions() > 0, result.verdict());
    }
}
