package v2x.rsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Scenarios;

class EcoRampRateTest {
    @ParameterizedTest
    @CsvSource({"1600, 2, 36, 1187.69587", "1200, 3, 18, 593.847936", "0, 1, 4, 131.966208"})
    void theGateClosesForAsLongAsTheMainLineLeavesNoRoom(double mainVph, int ramp, double closedS, double stretchM) {
        var unit = (EcoRamp) Scenarios.of(
                        "{duration: 1s, road: on-ramp, demand: {rate: 0.1}, rsus: [{type: eco-ramp, period: 100ms}]}")
                .rsus()
                .get(0)
                .strategy();

        assertThat(unit.gateClosedS(mainVph / 3600, ramp)).isCloseTo(closedS, within(1e-6));
        assertThat(unit.mainStretchM(mainVph / 3600, ramp)).isCloseTo(stretchM, within(1e-4));
    }
}
