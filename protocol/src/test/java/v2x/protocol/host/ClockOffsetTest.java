package v2x.protocol.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import v2x.protocol.EmuMessage;

class ClockOffsetTest {
    private final ClockOffset offset = new ClockOffset();

    /** With a conductor whose clock is behind by so much. */
    private void exchange(long aheadNanos, long thereNanos, long backNanos) {
        offset.add(new EmuMessage.Pong(5000, 5000 - aheadNanos + thereNanos), 5000 + thereNanos + backNanos);
    }

    @Test
    void theQuickestExchangeDecidesAndIsWrongByHalfTheDifferenceOfItsWays() {
        exchange(700, 900, 100);
        exchange(700, 10, 30);
        exchange(700, 100, 900);

        assertThat(offset.offsetNanos()).isEqualTo(700 + (30 - 10) / 2);
        assertThat(offset.roundTripNanos()).isEqualTo(40);
    }

    @Test
    void sixteenLaterExchangesReplaceEvenTheQuickestSoDriftIsFollowed() {
        exchange(700, 1, 1);
        IntStream.range(0, 15).forEach(unused -> exchange(900, 50, 50));
        assertThat(offset.offsetNanos()).isEqualTo(700);

        exchange(900, 50, 50);
        assertThat(offset.offsetNanos()).isEqualTo(900);
    }
}
