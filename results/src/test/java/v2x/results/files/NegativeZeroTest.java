package v2x.results.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.units.FixedPoint;
import v2x.monitor.metrics.Summary;
import v2x.monitor.traffic.TrafficFigures;

class NegativeZeroTest {
    @ParameterizedTest
    @CsvSource({"-0.0, 2, 0.00", "-0.004, 2, 0.00", "-0.4, 0, 0", "-0.006, 2, -0.01", "-10, 0, -10"})
    void onlyANumberThatRoundsToZeroLosesItsSign(double number, int places, String text) {
        assertThat(FixedPoint.format(number, places)).isEqualTo(text);
    }

    @Test
    void aDelayThatIsOnlyRoundingErrorReadsAsNone() throws JsonProcessingException {
        var traffic = SummaryFile.JSON.readValue("{\"zone_delay_s\": -1e-13}", TrafficFigures.class);

        assertThat(traffic.inBrief()).isEqualTo("0.00 s of delay");
    }

    @Test
    void jsonHasOneZero() {
        assertThat(SummaryFile.json(List.of(-0.0, new Summary.Moment(-0.0, "a"))))
                .contains("0.0")
                .doesNotContain("-");
    }
}
