package v2x.radio.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.radio.checks.MediumDriver.scenario;

import org.junit.jupiter.api.Test;

class PropagationTest {
    private static Propagation propagation(String keys, double noiseDbm) {
        var radio = (RadioKeys) scenario("network: {radio: {type: its-g5, " + keys + "}}")
                .network()
                .radio();
        return new Propagation(radio, Power.ofDbm(noiseDbm));
    }

    private static double dbm(Propagation propagation, double distanceM, double draw) {
        return 10 * Math.log10((double) propagation.power(distanceM * distanceM, draw) / 1e18);
    }

    @Test
    void powerFallsBy20DbADecadeUpToTheBreakpointAndBy40Beyond() {
        Propagation steady = propagation("shadowing_db: 0, breakpoint: 100m", -95);

        assertThat(dbm(steady, 10, 0.3)).isCloseTo(23 - 47.85 - 20, within(1e-4));
        assertThat(dbm(steady, 100, 0.3)).isCloseTo(23 - 47.85 - 40, within(1e-4));
        assertThat(dbm(steady, 1000, 0.3)).isCloseTo(23 - 47.85 - 80, within(1e-4));
        assertThat(dbm(steady, 0, 0.3)).isEqualTo(dbm(steady, 3, 0.3));
    }

    @Test
    void aFrameEndsWhereItsMeanIs10DbBelowTheNoise() {
        Propagation usual = propagation("", -95);

        assertThat(usual.cutOffM()).isCloseTo(1292, within(1.0));
        assertThat(usual.power(1293 * 1293, 0.999)).isZero();
        // -30 - 47.85 dBm at 1 m leaves 27.15 dB, which free space takes well before the breakpoint.
        assertThat(propagation("power_dbm: -30", -95).cutOffM()).isCloseTo(22.78, within(0.01));
    }

    @Test
    void shadowingIsNormalInDecibelsAndNoFrameExceedsMinus10Dbm() {
        Propagation usual = propagation("", -95);

        // 84.13% of a normal distribution lies below one deviation, and 2.275% below minus two.
        assertThat(dbm(usual, 10, 0.8413)).isCloseTo(-44.85 + 3, within(0.01));
        assertThat(dbm(usual, 10, 0.02275)).isCloseTo(-44.85 - 6, within(0.01));
        assertThat(dbm(propagation("power_dbm: 33, shadowing_db: 20", -95), 3, 0.999))
                .isCloseTo(-10, within(1e-9));
    }
}
