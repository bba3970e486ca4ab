package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.control.spatial.MpcSettings.Limits;
import v2x.control.spatial.MpcSettings.SpacingPolicy;
import v2x.control.spatial.SampledTrajectory.Sample;

/** Expected values and tolerances are those of an independent implementation. */
class TemporalLqrTest {
    @Test
    void unitErrorsRevealTheDiscreteLqrGains() {
        var lqr = new TemporalLqr(SpacingPolicy.DEFAULT, Limits.DEFAULT, 10);
        var straight = new TestCourse();

        var offCentre = lqr.decide(new RoadState(0, 20, 1, 0), straight, 23, 20);
        var askew = lqr.decide(new RoadState(0, 20, 0, 1), straight, 22, 21);

        assertThat(offCentre.accelMps2()).isCloseTo(0.9049, within(1e-4));
        assertThat(askew.accelMps2()).isCloseTo(0.9518, within(1e-4));
        assertThat(offCentre.yawRateRadPerS()).isCloseTo(-0.4521, within(1e-4));
        assertThat(askew.yawRateRadPerS()).isCloseTo(-4.2596, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.40, 0.1", "1.0471975511965976, 1.99, 0.5"})
    void aHeldAndLimitedYawRateRunsWideWhereASlalomReverses(double maxYawRate, double expectedM, double toleranceM) {
        var run = new SpaceSteppedRun("6.3");
        PlannerRoad slalom = Experiment.named("6.3").course();
        SampledTrajectory leader = run.vehicle(1).driven();
        Sample start = run.vehicle(2).driven().first();
        var lqr = new TemporalLqr(SpacingPolicy.DEFAULT, Limits.DEFAULT, maxYawRate);

        var state = new RoadState(0, 1 / start.paceSPerM(), 0, 0);
        double peakOffsetM = 0;
        double peakGapErrorM = 0;
        for (double timeS = start.timeS(); state.positionM() < 360; timeS += TemporalLqr.HOLD_S) {
            Sample ahead = leader.atTime(timeS);
            double gapM = ahead.positionM() - state.positionM();
            peakGapErrorM = Math.max(peakGapErrorM, Math.abs(gapM - 2 - state.speedMps()));
            TemporalLqr.Decision decision = lqr.decide(state, slalom, gapM, 1 / ahead.paceSPerM());
            for (int tick = 0; tick < 10; tick++) {
                state = ExactMotion.after(state, decision.command(state, slalom), 0.01);
                peakOffsetM = Math.max(peakOffsetM, Math.abs(state.offsetM()));
            }
        }

        assertThat(peakOffsetM).isCloseTo(expectedM, within(toleranceM));
        assertThat(peakGapErrorM).isCloseTo(0.169, within(0.02));
    }
}
