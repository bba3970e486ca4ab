package v2x.radio.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ErrorCurveTest {
    private final ErrorCurve curve = new ErrorCurve(new double[] {0, 10, 20}, new double[] {0.9, 0.4, 0.1});

    @Test
    void theChanceIsLinearInDecibelsBetweenPointsAndLevelBeyondThem() {
        assertThat(curve.chance(Power.ratioOfDb(5))).isCloseTo(0.65, within(1e-12));
        assertThat(curve.chance(Power.ratioOfDb(-30))).isEqualTo(0.9);
        assertThat(curve.chance(Power.ratioOfDb(50))).isEqualTo(0.1);
    }

    @Test
    void theTableChangesNoVerdictEvenForADrawBesideTheChance() {
        for (int centiDb = -500; centiDb <= 2500; centiDb++) {
            double sinr = Power.ratioOfDb(centiDb / 100.0);
            assertThat(curve.loses(sinr, curve.chance(sinr) - 1e-9)).isTrue();
            assertThat(curve.loses(sinr, curve.chance(sinr) + 1e-9)).isFalse();
        }
    }
}
