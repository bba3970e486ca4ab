package v2x.monitor.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.core.frame.Reception;
import v2x.core.frame.Reception.Outcome;

class RecentReceptionsTest {
    private final RecentReceptions receptions = new RecentReceptions();

    private boolean add(long seq, Outcome outcome, long delayNanos, boolean first) {
        return receptions.add(new Reception("a", "state", seq, 10 * seq, outcome, 100, delayNanos, first));
    }

    @Test
    void aMessageThatWaitsForTheRadioCountsOnceItsFateIsKnown() {
        for (long seq = 0; seq < 3; seq++) {
            assertThat(add(seq, Outcome.IN_FLIGHT, Reception.UNDECIDED, true)).isFalse();
        }
        assertThat(receptions.of("a", 100).loss()).isNull();

        assertThat(add(1, Outcome.LOST, 0, false)).isTrue();
        assertThat(add(0, Outcome.DELIVERED, 5, false)).isTrue();

        RecentReceptions.SenderCounts counts = receptions.of("a", 100);
        assertThat(counts.loss()).isEqualTo(0.5);
        assertThat(counts.lost).isEqualTo(1);
        assertThat(counts.delivered).isEqualTo(1);
    }

    @Test
    void aMessageThatIsOnlyDelayedCountsAtOnceAndNotAgain() {
        assertThat(add(0, Outcome.IN_FLIGHT, 500_000_000, true)).isTrue();
        assertThat(add(1, Outcome.LOST, 0, true)).isTrue();
        assertThat(add(0, Outcome.DELIVERED, 500_000_000, false)).isFalse();

        assertThat(receptions.of("a", 100).loss()).isEqualTo(0.5);
    }
}
