package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath.Waypoint;

/** Expected values and tolerances are those of an independent implementation. */
class TemporalLqrTest {
    private static TemporalLqr lqr(TestCourse course, double maxYawRateRadPerS) {
        return new TemporalLqr(new TemporalBaseline(1, 2, maxYawRateRadPerS), course.seenBy(Experiment.POINT));
    }

    private static Situation behind(double aheadM, double aheadMps, double timeS, RoadState state, TestCourse course) {
        var ahead = new TestContact(1, TestContact.state(aheadM, aheadMps, 0), null, 0);
        return new TestSituation(timeS, state, course.road(), List.of(ahead), List.of());
    }

    @Test
    void unitErrorsRevealTheDiscreteLqrGains() {
        var straight = new TestCourse();
        TemporalLqr offCentre = lqr(straight, 10);
        TemporalLqr askew = lqr(straight, 10);

        assertThat(offCentre.commandMps2(behind(23, 20, 0, new RoadState(0, 20, 1, 0), straight)))
                .isCloseTo(0.9049, within(1e-4));
        assertThat(askew.commandMps2(behind(22, 21, 0, new RoadState(0, 20, 0, 1), straight)))
                .isCloseTo(0.9518, within(1e-4));
        assertThat(20 * offCentre.curvaturePerM()).isCloseTo(-0.4521, within(1e-4));
        assertThat(20 * askew.curvaturePerM()).isCloseTo(-4.2596, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.40, 0.1", "1.0471975511965976, 1.99, 0.5"})
    void aHeldAndLimitedYawRateRunsWideWhereASlalomReverses(double maxYawRate, double expectedM, double toleranceM) {
        var run = new SpaceSteppedRun("6.3");
        TestCourse slalom = Experiment.named("6.3").course();
        SampledTrajectory leader = run.vehicle(1).driven();
        Waypoint start = run.vehicle(2).driven().first();
        TemporalLqr lqr = lqr(slalom, maxYawRate);

        var state = new RoadState(0, 1 / start.paceSPerM(), 0, 0);
        double peakOffsetM = 0;
        double peakGapErrorM = 0;
        for (double timeS = start.timeS(); state.positionM() < 360; timeS += GapLaw.HOLD_S) {
            Waypoint ahead = leader.atTime(timeS);
            double gapM = ahead.positionM() - state.positionM();
            peakGapErrorM = Math.max(peakGapErrorM, Math.abs(gapM - 2 - state.speedMps()));
            for (int tick = 0; tick < 10; tick++) {
                double accelMps2 = lqr.commandMps2(
                        behind(ahead.positionM(), 1 / ahead.paceSPerM(), timeS + tick * 0.01, state, slalom));
                state = ExactMotion.after(state, accelMps2, lqr.curvaturePerM(), 0.01);
                peakOffsetM = Math.max(peakOffsetM, Math.abs(state.offsetM()));
            }
        }

        assertThat(peakOffsetM).isCloseTo(expectedM, within(toleranceM));
        assertThat(peakGapErrorM).isCloseTo(0.169, within(0.02));
    }
}
