package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.testing.Results;

class ExportCommandTest extends CommandTest {
    private Results run;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --format kml                    | new.xml          | must be fcd or fcd-geo or geojson
        --format geojson --origin 95,1  | new.xml          | latitude is 95, but must be at most 85deg
        --format geojson --origin 48.2  | new.xml          | must be latitude, longitude
        --format fcd                    | no/such.xml      | there is no folder
        --format fcd                    | ../north.yaml    | replace it with --force
        --format fcd --force            | trajectories.csv | is a part of the run
        --format fcd --force            | .                | which is no file
            --force                         | new.xml          | say what to write
            --format fcd --from 1s          | new.xml          | is only for --format gif
            --from 10s                      | new.gif          | The run ends at 10 s
            --from 3s --to 2s               | new.gif          | nothing to show from 3 s to 2 s
            --to 10s --from 0s --speed 0.1  | new.gif          | would play for 100 s, and the limit is 60 s
            --width 5000                    | new.gif          | from 320 to 1920
            --follow brief --from 1s        | new.gif          | not on the road from 1 s to 10 s
            --label a --label b             | new.gif          | once for each run
        """)
    void aMistakeIsRefusedWithItsFix(String flags, String out, String message) {
        Outcome outcome = export(flags, run.folder().resolve(out));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void eachFormatGoesToStandardOutputOrToAFile() {
        Path file = scratch.resolve("run.xml");

        assertThat(printed("--format geojson")).contains("FeatureCollection");
        assertThat(printed("--format fcd-geo")).contains("x=\"-30");
        assertThat(export("--format fcd", file).status()).isZero();
        assertThat(file).content(UTF_8).contains("größe").isEqualTo(printed("--format fcd"));
    }
}
