package v2x.study.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.InputException;

class RequirementTest {
    private static final Map<String, Double> RUN = Map.of(
            "min_gap_m",
            2.0,
            "collisions",
            0.0,
            "messages.max_age_ms",
            400.0,
            "vehicles.a.b.min_speed_mps",
            20.0,
            "radio.pdr_at.100m",
            0.92,
            "radio.inter_reception_ms.p99",
            300.0,
            "radio.throughput_kbps",
            1200.0);

    @ParameterizedTest
    @CsvSource({
        "min_gap_m > 2, false",
        "min_gap_m>=2, true",
        "min_gap_m ≥ 201 cm, false",
        "collisions = 0, true",
        "collisions != 0, false",
        "messages.max_age_ms < 0.5s, true",
        "messages.max_age_ms < 300, false",
        "vehicles.a.b.min_speed_mps <= 72km/h, true",
        "radio.pdr_at.100m > 90%, true",
        "radio.pdr_at.125m > 90%, false",
        "radio.inter_reception_ms.p99 < 0.4s, true",
        "radio.throughput_kbps > 1Mbit/s, true",
        "min_ttc_s > 3, true",
        "settling_time_s < 30, false",
        "traffic.by_lane.ramp.throughput_vph > 100, false"
    })
    void aRequirementComparesInTheUnitOfItsFigure(String text, boolean holds) {
        assertThat(Requirement.parse(text, "--require").heldBy(RUN)).isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        min_gap_m               | needs quotes
        min_gap > 2             | Did you mean min_gap_m?
        vehicles.m3.min_gap > 2 | Did you mean vehicles.m3.min_gap_m?
        radio.pdr_at.110m > 0.9 | one of 0m, 25m, 50m
        radio.cbr < 0.6         | radio.cbr.m
        wall_s < 5              | no repeatable number
        min_gap_m > 2s          | no number of m
        min_gap_m > 2,5         | with a point
        1 < min_gap_m < 2       | one comparison
        """)
    void aBadRequirementSaysWhatIsWrong(String text, String complaint) {
        assertThatThrownBy(() -> Requirement.parse(text, "--require"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @CsvSource({
        "collisions == 0, true",
        "collisions < 2, false",
        "collisions == 2, false",
        "collisions > 1, false",
        "min_gap_m > 2, true",
        "min_gap_m < 0, false",
        "rms_accel_mps2 < 0, false"
    })
    void aRunIsGivenUpOnlyWhenNothingCanSaveIt(String text, boolean lost) {
        assertThat(Requirement.parse(text, "--require").lostWith(1, 1.5)).isEqualTo(lost);
    }
}
