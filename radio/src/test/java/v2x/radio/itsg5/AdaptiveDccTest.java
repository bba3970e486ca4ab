package v2x.radio.itsg5;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveDccTest {
    private final AdaptiveDcc gate = new AdaptiveDcc();

    @ParameterizedTest
    @CsvSource({"1530, 100000", "312, 25000", "20000, 1000000"})
    void theGapIsTheAirtimeOverTheDutyCycleWithinItsBounds(long airtimeMicros, long gapMicros) {
        gate.pass(7, airtimeMicros);

        assertThat(gate.opensMicros()).isEqualTo(7 + gapMicros);
    }

    @Test
    void theRestOfARunningGapFollowsTheNewDutyCycle() {
        gate.measure(100_000, 1);
        gate.pass(175_000, 1530);
        gate.measure(200_000, 1);

        // The duty cycle falls to 0.984 * 0.0153 - 0.00025 = 0.0148052, which makes a whole gap 103,342 µs.
        assertThat(gate.opensMicros()).isEqualTo(200_000 + 77_507);
    }

    @Test
    void aGateThatIsOpenStaysOpen() {
        gate.measure(100_000, 1);
        gate.pass(100_000, 1530);
        gate.measure(200_000, 1);

        assertThat(gate.opensMicros()).isEqualTo(200_000);
    }
}
