package v2x.control.eco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import v2x.control.eco.MergeOrderSearch.Motion;

class SpacingBoundTest {
    private final SpacingBound bound = new SpacingBound(30, 30, 3);

    @Test
    void aVehicleSideBySideWithItsLeaderDropsBackByTheSpacingBeforeTheArea() {
        var beside = new Motion(-300, 30);

        // 30 m in 10 s.
        assertThat(bound.behindMainMps2(beside, beside, 0)).isCloseTo(-0.6, within(1e-12));
        assertThat(bound.behindRampMps2(beside, beside, 0)).isCloseTo(-0.6, within(1e-12));
    }

    @Test
    void aMainLeadersBrakingCountsAndItsAccelerationDoesNot() {
        var ramp = new Motion(-300, 30);
        var main = new Motion(-170, 20);

        assertThat(bound.behindMainMps2(ramp, main, 1)).isCloseTo(0, within(1e-12));
        assertThat(bound.behindMainMps2(ramp, main, -1)).isCloseTo(-1, within(1e-12));
    }

    @Test
    void aRampVehicleThatStartsFromRestIsExpectedAtHalfItsFinalSpeed() {
        // It takes 20 s, in which the follower covers 600 m.
        assertThat(bound.behindRampMps2(new Motion(-630, 30), new Motion(-300, 0), 2.5))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void inTheAreaASmallErrorAsksForLittleAndALargeOneForNoMoreThanTheBrake() {
        var ramp = new Motion(0, 30);

        assertThat(bound.behindRampMps2(new Motion(-29, 30), ramp, 0)).isCloseTo(-0.5, within(1e-12));
        assertThat(bound.behindRampMps2(ramp, ramp, 0)).isEqualTo(-3);
    }
}
