package v2x.results.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.earth.Origin;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;
import v2x.input.scenario.LocalFiles;
import v2x.input.trace.TraceReport;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.results.files.RunRecorder;
import v2x.results.files.SavedRun;
import v2x.results.files.SummaryFile;
import v2x.testing.Results;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

class ExportTest extends ScratchTest {
    /** The ramp car starts a quarter of a circle before the merge, so it points to the left of the main line. */
    private static final Scenario NORTH = Scenarios.of("""
    duration: 10s
    origin: {latitude: 0, longitude: 30 W, heading: 0}
    road: {type: on-ramp, merge_at: 0m, radius: 200m}
    defaults: {speed: 10m/s}
    vehicles: [{id: größe}, {id: r, lane: ramp, position: -400m}, {id: brief, position: -50m}]
    """);

    private SavedRun saved;

    /** Every vehicle holds its speed, and brief is gone after the first frame. */
    @BeforeEach
    void recordTheRun() throws IOException {
        Path folder = Files.createDirectory(newFolder());
        var recorder = new RunRecorder(folder, NORTH, Scenarios.CATALOGUE, "local", false);
        for (int border = 0; border <= 100; border++) {
            var nodes = new ArrayList<NodeReport>();
            for (VehicleSpec vehicle : NORTH.vehicles()) {
                VehicleState state = vehicle.startState(NORTH.road()).movedTo(vehicle.positionM() + border);
                boolean gone = border > 0 && vehicle.id().equals("brief");
                nodes.add(new NodeReport(gone ? null : Truth.atStart(state), List.of(), List.of(), 0));
            }
            recorder.add(new EmuMessage.Frame(
                    border, nodes, Collections.nCopies(3, null), List.of(), NodeChanges.NONE, List.of()));
        }
        SummaryFile.write(folder, recorder.close(Ending.without(Status.FINISHED, null)));
        saved = SavedRun.read(folder, Scenarios.CATALOGUE);
    }

    private TrajectoryExport fcd(Origin origin) {
        return new FcdExport(saved, origin);
    }

    private TrajectoryExport geoJson() {
        return new GeoJsonExport(saved, saved.scenario().origin());
    }

    private static String text(TrajectoryExport export) throws IOException {
        var out = new StringWriter();
        export.writeTo(out);
        return out.toString();
    }

    @Test
    void aPathLiesWhereTheOriginPutsIt() throws IOException {
        JsonNode features = Results.json(text(geoJson())).get("features");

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
    void anglesAreClockwiseFromNorth() throws IOException {
        assertThat(text(fcd(null)))
                .containsPattern("id=\"größe\" [^>]* angle=\"90\"")
                .containsPattern("id=\"r\" [^>]* angle=\"0\"");
        assertThat(text(fcd(saved.scenario().origin()))).containsPattern("id=\"r\" [^>]* angle=\"270\"");
    }

    @Test
    void ourOwnExportDrivesATrace() throws IOException {
        Path packed = scratch.resolve("run.xml.gz");
        fcd(null).save(packed);

        try (var in = new GZIPInputStream(Files.newInputStream(packed))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(text(fcd(null)));
        }
        assertThat(((Number) TraceReport.describe(
                                        LocalFiles.data(packed, "run.xml.gz", "run.xml.gz"),
                                        TraceOptions.NONE.with(TraceOption.VEHICLE, "größe"))
                                .get("distance_m"))
                        .doubleValue())
                .isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"'(?m)^5,r,.*', '5,r'", "'(?m)^5,r,', 'five,r,'", "x_m, east"})
    void aDamagedTableLeavesTheOldFileAsItWas(String pattern, String damage) throws IOException {
        Files.writeString(
                saved.folder().resolve("trajectories.csv"),
                new Results(saved.folder()).text("trajectories.csv").replaceFirst(pattern, damage));
        Path out =
                Files.writeString(Files.createDirectory(scratch.resolve("maps")).resolve("old.json"), "old");

        assertThat(Scenarios.refusal(() -> geoJson().save(out))).containsPattern("trajectories.csv:\\d+: ");
        assertThat(out).hasContent("old");
        assertThat(out.getParent().toFile().list()).containsExactly("old.json");
    }
}
