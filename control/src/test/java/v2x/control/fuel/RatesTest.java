package v2x.control.fuel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0.1569, 1007.21, 1.70935, 0.402897, 0.339499",
        "10, 1, 1.53534, 6909.83, 60.9644, 3.20331, 13.8639",
        "15, 2, 4.09175, 16442.7, 3502.99, 122.83, 34.9467",
        "25, 0, 1.23956, 4588.63, 25.4279, 1.55613, 5.54243",
        "25, -1, 1.23956, 1795.3, 22.9037, 2.10219, 0.825597",
        "25, -3, 1.23956, 1758.35, 23.829, 2.15677, 0.781648",
        "25, 3, 10.7327, 19072.8, 5718.67, 195.46, 36.031",
        "36, 2.5, 15.2421, 18547.7, 5308.63, 201.942, 36.7638"
    })
    void theRatesAreTheCheckValuesToTheirSixDigits(
            double v, double a, double fuel, double co2, double co, double hc, double nox) {
        assertThat(KamalFuelModel.fuelMlPerS(v, a)).isCloseTo(fuel, withinPercentage(1e-3));
        assertThat(VtMicroEmissions.CO2.mgPerS(v, a)).isCloseTo(co2, withinPercentage(1e-3));
        assertThat(VtMicroEmissions.CO.mgPerS(v, a)).isCloseTo(co, withinPercentage(1e-3));
        assertThat(VtMicroEmissions.HC.mgPerS(v, a)).isCloseTo(hc, withinPercentage(1e-3));
        assertThat(VtMicroEmissions.NOX.mgPerS(v, a)).isCloseTo(nox, withinPercentage(1e-3));
    }
}
