package v2x.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.config.DataFile;
import v2x.core.trace.TraceOptions;

class TraceReportTest {
    private static Map<String, Object> describe(String text, String column, String unit) {
        return TraceReport.describe(
                new DataFile("f.csv", "f.csv", text.getBytes(UTF_8)), TraceOptions.of(column, unit));
    }

    @Test
    void aSpeedReportListsItsChoicesAndFiguresInOrder() {
        assertThat(describe("time_ms,speed_kmh\n0,0\n10000,72", null, null))
                .containsExactly(
                        entry("kind", "speed"),
                        entry("rows", 2),
                        entry("duration_s", 10.0),
                        entry("time_column", "time_ms"),
                        entry("time_unit", "ms"),
                        entry("column", "speed_kmh"),
                        entry("unit", "km/h"),
                        entry("max_speed_mps", 20.0),
                        entry("distance_m", 100.0),
                        entry("notes", List.of()));
    }

    @Test
    void aLogOfBothKindsIsANetworkTraceUntilTheSpeedIsAskedFor() {
        String log = "time_s,delay_ms,speed_mps\n0,10,5\n1,,5";

        assertThat(describe(log, null, null)).contains(entry("mean_delay_ms", 10.0), entry("loss", 0.5));
        assertThat(describe(log, null, null).get("notes")).asString().contains("speed_mps", "--column");
        assertThat(describe(log, "speed", null)).containsEntry("distance_m", 5.0);
    }

    @Test
    void theUnitDecidesTheKindOfATableWithoutAHeader() {
        String table = "0 10\n1 20";

        assertThat(describe(table, null, "mph")).containsEntry("kind", "speed");
        assertThat(describe(table, null, "ms")).containsEntry("kind", "network");
        assertThatThrownBy(() -> describe(table, null, null)).hasMessageContaining("--unit");
    }

    @Test
    void aTraceWithoutAnArrivalHasNoMeanDelay() {
        assertThat(describe("Request timeout for icmp_seq 0", null, null))
                .containsEntry("loss", 1.0)
                .doesNotContainKey("mean_delay_ms");
    }

    @Test
    void aTurkishLocaleDoesNotHideCapitalHeaders() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(describe("TIME (MIN),VELOCITY (MPS)\n0,1.5\n1,1.5", null, null))
                    .containsEntry("distance_m", 90.0);
        } finally {
            Locale.setDefault(before);
        }
    }
}
