package v2x.control.eco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.control.eco.MergeOrderSearch.Motion;

class MergeOrderSearchTest {
    private static final List<Motion> FOUR_MAIN = string(33, -400, -466, -532, -598);
    private static final List<Motion> TWO_RAMP = string(15, -300, -330);
    private static final List<Motion> TWO_MAIN = string(33, -410, -560);
    private static final List<Motion> ONE_RAMP = string(15, -300);

    private final MergeOrderSearch search = newSearch();

    /** A tracker keeps its gains, so tests that run at once cannot share one. */
    static MergeOrderSearch newSearch() {
        return new MergeOrderSearch(
                new LqTracker(new LqTracker.Tuning(0.1, 300, 32.991552, 65.983104, 0.01, 0.2, 2.49936, 2.98704, 36)),
                29.95168);
    }

    private static List<Motion> string(double speedMps, double... positionsM) {
        return Arrays.stream(positionsM)
                .mapToObj(positionM -> new Motion(positionM, speedMps))
                .toList();
    }

    @Test
    void theGainsOfAPairAreThoseOfTheRecursion() {
        double[] feed = search.tracker().unlimitedMps2(0, new double[4]);
        double[] firstRow = new double[4];
        for (int j = 0; j < 4; j++) {
            double[] unit = new double[4];
            unit[j] = 1;
            firstRow[j] = feed[0] - search.tracker().unlimitedMps2(0, unit)[0];
        }

        assertThat(feed).containsExactly(new double[] {18.9344459, 9.92164043}, within(1e-6));
        assertThat(firstRow)
                .containsExactly(new double[] {0.0682963134, -0.0682963134, 0.557690978, -0.120365593}, within(1e-8));
    }

    @Test
    void commandsAreTheTrackersWithinTheLimits() {
        double[] x = {-300, -320, -400, 15, 33, 30};

        assertThat(search.tracker().unlimitedMps2(0, x))
                .containsExactly(new double[] {13.4307811, -5.32662406, 1.0685925}, within(1e-6));
        assertThat(search.tracker().commandsMps2(0, x))
                .containsExactly(new double[] {2.49936, -2.98704, 1.0685925}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 3, 2", "4, 2, 15, 10", "8, 3, 165, 120"})
    void theOrdersAreCombinations(int main, int ramp, int all, int endingInMain) {
        assertThat(MergeOrderSearch.orders(main, ramp))
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSize(all)
                .filteredOn(order -> order.endsWith("M"))
                .hasSize(endingInMain);
    }

    @ParameterizedTest
    @CsvSource({
        "MMMMRR, 574.413, 25.296",
        "MMMRMR, 597.026, 37.518",
        "MMMRRM, 589.707, 23.943",
        "MMRMMR, 594.683, 44.745",
        "MMRMRM, 603.394, 39.522",
        "MMRRMM, 568.396, 20.132",
        "MRMMMR, 587.352, 33.519",
        "MRMMRM, 599.318, 31.641",
        "MRMRMM, 572.042, 28.164",
        "MRRMMM, 534.958, 17.657",
        "RMMMMR, 589.542, 42.813",
        "RMMMRM, 607.443, 40.524",
        "RMMRMM, 584.484, 37.171",
        "RMRMMM, 555.007, 30.184",
        "RRMMMM, 557.890, 45.577",
        "MMR, 278.392, 50.821",
        "MRM, 294.060, 64.864",
        "RMM, 287.383, 66.082"
    })
    void eachOrderHasItsFuelAndSpacing(String order, double fuelMl, double leastSpacingM) {
        MergeOrderSearch.Prediction prediction = order.length() == 6
                ? search.predict(order, FOUR_MAIN, TWO_RAMP)
                : search.predict(order, TWO_MAIN, ONE_RAMP);

        assertThat(prediction.fuelMl()).isCloseTo(fuelMl, within(0.01));
        assertThat(prediction.leastSpacingM()).isCloseTo(leastSpacingM, within(0.01));
    }

    @Test
    void aThriftierOrderLosesIfItIsTooTightOrEndsOnTheRamp() {
        assertThat(search.best(FOUR_MAIN, TWO_RAMP).order()).isEqualTo("RMRMMM");
        assertThat(search.best(TWO_MAIN, ONE_RAMP).order()).isEqualTo("RMM");
    }

    @Test
    void ifNoOrderKeepsTheSpacingTheWidestWins() {
        assertThat(new MergeOrderSearch(search.tracker(), 50)
                        .best(FOUR_MAIN, TWO_RAMP)
                        .order())
                .isEqualTo("RRMMMM");
    }
}
