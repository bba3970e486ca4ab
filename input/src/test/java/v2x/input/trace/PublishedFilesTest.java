package v2x.input.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TraceOptions;

/** Published recordings, which the repository does not hold. Each tolerance is half of the figure's last digit. */
class PublishedFilesTest {
    private static Map<String, Object> describe(String file, byte[] bytes, String column, String unit) {
        return TraceReport.describe(new DataFile(file, file, bytes), TraceOptions.of(column, unit));
    }

    static byte[] bytes(String file) throws IOException {
        String folder = System.getenv("V2X_SHARED");
        assumeTrue(
                folder != null && !folder.isBlank(),
                "the published recordings are not in the repository; set V2X_SHARED to the folder that holds data/");
        // Tests run in the module's folder, but a relative path is meant from the repository's root.
        return Files.readAllBytes(Path.of("..").resolve(folder).resolve("data").resolve(file));
    }

    @ParameterizedTest
    @CsvSource({
        "fastsim_hwfet.csv,,, 766, 765, 26.778, 16506.8",
        "fastsim_us06.csv,,, 601, 600, 35.897, 12887.6",
        "fastsim_udds.csv,,, 1370, 1369, 25.348, 11990.4",
        "fastsim_wltc_3b.csv,,, 1801, 1800, 36.472, 23266.3",
        "fastsim_tsdc_trip_42648.csv,,, 301, 300, 19.542, 3414.8",
        "epa_uddscol.txt,,, 1370, 1369, 25.347, 11990.2",
        "epa_hwycol_no_header.txt,, mph, 766, 765, 26.778, 16506.5",
        "carculator_car.csv, WLTC, km/h, 1801, 1800, 36.472, 23262.4",
        "carculator_car.csv, NEDC, km/h, 1201, 1200, 33.333, 10931.4",
        "carculator_car.csv, CADC Motorway, km/h, 1068, 1067, 41.778, 29545.0",
        "openacc_zalazone_dynamic_part26.csv, Speed1, m/s, 508, 50.7, 8.310, 411.0",
        "openacc_zalazone_dynamic_part26.csv, Speed2, m/s, 508, 50.7, 9.082, 408.0"
    })
    void aDriveCycleGivesItsKnownFigures(
            String file, String column, String unit, int rows, double durationS, double maxSpeedMps, double distanceM)
            throws IOException {
        Map<String, Object> report = describe(file, bytes("speed/" + file), column, unit);

        assertThat(report).containsEntry("kind", "speed").containsEntry("rows", rows);
        assertThat((double) report.get("duration_s")).isCloseTo(durationS, within(0.05));
        assertThat((double) report.get("max_speed_mps")).isCloseTo(maxSpeedMps, within(0.0005));
        assertThat((double) report.get("distance_m")).isCloseTo(distanceM, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "cicv5g_arterial_n8_v80_run01.txt, 901, 49.6, 20.31, 0",
        "cicv5g_arterial_n78_v70_run01.txt, 950, 54.8, 19.62, 0",
        "cicv5g_south_n8_v10_04.txt, 1219, 67.7, 1055.70, 0",
        "ping_linux.txt, 20, 19.1, 33.67, 0.05",
        "ping6_linux_timestamps.txt, 20, 19.2, 44.93, 0.25"
    })
    void aNetworkLogGivesItsKnownFigures(String file, int rows, double durationS, double meanDelayMs, double loss)
            throws IOException {
        Map<String, Object> report = describe(file, bytes("network/" + file), null, null);

        assertThat(report)
                .containsEntry("kind", "network")
                .containsEntry("rows", rows)
                .containsEntry("loss", loss);
        assertThat((double) report.get("duration_s")).isCloseTo(durationS, within(0.05));
        assertThat((double) report.get("mean_delay_ms")).isCloseTo(meanDelayMs, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "speed/epa_hwycol_no_header.txt,,, --unit",
        "speed/carculator_car.csv,,, --column",
        "speed/carculator_car.csv, WLTC,, --unit",
        "speed/openacc_zalazone_dynamic_part26.csv,,, --column",
        "speed/openacc_zalazone_dynamic_part26.csv, Speed1,, --unit",
        "network/psu_cv2x_outer_lane1.csv,,, --column",
        "network/psu_cv2x_outer_lane1.csv, timediff, s, running clock"
    })
    void aFileThatLeavesAChoiceOpenIsRefused(String file, String column, String unit, String cause) throws IOException {
        byte[] bytes = bytes(file);

        assertThatThrownBy(() -> describe(file, bytes, column, unit))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
