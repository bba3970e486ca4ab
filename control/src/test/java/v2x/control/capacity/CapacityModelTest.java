package v2x.control.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.control.merge.MltLinear;

class CapacityModelTest {
    private static final NormalSamples DRAWS = new NormalSamples(1, 100_000, 5);

    /** The values are those of an independent implementation, and the tolerances its sampling error. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        0.45, 0.75, 1.2, 0.5, 1000.0, 2.0, 3535, 3535, 6, 3535
        0.45, 0.5, 1.2, 0.5, 1000.0, 2.0, 3535, 3535, 7, 3535
        0.045, 0.75, 1.2, 0.5, 1000.0, 2.0, 6397, 4011, 846, 3876
        0.045, 0.5, 1.2, 0.5, 1000.0, 2.0, 6397, 4272, 993, 4080
        0.045, 0.25, 1.2, 0.5, 1000.0, 2.0, 6397, 4011, 846, 3876
        0.045, 0.1, 1.2, 0.5, 1000.0, 2.0, 6397, 3706, 520, 3655
        0.12, 0.75, 1.2, 0.5, 1000.0, 2.0, 4863, 3784, 518, 3725
        0.02, 0.75, 1.2, 0.5, 1000.0, 2.0, 7374, 4153, 1039, 3961
        0.02, 0.75, 1.2, 0.5, 1000.0, 0.5, 7420, 4160, 1048, 3965
        0.045, 0.75, 1.2, 0.5, 3000.0, 0.5, 7420, 4160, 1048, 3965
        0.045, 0.75, 1.4, 0.35, 1000.0, 2.0, 7416, 5758, 829, 5655
        0.045, 0.75, 1.05, 0.7, 1000.0, 2.0, 4557, 2728, 639, 2618
        0.45, 0.75, 1.2, 0.1, 1000.0, 2.0, 7420, 7420, 0, 7420
        """)
    void moreWorkingLinksCarryMoreVehicles(
            double threshold,
            double share,
            double we,
            double wv,
            double power,
            double exponent,
            double followingVph,
            double mergingVph,
            double sdVph,
            double countVph) {
        CapacityEstimate capacity = new CapacityModel(
                        we, wv, MltLinear.LeaderWeights.EQUAL, 0.3, 27, 5, 2, share, threshold, power, exponent, 0.2, 5)
                .estimate(DRAWS);

        assertThat(capacity.followingVph()).isCloseTo(followingVph, within(30.0));
        assertThat(capacity.mergingVph()).isCloseTo(mergingVph, within(15.0));
        assertThat(capacity.mergingSdVph()).isCloseTo(sdVph, within(25.0));
        assertThat(capacity.mergingCountVph()).isCloseTo(countVph, within(15.0));
    }
}
