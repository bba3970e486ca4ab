package v2x.input.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static v2x.testing.Scenarios.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.config.DataFile;
import v2x.input.config.YamlValue;
import v2x.input.scenario.LocalFiles;

class SumoFilesTest {
    private static final String NETWORK = """
        <net><edge id="a"><lane id="a_0" index="0" speed="10" length="90" shape="0,1 100,1,7"/></edge></net>""";

    @TempDir
    Path scratch;

    @BeforeEach
    void writeNetwork() throws IOException {
        write("my city/a.net.xml", NETWORK);
    }

    private Path write(String name, String text) throws IOException {
        Path file = scratch.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(file, text);
    }

    private DataFile packed(String options) throws IOException {
        write(
                "my city/a.sumocfg",
                "<configuration>\n<input><n v='a.net.xml'/></input>\n" + options + "</configuration>");
        return new LocalFiles(scratch).load("my city/a.sumocfg", new YamlValue.Location("test.yaml", 1, "road.config"));
    }

    private List<String> filesIn(String folder) throws IOException {
        Path root = scratch.resolve(folder);
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .toList();
        }
    }

    /** As another process gets it. */
    private static SumoFiles reopened(DataFile zip) {
        return SumoFiles.of(new DataFile("copy.zip", "copy.zip", zip.bytes()));
    }

    @Test
    void inputsFromAnywhereAreCopiedIntoOneFolderAndNamedThere() throws IOException {
        Path types = write("common/types.xml", "<additional><vType id='van' vClass='delivery'/></additional>");
        write(
                "my city/demand/cars 1.rou.xml",
                "<routes><include href='" + types + "'/><trip id='t' type='van'/></routes>");
        write("common/stops.xml", "<additional><e1Detector id='d' file='out (new)/loops.xml'/></additional>");

        DataFile zip = packed("<route-files>demand/cars%201.rou.xml</route-files><a value='..\\common\\stops.xml'/>"
                + "<gui-settings-file value='missing.xml'/><remote-port value='1'/>");
        Path config = reopened(zip).unpack(scratch.resolve("run"));

        assertThat(filesIn("run"))
                .containsExactlyInAnyOrder(
                        "a.sumocfg",
                        "a.net.xml",
                        "demand/cars 1.rou.xml",
                        "outside-1/types.xml",
                        "outside-1/stops.xml");
        assertThat(config).content().contains("\"outside-1/stops.xml\"").doesNotContain("missing", "port");
        assertThat(scratch.resolve("run/demand/cars 1.rou.xml")).content().contains("\"../outside-1/types.xml\"");
        assertThat(scratch.resolve("run/outside-1/out (new)")).isDirectory();
        assertThat(reopened(zip).demand().types())
                .containsExactly(new SumoDemand.SumoType("van", "delivery", List.of(), 1, 0));
    }

    @Test
    void equalInputsGiveAnEqualZipAndAnyEditAnother() throws IOException {
        byte[] first = packed("").bytes();
        Files.setLastModifiedTime(scratch.resolve("my city/a.net.xml"), FileTime.fromMillis(0));
        assertThat(packed("").bytes()).isEqualTo(first);

        write("my city/a.net.xml", NETWORK.replace("90", "91"));
        assertThat(packed("").bytes()).isNotEqualTo(first);
    }

    @Test
    void aGzippedNetworkIsRead() throws IOException {
        try (var out = new GZIPOutputStream(Files.newOutputStream(scratch.resolve("my city/a.net.xml.gz")))) {
            out.write(NETWORK.getBytes(UTF_8));
        }

        SumoNetwork network = SumoNetwork.of(packed("<net-file value='a.net.xml.gz'/>"));

        assertThat(network.lanes().values()).singleElement().satisfies(lane -> {
            assertThat(lane.lengthM()).isEqualTo(90);
            assertThat(lane.widthM()).isEqualTo(3.2);
        });
        assertThat(network.bounds()).isEqualTo(new SumoNetwork.MapBounds(0, 1, 100, 1));
        assertThat(network.projected()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        <fcd-output value='../fcd.xml'/>              | outside the run's folder
        <fcd-output value='../my city/fcd.xml'/>      | outside the run's folder
        <tripinfo value='/tmp/trips.xml'/>            | outside the run's folder
        <log value='~/log.txt'/>                      | outside the run's folder
        <summary value='${HOME}/summary.xml'/>        | outside the run's folder
        <summary value='%2E%2E/summary.xml'/>         | outside the run's folder
        <device.ssm.file value='C:\\ssm.xml'/>        | outside the run's folder
        <output-prefix value='../'/>                  | run's folder
        <netstate-dump value='localhost:9000'/>       | sent to a host
        <mesosim value='true'/>                       | mesoscopic
        <lateral-resolution value='0.8'/>             | sublane
        <load-state value='state.xml'/>               | saved state
        <num-clients value='2'/>                      | further clients
        """)
    void anOptionThatARunCannotHaveIsRefusedAtItsLineAndNothingIsWritten(String option, String why) throws IOException {
        DataFile zip = packed(option);

        assertThat(refusal(() -> SumoFiles.of(zip).unpack(scratch.resolve("run"))))
                .contains("a.sumocfg:3: ", why);
        assertThat(reopened(zip).objections()).isNotEmpty();
        assertThat(scratch.resolve("run")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<edgeData id='e' file='../../e.xml'/>",
                "<timedEvent dest='../../e.xml'/>",
                "<calibrator output='../../e.xml'/>",
                "<vType id='v'><param key='device.ssm.file' value='../e.xml'/></vType>",
                "<tlLogic><param key='file' value='../../e.xml'/></tlLogic>"
            })
    void soIsAnOutputInAnIncludedFile(String element) throws IOException {
        write(
                "my city/a.add.xml",
                "<additional><edgeData edgesFile='sub/b.xml'/><include href='sub/b.xml'/></additional>");
        write("my city/sub/b.xml", "<additional>\n" + element + "</additional>");

        assertThat(SumoFiles.of(packed("<additional-files value='a.add.xml'/>")).objections())
                .singleElement()
                .asString()
                .contains("b.xml:2: ", "outside the run's folder");
    }

    @Test
    void outputsThatStayInsideOrGoNowhereAreAccepted() throws IOException {
        write(
                "my city/sub/b.xml",
                "<a><edgeData file='../e.xml'/><e1Detector file='/dev/null'/><e2Detector file='NUL'/></a>");

        assertThat(SumoFiles.of(packed("<a value='sub/b.xml'/><mesosim value='false'/><num-clients value='1'/>"
                                + "<fcd-output value='out/${LOCALTIME}.xml'/><lateral-resolution value='-1'/>"))
                        .objections())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ""                                                | b.xml is empty
        id,depart                                         | b.xml is not XML
        <routes><trip id='t'                              | b.xml:1: the XML is broken or cut short
        <routes><include href='b.xml'/></routes>          | b.xml:1: b.xml includes itself
        <routes><include href='c.xml'/></routes>          | b.xml:1: there is no file c.xml
        <!DOCTYPE r [<!ENTITY e SYSTEM 'c.xml'>]><r/>     | DOCTYPE
        """)
    void aBrokenInputIsNamed(String text, String why) throws IOException {
        write("my city/b.xml", text);

        assertThat(refusal(() -> packed("<route-files value='b.xml'/>"))).contains(why);
    }

    @Test
    void aZipYieldsNoFileFromOutsideItself() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var entry : Map.of("a.sumocfg", "<c><n v='../a.net.xml'/></c>", "../a.net.xml", NETWORK)
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }

        assertThat(refusal(() -> SumoFiles.of(new DataFile("a.zip", "a.zip", bytes.toByteArray()))))
                .contains("there is no file ../a.net.xml");
    }

    @Test
    void typesAreCountedAndADistributionStandsForItsMembers() throws IOException {
        write("my city/b.xml", """
            <routes>
              <vTypeDistribution id="private"><vType id="small"/><vType id="large"/></vTypeDistribution>
              <flow id="f" type="private" begin="1:00:05"/><vehicle id="v" depart="triggered"/>
            </routes>""");

        SumoDemand demand = SumoFiles.of(packed("<r value='b.xml'/>")).demand();

        assertThat(demand.types())
                .contains(
                        new SumoDemand.SumoType("private", "", List.of("small", "large"), 0, 1),
                        new SumoDemand.SumoType(SumoDemand.DEFAULT_TYPE, "passenger", List.of(), 1, 0));
        assertThat(demand.fitsType("priv*", "large")).isTrue();
        assertThat(demand.fitsType("priv*", SumoDemand.DEFAULT_TYPE)).isFalse();
        assertThat(demand.firstDepartureS()).isEqualTo(3605);
        assertThat(Stream.of("v", "f.12", "f", "g.1").filter(demand::gives)).containsExactly("v", "f.12");
    }
}
