package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.testing.Scenarios;

/** Periods in hertz, and powers in decibels. */
class RadioUnitsTest {
    private static final String ONE = "duration: 2s\nvehicles: [{id: a}]\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        network.beacon=%s                                | 20Hz   | 50ms
        network.beacon={type: cam, period: %s}           | 5 hz   | 200ms
        tick=%s                                          | 1kHz   | 1ms
        tick=%s                                          | 25Hz   | 40ms
        sensors.period=%s                                | 50Hz   | 20ms
        record.period=%s                                 | 0.5Hz  | 2s
        rsus=[{type: sequencer, period: %s}]             | 2Hz    | 500ms
        defaults.controller={type: cruise, update: %s}   | 10Hz   | 100ms
        network.loss={type: distance, power_dbm: %s}     | 23 dBm | 23
        network.loss={type: distance, threshold_dbm: %s} | −92dBm | -92
        network.loss={type: distance, loss_at_1m_db: %s} | 40dB   | 40
        network.loss={type: sinr, threshold: %s}         | 20dB   | 100
        """)
    void aValueInItsUsualUnitIsTheSameScenario(String setting, String usual, String plain) {
        assertThat(Scenarios.of(ONE, setting.formatted(usual))).isEqualTo(Scenarios.of(ONE, setting.formatted(plain)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        duration=5Hz                                   | must be a time such as
        network.delay=5Hz                              | must be a time such as
        network.beacon=0Hz                             | must be a time or a frequency
        network.beacon=-5Hz                            | above zero
        network.beacon=10                              | Write 10ms or 10s, or 10Hz
        network.beacon=30Hz                            | whole number of ticks
        network.loss={type: distance, power_dbm: 20dB} | must be a power in dBm
        """)
    void aUnitThatDoesNotFitItsKeyIsRefused(String setting, String fix) {
        assertThat(Scenarios.refusal(() -> Scenarios.of(ONE, setting))).contains(fix);
    }

    @Test
    void aSavedScenarioKeepsItsLevelsAsPlainNumbers() {
        var saved = ScenarioWriter.files(Scenarios.of(ONE, "network.loss={type: distance, power_dbm: 13dBm}"));

        assertThat(new String(saved.get(RunFiles.SCENARIO), UTF_8)).contains("power_dbm: 13.0,");
    }
}
