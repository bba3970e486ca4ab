package v2x.radio.itsg5;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
    private final Backoff backoff = new Backoff(AccessCategory.BEST_EFFORT);

    /** The medium is idle from 1000 µs, so five slots after AIFS end at 1000 + 110 + 65. */
    private void waitFiveSlots() {
        backoff.mediumTurnsBusy(500);
        backoff.begin(600, 5);
        assertThat(backoff.dueMicros()).isEqualTo(Backoff.NEVER);
        backoff.mediumTurnsIdle(1000);
        assertThat(backoff.dueMicros()).isEqualTo(1175);
    }

    @Test
    void theMediumStartsLongIdle() {
        backoff.begin(0, 5);

        assertThat(backoff.dueMicros()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1109, 1175", "1110, 1110"})
    void aMessageStartsAtOnceOnlyAfterAifsOfSilence(long nowMicros, long dueMicros) {
        backoff.mediumTurnsBusy(500);
        backoff.mediumTurnsIdle(1000);
        backoff.begin(nowMicros, 5);

        assertThat(backoff.dueMicros()).isEqualTo(dueMicros);
    }

    /** Slots end at 1123, 1136, 1149 and 1162 µs. Those that end less than 8 µs into a frame still count. */
    @ParameterizedTest
    @CsvSource({"1050, 5", "1115, 5", "1116, 4", "1140, 3", "1167, 1"})
    void aBusyMediumFreezesTheCount(long busyMicros, long slotsLeft) {
        waitFiveSlots();
        backoff.mediumTurnsBusy(busyMicros);
        assertThat(backoff.dueMicros()).isEqualTo(Backoff.NEVER);
        backoff.mediumTurnsIdle(2000);

        assertThat(backoff.dueMicros()).isEqualTo(2110 + 13 * slotsLeft);
    }

    @Test
    void aFrameThatIsDueBeforeTheOtherIsNoticedStartsAnyway() {
        waitFiveSlots();
        backoff.mediumTurnsBusy(1168);

        assertThat(backoff.dueMicros()).isEqualTo(1175);
    }
}
