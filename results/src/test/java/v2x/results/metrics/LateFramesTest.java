package v2x.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static v2x.results.metrics.ScriptedRun.at;

import org.junit.jupiter.api.Test;
import v2x.core.channel.LossCause;
import v2x.core.frame.Reception;
import v2x.core.frame.Reception.Outcome;

/** A link's figures when a shared radio decides a message after its first report. Message n is sent at tick n. */
class LateFramesTest {
    private final ScriptedRun run = new ScriptedRun().frame(at(100, 10), at(0, 10));

    private static Reception undecided(long seq) {
        return new Reception("a", "state", seq, seq, Outcome.IN_FLIGHT, seq + 1, Reception.UNDECIDED, true);
    }

    private static Reception lost(long seq, long tick, LossCause cause) {
        return new Reception("a", "state", seq, seq, Outcome.LOST, tick, 0, tick == seq, cause);
    }

    private static Reception delivered(long seq, long tick, boolean first) {
        return new Reception("a", "state", seq, seq, Outcome.DELIVERED, tick, 1_000_000, first);
    }

    private void round(Reception... receptions) {
        run.frame(at(100, 10), at(0, 10, receptions));
    }

    @Test
    void aLateLossJoinsTheLossesSentBeforeAndAfterIt() {
        round(lost(0, 0, LossCause.RANGE));
        round(undecided(1));
        round(lost(2, 2, LossCause.QUEUE));

        assertThat(run.link()).containsEntry("lost", 2L).containsEntry("mean_burst", 1.0);
        assertThat(run.summary().messages().inFlight()).isEqualTo(1);

        round(delivered(3, 3, true), lost(1, 3, LossCause.COLLISION));

        assertThat(run.link())
                .containsEntry("offered", 4L)
                .containsEntry("lost", 3L)
                .containsEntry("lost_queue", 1L)
                .containsEntry("lost_range", 1L)
                .containsEntry("lost_half_duplex", 0L)
                .containsEntry("lost_collision", 1L)
                .containsEntry("lost_link", 0L)
                .containsEntry("mean_burst", 3.0);
        assertThat(run.summary().messages().maxBurst()).isEqualTo(3);
        assertThat(run.summary().messages().inFlight()).isZero();
    }

    @Test
    void aLateDeliveryPartsTheLossesSentBeforeAndAfterIt() {
        round(lost(0, 0, LossCause.RANGE));
        round(undecided(1));
        round(lost(2, 2, LossCause.QUEUE), delivered(1, 2, false));
        round(lost(3, 3, LossCause.LINK));

        assertThat(run.link())
                .containsEntry("delivered", 1L)
                .containsEntry("mean_delay_ms", 1.0)
                .containsEntry("mean_burst", 1.5)
                .containsEntry("max_burst", 2L);
    }

    @Test
    void theDuplicateOfALateFrameEndsNoBurstOfLaterMessages() {
        round(undecided(0));
        round(lost(1, 1, LossCause.QUEUE), delivered(0, 1, false), delivered(0, 1, true));
        round(lost(2, 2, LossCause.QUEUE));

        assertThat(run.link()).containsEntry("offered", 4L).containsEntry("max_burst", 2L);
    }
}
