package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

class ExportTest extends CommandTest {
    private Results run;

    /** The ramp car starts a quarter of a circle before the merge, so it points to the left of the main line. */
    @BeforeEach
    void drive() {
        run = local(file("north.yaml", """
            duration: 10s
            origin: {latitude: 0, longitude: 30 W, heading: 0}
            road: {type: on-ramp, merge_at: 0m, radius: 200m}
            defaults: {speed: 10m/s}
            vehicles: [{id: größe}, {id: r, lane: ramp, position: -400m}, {id: brief, position: -50m}]
            events: [{at: 50ms, vehicle: brief, action: leave}]
            """), "");
    }

    private Outcome export(String flags, Path out) {
        return v2x(words(flags, "export", run.folder().toString(), "--out", out.toString()));
    }

    private String printed(String flags) {
        return v2x(words(flags, "export", run.folder().toString())).out();
    }

    @Test
    void aPathLiesWhereTheOriginPutsIt() {
        JsonNode features = Results.json(printed("--format geojson")).get("features");

        assertThat(features.findValuesAsText("vehicle")).containsExactly("brief", "größe", "r");
        assertThat(features.at("/0/geometry/type").asText()).isEqualTo("Point");
        assertThat(features.at("/1/properties/times_s/100").asDouble()).isEqualTo(10);
        // At the equator a degree of latitude is 110,574.3 m.
        assertThat(features.at("/1/geometry/coordinates/100/0").asDouble()).isEqualTo(-30);
        assertThat(features.at("/1/geometry/coordinates/100/1").asDouble()).isCloseTo(100 / 110_574.3, within(1e-8));
        assertThat(features.at("/2/geometry/coordinates/0/0").asDouble())
                .as("the ramp is on the right")
                .isGreaterThan(-30);
    }

    @Test
    void anglesAreClockwiseFromNorth() {
        assertThat(printed("--format fcd"))
                .containsPattern("id=\"größe\" [^>]* angle=\"90\"")
                .containsPattern("id=\"r\" [^>]* angle=\"0\"");
        assertThat(printed("--format fcd-geo")).containsPattern("id=\"r\" [^>]* angle=\"270\"");
    }

    @Test
    void ourOwnExportDrivesATrace() throws IOException {
        Path packed = scratch.resolve("run.xml.gz");
        export("--format fcd", packed);

        try (var in = new GZIPInputStream(Files.newInputStream(packed))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(printed("--format fcd"));
        }
        assertThat(Results.json(v2x("trace", packed.toString(), "--vehicle", "größe")
                                .out())
                        .get("distance_m")
                        .asDouble())
                .isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --format kml                    | new.xml          | must be fcd or fcd-geo or geojson
        --format geojson --origin 95,1  | new.xml          | latitude is 95, but must be at most 85deg
        --format geojson --origin 48.2  | new.xml          | must be latitude, longitude
        --format fcd                    | no/such.xml      | there is no folder
        --format fcd                    | ../north.yaml    | replace it with --force
        --format fcd --force            | trajectories.csv | is a part of the run
        --format fcd --force            | .                | which is no file
        """)
    void aMistakeIsRefusedWithItsFix(String flags, String out, String message) {
        Outcome outcome = export(flags, run.folder().resolve(out));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"'(?m)^5,r,.*', '5,r'", "'(?m)^5,r,', 'five,r,'", "x_m, east"})
    void aDamagedTableLeavesTheOldFileAsItWas(String pattern, String damage) throws IOException {
        Files.writeString(
                run.folder().resolve("trajectories.csv"),
                run.text("trajectories.csv").replaceFirst(pattern, damage));
        Path out =
                Files.writeString(Files.createDirectory(scratch.resolve("maps")).resolve("old.json"), "old");

        Outcome outcome = export("--format geojson --force", out);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).containsPattern("trajectories.csv:\\d+: ");
        assertThat(out).hasContent("old");
        assertThat(out.getParent().toFile().list()).containsExactly("old.json");
    }
}
