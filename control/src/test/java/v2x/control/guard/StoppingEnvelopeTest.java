package v2x.control.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.driving.Reading;
import v2x.core.node.FleetLimits;
import v2x.core.scenario.Scenario;

/** Brakes give 6 m/s2 and engines 4 m/s2, and a tick is 10 ms. */
class StoppingEnvelopeTest {
    private static final StoppingEnvelope ENVELOPE = envelope(0, 6);

    private static StoppingEnvelope envelope(double lagS, double weakestBrakeMps2) {
        var sensors = new Scenario.Sensors(Duration.ofMillis(100), 150, Duration.ZERO, 0, 0);
        return new StoppingEnvelope(6, lagS, 0, 6, new FleetLimits(weakestBrakeMps2, 4, lagS, 4.5), 0.01, sensors);
    }

    private static Reading other(double positionM, double speedMps) {
        return new Reading("other", "main", positionM, speedMps, 0, 4.5);
    }

    @ParameterizedTest
    @CsvSource({"25, 20, 524.45109", "5.19, 20, -0.29957", "30, 10.1, -0.97378"})
    void theLimitKeepsTheStoppingPointFiveMetresBehindThePredecessors(
            double aheadM, double aheadMps, double limitMps2) {
        assertThat(ENVELOPE.limitMps2(0, 20, 0, ENVELOPE.behindM(other(aheadM, aheadMps))))
                .isCloseTo(limitMps2, within(1e-5));
    }

    /** It is 0.5 m ahead at 25 m/s, and gains 2.47 m in 0.1 s of braking, or 11.75 m in 0.5 s. */
    @ParameterizedTest
    @CsvSource({"0.1, false", "0.5, true"})
    void anotherIsSurelyAheadOnceItsRearIsClearEvenHadItBraked(double ageS, boolean clear) {
        assertThat(ENVELOPE.isSurelyAhead(other(562, 25), ageS, 561.5)).isEqualTo(clear);
    }

    @Test
    void anotherMayHaveTheWeakestBrakesAndSpeedUpUnseen() {
        // In half a second it covers 10.5 m and reaches 22 m/s, which 4 m/s2 undo in 60.5 m.
        assertThat(envelope(0, 4).latestStopM(other(0, 20), 0.5)).isCloseTo(71, within(1e-9));
    }

    @Test
    void theSafeSpeedAllowsForTheLag() {
        // 12 m/s for half a second, and then 12 m of braking.
        assertThat(envelope(0.5, 6).safeSpeedMps(18)).isCloseTo(12, within(1e-9));
    }
}
