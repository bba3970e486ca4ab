package v2x.control.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values and tolerances are those of an independent implementation of the same equations. */
class ElqrTest {
    private static final double TICK_S = 0.01;
    private static final double EFFORT = 100;
    private static final double WHEELBASE_M = 2.7;
    private static final int MERGE_TICK = 3100;

    private final ExtendedLqr holonomic = (ExtendedLqr) new HolonomicElqr(EFFORT).start(0, 0, TICK_S);
    private final ExtendedLqr nonholonomic = bicycle();

    private static ExtendedLqr bicycle() {
        return (ExtendedLqr) new NonholonomicElqr(EFFORT, WHEELBASE_M).start(0, 0, TICK_S);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.45826", "1, 0.45826", "10, 1.41774", "20, 2.0025", "30, 2.45153"})
    void theHolonomicHeadingGainGrowsWithSpeed(double speedMps, double headingGain) {
        assertThat(gains(holonomic, speedMps, LateralState::headingErrorRad))
                .containsExactly(new double[] {0.1, headingGain, 0}, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.09966, 0.61464, 0.6824",
        "1, 0.09966, 0.61464, 0.6824",
        "10, 0.09846, 1.29307, 3.10259",
        "20, 0.09757, 1.62267, 4.91932",
        "30, 0.09683, 1.85264, 6.44332"
    })
    void theNonholonomicGainsSolveTheRiccatiEquation(double speedMps, double offset, double heading, double steering) {
        assertThat(steeringGains(nonholonomic, speedMps))
                .containsExactly(new double[] {offset, heading, steering}, within(0.001));
    }

    @Test
    void aGainDoesNotDependOnTheSpeedsDrivenBefore() {
        steeringGains(nonholonomic, 17.29);

        assertThat(steeringGains(nonholonomic, 17.3)).containsExactly(steeringGains(bicycle(), 17.3));
    }

    @Test
    void aHolonomicVehicleSettlesOnTheRampAndMergesWithoutABump() {
        List<LateralState> run = driveTheRamp(holonomic);

        assertThat(earlyOffsetsM(run)).containsExactly(new double[] {-0.699, -0.887, -0.401, 0.021}, within(0.002));
        assertThat(leastOffsetM(run)).isCloseTo(-0.894, within(0.002));
        assertThat(settlingS(run)).isCloseTo(2.94, within(0.05));
        assertThat(peakAfterMergeM(run)).isCloseTo(0, within(0.001));
    }

    @Test
    void aBicycleMustUnwindItsSteeringAndSoSwingsOutAtTheMerge() {
        List<LateralState> run = driveTheRamp(nonholonomic);

        assertThat(earlyOffsetsM(run)).containsExactly(new double[] {-0.873, -0.800, 0.091, 0.003}, within(0.002));
        assertThat(leastOffsetM(run)).isCloseTo(-0.975, within(0.002));
        assertThat(settlingS(run)).isCloseTo(2.87, within(0.05));
        assertThat(peakAfterMergeM(run)).isCloseTo(0.02743, within(0.001));
        assertThat(run.get(3000).steeringRad()).isCloseTo(-0.0027, within(0.0002));
    }

    private static double[] steeringGains(ExtendedLqr law, double speedMps) {
        return gains(law, speedMps, LateralState::steeringRad);
    }

    /** On a straight, the command is the rate of the angle that it drives, and a unit error reveals its gain. */
    private static double[] gains(ExtendedLqr law, double speedMps, ToDoubleFunction<LateralState> drivenRad) {
        return Stream.of(new LateralState(1, 0, 0), new LateralState(0, 1, 0), new LateralState(0, 0, 1))
                .mapToDouble(error ->
                        (drivenRad.applyAsDouble(error) - drivenRad.applyAsDouble(law.next(error, speedMps, 0)))
                                / TICK_S)
                .toArray();
    }

    /** 40 s at 20 m/s, the first 31 of them on a right-hand arc of 1000 m radius. */
    private static List<LateralState> driveTheRamp(ExtendedLqr law) {
        List<LateralState> run = new ArrayList<>(List.of(new LateralState(0.4, Math.toRadians(-10), 0)));
        for (int tick = 0; tick < 4000; tick++) {
            run.add(law.next(run.get(tick), 20, tick < MERGE_TICK ? -0.001 : 0));
        }
        return run;
    }

    private static double[] earlyOffsetsM(List<LateralState> run) {
        return IntStream.of(50, 100, 200, 500)
                .mapToDouble(tick -> run.get(tick).offsetM())
                .toArray();
    }

    private static double leastOffsetM(List<LateralState> run) {
        return run.stream().mapToDouble(LateralState::offsetM).min().orElseThrow();
    }

    private static double settlingS(List<LateralState> run) {
        int lastOutside = IntStream.range(0, run.size())
                .filter(tick -> Math.abs(run.get(tick).offsetM()) > 0.05)
                .max()
                .orElseThrow();
        return (lastOutside + 1) * TICK_S;
    }

    private static double peakAfterMergeM(List<LateralState> run) {
        return run.stream()
                .skip(MERGE_TICK)
                .mapToDouble(state -> Math.abs(state.offsetM()))
                .max()
                .orElseThrow();
    }
}
