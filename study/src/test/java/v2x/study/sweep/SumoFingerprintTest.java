package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import v2x.core.scenario.SumoRoad;
import v2x.input.config.Draws;
import v2x.input.config.YamlValue;
import v2x.input.sumo.SumoFiles;
import v2x.testing.Scenarios;

class SumoFingerprintTest {
    @TempDir
    Path folder;

    private String fingerprint(int level, String appended) throws IOException {
        String scenario = "{duration: 5s, road: {type: sumo, config: '%s', nodes: [{share: 50%%}]}}";
        SumoRoad road = requireNonNull(SumoRoad.of(
                Scenarios.of(scenario.formatted("bundled:merge.sumocfg")).road()));
        Path file = folder.resolve("merge.sumocfg.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(level);
            for (Map.Entry<String, byte[]> input : SumoFiles.of(road).contents().entrySet()) {
                zip.putNextEntry(new ZipEntry(input.getKey()));
                zip.write(input.getValue());
                zip.write(appended.getBytes(UTF_8));
            }
        }
        var fingerprint = new SweepFingerprint(List.of());
        fingerprint.add(
                Scenarios.of(scenario.formatted(file)),
                new Draws(new YamlValue.Fields(new YamlValue.Location("", 0, ""), Map.of())));
        return fingerprint.finish().current();
    }

    @Test
    void itDependsOnSumosInputsAndNotOnHowTheyWereCompressed() throws IOException {
        assertThat(fingerprint(1, "")).isEqualTo(fingerprint(9, "")).isNotEqualTo(fingerprint(1, "\n"));
    }
}
