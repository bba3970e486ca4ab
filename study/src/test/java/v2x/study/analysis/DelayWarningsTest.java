package v2x.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import v2x.testing.Scenarios;

class DelayWarningsTest {
    private static Optional<String> warning(String controller, String... delays) {
        var warnings = new DelayWarnings();
        for (String delay : delays) {
            warnings.add(Scenarios.of(
                    "{duration: 1s, vehicles: [{id: car, controller: " + controller + "}]}", "network.delay=" + delay));
        }
        return warnings.warning();
    }

    @Test
    void aDelayBelowAProgramsPeriodActsAsAWholeOne() {
        assertThat(warning("external", "1ms"))
                .get()
                .asString()
                .contains("car is asked every 100ms", "1ms acts as one of 100ms");
        assertThat(warning("external", "{type: uniform, mean: 20ms, spread: 5ms}"))
                .isPresent();
        assertThat(warning("acc", "1ms")).isEmpty();
    }

    @Test
    void aSharedRadioSpreadsArrivalsOverThePeriodSoThatAnyDelayShows() {
        String scenario = "{duration: 1s, vehicles: [{id: car, controller: external}]}";

        assertThat(DelayWarnings.of(Scenarios.of(scenario, "network.delay=20ms; network.radio=its-g5")))
                .isEmpty();
    }

    @Test
    void aRangeOfDelaysIsTooFineIfTwoEndInOnePeriod() {
        assertThat(warning("external", "100ms", "150ms", "200ms"))
                .get()
                .asString()
                .contains("150ms and 200ms look alike");
        assertThat(warning("external", "0ms", "100ms", "100ms", "200ms")).isEmpty();
        assertThat(warning("{type: external, period: 10ms}", "20ms", "80ms")).isEmpty();
    }
}
