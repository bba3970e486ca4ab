package v2x.results.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.OtherTraffic;
import v2x.core.frame.Reception;
import v2x.core.node.Truth;
import v2x.core.road.MapPlace;
import v2x.core.scenario.Scenario;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.results.export.FcdExport;
import v2x.results.export.GeoJsonExport;
import v2x.results.export.SumoProjection;
import v2x.results.export.TrajectoryExport;
import v2x.results.files.RunRecorder;
import v2x.results.files.SavedRun;
import v2x.results.files.SummaryFile;
import v2x.testing.CornerNetwork;
import v2x.testing.Results;
import v2x.testing.Scenarios;
import v2x.testing.ScratchTest;

/** The files, exports and report of frames from a SUMO network. */
class SumoResultsTest extends ScratchTest {
    private static final String VEHICLES = """
        defaults: {speed: 10m/s, route: "-a#1 b"}
        vehicles: [{id: front, position: 130m}, {id: back, position: 50m}]
        """;

    /** Both drive at 10 m/s, one north and one east. As in a watched run, every frame has the other traffic. */
    private SavedRun record(String projection, String keys) throws IOException {
        Scenario scenario = CornerNetwork.scenario(scratch, projection, VEHICLES + keys);
        Path folder = Files.createDirectory(newFolder());
        var recorder = new RunRecorder(folder, scenario, Scenarios.CATALOGUE, "local", false);
        for (int border = 0; border <= 20; border++) {
            List<Reception> heard = border != 5
                    ? List.of()
                    : List.of(new Reception("front", "state", 4, 40, Reception.Outcome.DELIVERED, 41, 0, true));
            List<NodeReport> nodes = List.of(
                    report(scenario, 0, border, new MapPlace(100, 30 + border, Math.PI / 2, "b", 1), List.of()),
                    report(scenario, 1, border, new MapPlace(50 + border, 0, 0, "-a#1", 0), heard));
            var bus = new OtherTraffic.SumoVehicle("=bus,1", 80 + border, 3, 0, 10, 12, 2.5);
            recorder.add(new EmuMessage.Frame(
                            border, nodes, Collections.nCopies(2, null), List.of(), NodeChanges.NONE, List.of())
                    .withTraffic(new OtherTraffic(List.of(bus), Map.of())));
        }
        SummaryFile.write(folder, recorder.close(Ending.without(Status.FINISHED, null)));
        return SavedRun.read(folder, Scenarios.CATALOGUE);
    }

    private static NodeReport report(Scenario scenario, int slot, int border, MapPlace place, List<Reception> heard) {
        var start = scenario.vehicles().get(slot).startState(scenario.road());
        return new NodeReport(
                Truth.atStart(start.movedTo(start.positionM() + border).at(place)), heard, List.of(), 0);
    }

    private static String text(TrajectoryExport export) throws IOException {
        var out = new StringWriter();
        export.writeTo(out);
        return out.toString();
    }

    private static JsonNode firstPlace(SavedRun run) throws IOException {
        var export = new GeoJsonExport(run, SumoProjection.orOrigin(run.scenario(), "Give an origin.", warning -> {}));
        return Results.json(text(export)).at("/features/1/geometry/coordinates/0");
    }

    @Test
    void theTablesHoldEachNodesLaneAndAllTrafficOnceASecond() throws IOException {
        Path folder = record(CornerNetwork.UTM, "").folder();

        List<String> rows = Files.readAllLines(folder.resolve("trajectories.csv"));
        assertThat(rows.get(0)).endsWith(",edge,lane_index,map_heading_rad,length_m");
        assertThat(rows.get(1)).contains(",130,100,30,").contains(",b,1,1.570796,");
        List<String> snapshots = Files.readAllLines(folder.resolve("snapshots.csv"));
        assertThat(snapshots).hasSize(1 + 3 * 3).contains("1,%3Dbus%2C1,other,90,3,0,10,12,2.5,");
        assertThat(snapshots)
                .filteredOn(row -> row.endsWith(",front"))
                .singleElement()
                .asString()
                .startsWith("1,back,node,60,0,");
    }

    @Test
    void floatingCarDataNamesSumosLaneAndThePlaceOnIt() throws IOException {
        assertThat(text(new FcdExport(record("!", ""), null)))
                .containsPattern(
                        "id=\"front\" x=\"100\" y=\"30\" angle=\"0\" .* pos=\"30\" lane=\"b_1\" .* distance=\"130\"")
                .contains("pos=\"50\" lane=\"-a#1_0\"");
    }

    @Test
    void aPathLiesWhereTheProjectionPutsIt() throws IOException {
        // On the central meridian UTM shrinks by 0.9996, and a degree of the equator is 111,319.5 m.
        assertThat(firstPlace(record(CornerNetwork.UTM, "")).get(0).asDouble())
                .isCloseTo(9 + 50 / 0.9996 / 111_319.5, within(1e-8));
    }

    @Test
    void aNetworkWithoutAProjectionNeedsAnOrigin() throws IOException {
        SavedRun drawn = record("!", "");
        assertThat(Scenarios.refusal(() -> firstPlace(drawn))).contains("no place on the Earth", "Give an origin.");

        assertThat(firstPlace(record("!", "origin: {latitude: 0, longitude: 30}"))
                        .get(0)
                        .asDouble())
                .isCloseTo(30 + 50 / 111_319.5, within(1e-8));
    }

    @Test
    void aSnapshotOfAnUnknownKindIsRefusedAndNotLeftOut() throws IOException {
        SavedRun run = record("!", "");
        Path table = run.folder().resolve("snapshots.csv");
        Files.writeString(table, Files.readString(table).replace(",other,", ",Other,"));

        assertThat(Scenarios.refusal(() -> RunReport.write(run, () -> {}))).contains("snapshots.csv:4: kind is Other");
    }

    @Test
    void theReportMapsTheMomentWithALink() throws IOException {
        SavedRun run = record("!", "");

        RunReport.write(run, () -> {});

        assertThat(run.folder().resolve("report.html"))
                .content()
                .contains("The network at 1 s", "Around back at 1 s", "<title>link</title>", "<title>nodes</title>")
                .containsPattern("<div class=\"row\"><figure>.*<h2>Around back")
                .doesNotContain("NaN");
    }
}
