package v2x.control.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.message.PlannedPath.Waypoint;

class SampledTrajectoryTest {
    /** Pace 0.1 + 0.01 s, so time 0.1 s + 0.005 s^2. */
    private final SampledTrajectory slowing = new SampledTrajectory(List.of(
            new Waypoint(0, 0, 0.1, 0, 0), new Waypoint(10, 1.5, 0.2, 1, -0.5), new Waypoint(20, 4, 0.3, 3, 0)));

    @Test
    void timeBetweenSamplesIsTheIntegralOfALinearPace() {
        Waypoint sample = slowing.at(14);

        assertThat(new double[] {sample.timeS(), sample.paceSPerM(), sample.offsetM(), sample.headwayErrorS()})
                .containsExactly(new double[] {2.38, 0.24, 1.8, -0.3}, within(1e-12));
    }

    @Test
    void beyondItsSamplesAVehicleKeepsItsPaceAndOffset() {
        assertThat(slowing.at(30)).isEqualTo(new Waypoint(30, 7, 0.3, 3, 0));
        assertThat(slowing.at(-10)).isEqualTo(new Waypoint(-10, -1, 0.1, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, 0, 3, 10, 17, 20, 50})
    void lookingUpByTimeUndoesLookingUpByPosition(double positionM) {
        assertThat(slowing.atTime(slowing.at(positionM).timeS()).positionM()).isCloseTo(positionM, within(1e-12));
    }

    @Test
    void aSampleWithoutAPaceIsRefused() {
        assertThatThrownBy(() -> new SampledTrajectory(List.of(new Waypoint(0, 0, 0, 0, 0))))
                .hasMessageContaining("paceSPerM must be positive");
    }

    @Test
    void samplesOutOfOrderAreRefused() {
        assertThatThrownBy(() -> new SampledTrajectory(List.of(slowing.last(), slowing.first())))
                .hasMessageContaining("positions must increase");
    }
}
