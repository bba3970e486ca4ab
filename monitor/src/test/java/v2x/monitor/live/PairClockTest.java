package v2x.monitor.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import v2x.core.scenario.Timing;

class PairClockTest {
    private static final long MS = 1_000_000;

    private static PairClock playing(long firstRoundMs, long secondRoundMs, double speed) {
        var clock =
                new PairClock(List.of(new Timing(MS, firstRoundMs, 1000), new Timing(MS, secondRoundMs, 1000)), speed);
        clock.play(true);
        return clock;
    }

    @Test
    void aStrideEndsOnABorderOfBothRuns() {
        assertThat(playing(10, 100, 1).strideNanos()).isEqualTo(100 * MS);
        assertThat(playing(20, 30, 1).strideNanos()).isEqualTo(120 * MS);
    }

    @Test
    void itKeepsItsSpeedWhenItIsAskedLessOftenThanAStrideIsDue() {
        PairClock clock = playing(100, 100, 20);

        long movedNanos = LongStream.rangeClosed(0, 50)
                .map(poll -> clock.takeDueNanos(poll * 20 * MS))
                .sum();

        assertThat(movedNanos)
                .as("a second at 20 times, and the stride that is then begun")
                .isEqualTo(20_100 * MS);
    }

    @Test
    void afterAHoldUpItDoesNotRaceToMakeUpTheTime() {
        PairClock clock = playing(100, 100, 1);
        clock.takeDueNanos(0);

        assertThat(clock.takeDueNanos(60_000 * MS)).isEqualTo(300 * MS);
        assertThat(clock.takeDueNanos(60_001 * MS)).isZero();
    }
}
