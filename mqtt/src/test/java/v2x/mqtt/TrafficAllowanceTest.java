package v2x.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficAllowanceTest {
    /** At 4,000 a second, half are made up for, so the burst of 100,000 lasts for twice as many. */
    @ParameterizedTest
    @CsvSource({"0, 0, 100000", "500, 0, 100000", "501, 0, 50000", "250, 250000, 199999", "250, 500000, 1000000"})
    void itAdmitsABurstAndThenItsRate(int bytes, long everyNanos, int expected) {
        var allowance = new TrafficAllowance(0);
        long afterAnIdleHourNanos = 3_600_000_000_000L;

        int admitted = 0;
        while (admitted < 1_000_000 && allowance.admits(bytes, afterAnIdleHourNanos + admitted * everyNanos)) {
            admitted++;
        }

        assertThat(admitted).isEqualTo(expected);
    }
}
