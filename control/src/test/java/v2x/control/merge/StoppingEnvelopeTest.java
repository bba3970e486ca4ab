package v2x.control.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingEnvelopeTest {
    private static final StoppingEnvelope ENVELOPE = new StoppingEnvelope(6, 6, 0.01);

    @ParameterizedTest
    @CsvSource({"25, 20, 524.45109", "5.19, 20, -0.29957", "30, 10.1, -0.97378"})
    void theLimitKeepsTheStoppingPointFiveMetresBehindThePredecessors(
            double aheadM, double aheadMps, double limitMps2) {
        assertThat(ENVELOPE.limitMps2(0, 20, ENVELOPE.earliestStopM(aheadM, aheadMps) - 5))
                .isCloseTo(limitMps2, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.1, -0.99875", "0.5, 384.05027"})
    void aVehicleWaitsAtTheMergeUntilTheOtherIsSurelyAhead(double ageS, double limitMps2) {
        double boundM = ENVELOPE.mergeBoundM(561.5, 562, 25, ageS, 5, 600);

        assertThat(ENVELOPE.limitMps2(561.5, 20, boundM - 5)).isCloseTo(limitMps2, within(1e-5));
    }
}
