package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;
import v2x.cli.CommandTest;
import v2x.testing.Needs;
import v2x.testing.Results;

/** Against a real SUMO: its schema and tools take our export, and our leader takes its output. */
@Execution(ExecutionMode.CONCURRENT)
class SumoIT extends CommandTest {
    private static final Path SUMO_HOME = Path.of(System.getenv().getOrDefault("SUMO_HOME", "/usr/share/sumo"));

    private static Path installed(String name) {
        Needs.that(
                Files.exists(SUMO_HOME.resolve(name)), "SUMO and its tools are not installed, or SUMO_HOME is not set");
        return SUMO_HOME.resolve(name);
    }

    private void run(String flags, String... command) {
        new Started(scratch, Map.of("SUMO_HOME", SUMO_HOME.toString()), List.of(words(flags, command))).succeeds();
    }

    private void tool(String name, String flags) {
        run(flags, Needs.program("python3"), installed("tools/" + name).toString());
    }

    /** The rows of an FCD file, as SUMO's own converter reads them. */
    private List<Results.Line> rows(String file) {
        tool("xml/xml2csv.py", file + " --separator , --output rows.csv");
        return new Results(scratch).table("rows.csv");
    }

    private String export(Results run, String name, String flags) throws IOException {
        Outcome outcome = v2x(words(
                flags,
                "export",
                run.folder().toString(),
                "--out",
                scratch.resolve(name).toString()));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return Files.readString(scratch.resolve(name));
    }

    @Test
    void ourExportValidatesAgainstSumosSchemaAndIsReadByItsTools() throws IOException, SAXException {
        SchemaFactory schemas = SchemaFactory.newDefaultInstance();
        schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Validator validator =
                schemas.newSchema(installed("data/xsd/fcd_file.xsd").toFile()).newValidator();
        Results merge = local("mlt-merge", "--set duration=10s");
        String fcd = export(merge, "merge.xml", "--format fcd");

        for (String text : List.of(fcd, export(merge, "geo.xml", "--format fcd-geo --origin 48.2,11.6"))) {
            validator.validate(new StreamSource(new StringReader(text)));
        }
        assertThatThrownBy(() ->
                        validator.validate(new StreamSource(new StringReader(fcd.replace(" pos=\"", " pos=\"-")))))
                .isInstanceOf(SAXException.class);

        List<Results.Line> ours = merge.table("trajectories.csv");
        List<Results.Line> theirs = rows("merge.xml");
        assertThat(theirs).hasSameSizeAs(ours).hasSize(12 * 101);
        for (int i = 0; i < ours.size(); i++) {
            assertThat(theirs.get(i).text("vehicle_id")).isEqualTo(ours.get(i).text("vehicle"));
            for (var column : Map.of(
                            "timestep_time",
                            "time_s",
                            "vehicle_x",
                            "x_m",
                            "vehicle_y",
                            "y_m",
                            "vehicle_speed",
                            "speed_mps")
                    .entrySet()) {
                assertThat(theirs.get(i).number(column.getKey()))
                        .isCloseTo(ours.get(i).number(column.getValue()), within(0.001));
            }
        }
        tool("traceExporter.py", "--fcd-input merge.xml --ns2mobility-output merge.tcl");
        tool("traceExporter.py", "--fcd-input geo.xml --gpx-output merge.gpx");
        assertThat(Files.readString(scratch.resolve("merge.tcl"))).contains("$node_(11) setdest");
        assertThat(Files.readString(scratch.resolve("merge.gpx")).split("<trkpt lon=\"11\\.[56]", -1))
                .hasSize(1 + ours.size());
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 0.05"})
    void aLeaderFollowsACarThatSumoDroveToAStopAndOn(boolean ballistic, double halfStepS) {
        run(
                "--grid --grid.x-number 3 --grid.y-number 1 --grid.length 400 --no-internal-links --output-file"
                        + " road.xml",
                Needs.program("netgenerate"));
        file("cars.xml", """
            <routes>
              <route id="through" edges="A0B0 B0C0"/>
              <vehicle id="bus" route="through" depart="0"><stop lane="A0B0_0" endPos="250" duration="15"/></vehicle>
              <vehicle id="car" route="through" depart="4"/>
            </routes>
            """);
        run(
                "--net-file road.xml --route-files cars.xml --step-length 0.1 --end 54.05 --precision 4"
                        + " --xml-validation never --fcd-output sumo.xml.gz --step-method.ballistic " + ballistic,
                Needs.program("sumo"));
        List<Results.Line> sumo = rows("sumo.xml.gz").stream()
                .filter(row -> row.text("vehicle_id").equals("car"))
                .toList();

        Results ours = local(file("follow.yaml", """
            duration: 50s
            vehicles:
              - {id: leader, controller: {type: trace, file: sumo.xml.gz, vehicle: car}}
              - {id: follower, position: -10m, controller: acc}
            """), "");

        List<Results.Line> leader = ours.track("leader");
        assertThat(leader).hasSameSizeAs(sumo);
        List<Double> speedsMps =
                sumo.stream().skip(100).map(row -> row.number("vehicle_speed")).toList();
        assertThat(speedsMps).anyMatch(speed -> speed < 1).anyMatch(speed -> speed > 10);
        for (int i = 0; i < sumo.size(); i++) {
            double speedMps = sumo.get(i).number("vehicle_speed");
            double drivenM = sumo.get(i).number("vehicle_x") - sumo.get(0).number("vehicle_x");
            assertThat(leader.get(i).number("speed_mps")).isCloseTo(speedMps, within(1e-4));
            // SUMO's default method holds each new speed for the whole step before it.
            assertThat(leader.get(i).number("position_m")).isCloseTo(drivenM - halfStepS * speedMps, within(0.005));
        }
        assertThat(ours.figure("/collisions")).isZero();
    }
}
