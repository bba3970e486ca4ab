package v2x.control.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class RiccatiTest {
    private static final SimpleMatrix ONE = SimpleMatrix.identity(1);

    @Test
    void theGainOfAUnitIntegratorIsTheGoldenSection() {
        // P = 1 + P - P^2 / (1 + P), so P is the golden ratio and K = P / (1 + P).
        assertThat(Riccati.gain(ONE, ONE, ONE, 1)[0]).isCloseTo((Math.sqrt(5) - 1) / 2, within(1e-12));
    }

    @Test
    void aSystemThatItsInputCannotReachIsRefused() {
        assertThatThrownBy(() -> Riccati.gain(ONE, ONE.scale(0), ONE, 1)).hasMessageContaining("no solution");
    }

    @Test
    void scheduledGainsStayCloseToTheExactOnesBetweenGridSpeeds() {
        var schedule = new GainSchedule(RiccatiTest::bicycleGain);
        for (double speedMps = 1.03; speedMps < 60; speedMps *= 1.1) {
            double[] exact = bicycleGain(speedMps);
            for (int i = 0; i < exact.length; i++) {
                assertThat(schedule.at(speedMps)[i]).isCloseTo(exact[i], withinPercentage(0.02));
            }
        }
    }

    private static double[] bicycleGain(double v) {
        return Riccati.gain(
                new SimpleMatrix(new double[][] {{1, v / 100, 0}, {0, 1, v / 270}, {0, 0, 1}}),
                new SimpleMatrix(new double[] {0, 0, 0.01}),
                SimpleMatrix.identity(3),
                100);
    }
}
