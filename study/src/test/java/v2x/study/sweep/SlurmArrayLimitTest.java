package v2x.study.sweep;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SlurmArrayLimitTest {
    private static final String USUAL = "MaxArraySize            = 1001\nMaxJobCount             = 10000\n";

    @Test
    void anArrayMayHaveAsManyTasksAsTheLowestLimit() {
        assertThatNoException().isThrownBy(() -> SlurmArrayLimit.checkAgainst(USUAL, 1001));
        assertThatThrownBy(() -> SlurmArrayLimit.checkAgainst(USUAL, 1002))
                .hasMessageContaining("MaxArraySize is 1001. Use --slurm 1001 or fewer");
        assertThatThrownBy(() -> SlurmArrayLimit.checkAgainst(USUAL + "SchedulerParameters = max_array_tasks=50", 2000))
                .hasMessageContaining("max_array_tasks is 50");
    }
}
