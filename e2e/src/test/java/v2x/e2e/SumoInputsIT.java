package v2x.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import v2x.cli.CommandTest;
import v2x.testing.Needs;
import v2x.testing.Results;

/** SUMO runs networks in the forms that users have, and the bundled ones. */
class SumoInputsIT extends CommandTest {
    @BeforeEach
    void needsSumo() {
        Needs.program("sumo");
    }

    private static void gzip(Path file, String text) throws IOException {
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(UTF_8));
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    private static Stream<String> nodes(Results results) {
        return results.table("trajectories.csv").stream()
                .map(row -> row.text("vehicle"))
                .distinct();
    }

    @Test
    void aGzippedNetworkWithTripsAndAParkingBusRunsFromAFolderWithSpacesAndRepeatsWithoutIt() throws IOException {
        Path maps = scratch.resolve("my maps, 100% mine");
        assertThat(v2x("init", "--sumo", "bundled:merge.sumocfg", maps.toString())
                        .status())
                .isZero();
        Path town = Files.createDirectory(maps.resolve("old town"));
        gzip(town.resolve("the map.net.xml.gz"), Files.readString(maps.resolve("merge.net.xml")));
        Files.writeString(maps.resolve("types.xml"), """
            <routes>
              <vType id="bus" vClass="bus"/>
              <vTypeDistribution id="private"><vType id="small" length="3"/></vTypeDistribution>
            </routes>""");
        gzip(town.resolve("trips.xml.gz"), """
            <routes>
              <include href="../types.xml"/>
              <trip id="line#1" type="bus" depart="0" from="main" to="exit" departPos="20">
                <stop busStop="market" duration="3" parking="true"/>
              </trip>
              <trip id="car" type="private" depart="1" from="ramp" to="exit"/>
            </routes>""");
        Files.writeString(town.resolve("stops.xml"), """
            <additional>
              <busStop id="market" lane="main_0" startPos="20" endPos="40"/>
              <edgeData id="edges" file="counts/edges.xml"/>
            </additional>""");
        Path config = Files.writeString(town.resolve("old town.sumocfg"), """
            <configuration>
              <net-file value="the%20map.net.xml.gz"/><route-files value="trips.xml.gz"/>
              <additional-files value="stops.xml"/><stop-output value="stops out.xml"/>
            </configuration>""");
        Path scenario = scratch.resolve("study/town.yaml");
        Outcome init = v2x("init", "--sumo", config.toString(), scenario.toString());
        List<Path> before = filesIn(maps);

        Results run = local(
                scenario.toString(),
                "--set duration=20s --set road.nodes.1.vtype=bus,private --set road.nodes.1.controller=idm");

        assertThat(init.out()).containsPattern("bus +1 +0 +bus").contains("a mix of small");
        assertThat(nodes(run)).containsExactly("line_231", "car");
        assertThat(run.text("sumo/stops out.xml")).contains("busStop=\"market\"", "parking=\"1\"");
        assertThat(run.at("line_231", 20).number("x_m"))
                .as("the bus has left its stop")
                .isGreaterThan(60);
        assertThat(run.folder().resolve("sumo/counts/edges.xml")).exists();
        assertThat(filesIn(maps)).isEqualTo(before);

        Files.move(maps, scratch.resolve("gone"));
        assertThat(local(run.folder().toString(), "").digest()).isEqualTo(run.digest());
    }

    @Test
    void theBundledPlatoonsKeepTheirGapsWhileTheFirstLeaderBrakes() {
        Results run = local("sumo-motorway", "--set duration=10s --set events.1.at=2s");

        assertThat(run.figure("/collisions")).isZero();
        assertThat(run.at("a6", 5).number("speed_mps"))
                .as("3 s at 4 m/s2 from 27.8 m/s, less the lag")
                .isLessThan(20);
        assertThat(run.at("a6", 5).number("gap_m")).isBetween(4.0, 6.0);
        assertThat(run.links("state")).contains("b1>b6").doesNotContain("a1>b6");
    }

    @Test
    void theBundledMergeHasNodesFromBothApproachesThatTheirLawDrives() {
        Results run = local("sumo-merge", "--set duration=30s --set road.nodes.1.share=100%");

        assertThat(run.figure("/collisions")).isZero();
        assertThat(run.text("modes.csv")).containsPattern("main\\.\\d+,normal").containsPattern("ramp\\.\\d+,normal");
    }
}
