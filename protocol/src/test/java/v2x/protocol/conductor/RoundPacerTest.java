package v2x.protocol.conductor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RoundPacerTest {
    /** The rounds of 100 ms that start within a span of the wall clock, asking every 20 ms as the conductor does. */
    private static int rounds(RoundPacer pacer, long fromMs, long toMs) {
        int rounds = 0;
        for (long nowMs = fromMs; nowMs < toMs; nowMs += 20) {
            while (pacer.admits(0.1, nowMs)) {
                rounds++;
            }
        }
        return rounds;
    }

    @Test
    void tenSecondsOnTheWallHoldAHundredRoundsTimesTheSpeed() {
        assertThat(rounds(new RoundPacer(0.5), 0, 10_000)).isEqualTo(50);
        assertThat(rounds(new RoundPacer(3), 0, 10_000)).isEqualTo(300);
        assertThat(rounds(new RoundPacer(20), 0, 10_001)).isEqualTo(2001);
    }

    @Test
    void aPauseLetsSingleStepsThroughAndIsNotMadeUpFor() {
        var pacer = new RoundPacer(1);
        assertThat(rounds(pacer, 0, 1000)).isEqualTo(10);
        pacer.pause(true);
        assertThat(rounds(pacer, 1000, 5000)).isZero();
        pacer.step(1);
        assertThat(rounds(pacer, 5000, 9000)).isOne();
        pacer.pause(false);
        assertThat(rounds(pacer, 9000, 10_000)).isEqualTo(10);
    }
}
