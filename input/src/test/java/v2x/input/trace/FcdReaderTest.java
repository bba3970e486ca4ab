package v2x.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;
import v2x.input.scenario.LocalFiles;

class FcdReaderTest {
    private static final String TWO_CARS = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- <vehicle id="in a comment"/> -->
        <fcd-export>
          <timestep time="00:00:59.00"><vehicle id="first" speed="9"/></timestep>
          <timestep time="00:01:00.00"><vehicle id="first" speed="9"/><vehicle id="ü&amp;1" speed="2.00"/></timestep>
          <timestep time="00:01:01.00"><person id="ü&amp;1" speed="1"/><vehicle speed="4.00" id="ü&amp;1"/></timestep>
          <timestep time="00:01:02.00"/>
          <timestep time="00:01:03.00"><vehicle id="ü&amp;1" speed="8.00"/></timestep>
        </fcd-export>
        """;

    @TempDir
    Path folder;

    private static SpeedTrace read(byte[] bytes, String vehicle) {
        return SpeedTrace.read(
                new DataFile("f.xml", "f.xml", bytes), TraceOptions.NONE.with(TraceOption.VEHICLE, vehicle));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "ISO-8859-1"})
    void oneVehiclesSpeedsCountFromItsFirstTimestep(String charset) throws IOException {
        byte[] bytes = TWO_CARS.replace("UTF-8", charset).getBytes(charset);

        for (byte[] saved : new byte[][] {bytes, gzip(bytes)}) {
            SpeedTrace trace = read(saved, "ü&1");

            assertThat(trace.durationS()).isEqualTo(3);
            assertThat(trace.speedMps(0.5)).isEqualTo(3);
            assertThat(trace.speedMps(2)).isEqualTo(6);
            assertThat(trace.notes()).singleElement().asString().contains("off the road (line 8)");
        }
    }

    @Test
    void aByteOrderMarkAndBlankLinesMayComeFirst() {
        assertThat(read(("\uFEFF\r\n" + TWO_CARS).getBytes(UTF_8), "first").distanceM())
                .isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        speed="9"   | speed="9"    |       | it holds the vehicles 'first', 'ü&1'. Choose one with
        speed="9"   | speed="9"    | frist | Did you mean first?
        speed="9"   | speed="-9"   | first | f.xml:4: speed is -9.0, but must not be negative
        speed="9"   | speed="NaN"  | first | f.xml:4: speed is 'NaN'
        speed="9"   | x="9"        | first | Add speed to SUMO's --fcd-output.attributes
        00:01:02.00 | 5            | first | f.xml:7: the time goes back
        00:01:02.00 | 1:1:1:1:1    | first | f.xml:7: time is '1:1:1:1:1'
        ü&amp;1     | first        | first | f.xml:5: vehicle 'first' must stand once in each timestep
        fcd-export> | routes>      | first | f.xml:3: this XML holds 'routes'
        </fcd-export> | <timest    | first | the XML is broken or cut short
        """)
    void aFaultyFileIsRefusedWithTheCause(String good, String bad, String vehicle, String message) {
        assertThatThrownBy(() -> read(TWO_CARS.replace(good, bad).getBytes(UTF_8), vehicle))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anArchiveThatIsCutShortIsRefused() throws IOException {
        byte[] whole = gzip(TWO_CARS.getBytes(UTF_8));

        // The last ten bytes hold only the end marker, the checksum and the size.
        for (int length = 2; length < whole.length - 10; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut, "first")).as(length + " bytes").isInstanceOf(InputException.class);
        }
    }

    @Test
    void nothingThatTheFileNamesIsOpened() throws IOException {
        Path step = Files.writeString(
                folder.resolve("step.xml"), "<timestep time='0'><vehicle id='a' speed='7'/></timestep>");
        Path brokenDtd = Files.writeString(folder.resolve("broken.dtd"), "<!this would stop a parser that read it");
        String entity = "<!DOCTYPE fcd-export [<!ENTITY step SYSTEM '%s'>]><fcd-export>&step;</fcd-export>"
                .formatted(step.toUri());
        String dtd = "<!DOCTYPE fcd-export SYSTEM '%s'><fcd-export>%s</fcd-export>"
                .formatted(brokenDtd.toUri(), Files.readString(step));

        assertThatThrownBy(() -> read(entity.getBytes(UTF_8), null)).isInstanceOf(InputException.class);
        assertThat(read(dtd.getBytes(UTF_8), null).speedMps(0)).isEqualTo(7);
    }

    @Test
    void ofALargeFileOnlyTheChosenVehicleIsKept() throws IOException {
        Path path = Files.writeString(folder.resolve("large.xml"), TWO_CARS + " ".repeat(2 << 20));
        DataFile file = LocalFiles.data(path, "large.xml", "large.xml");

        DataFile excerpt =
                FcdReader.excerpt(file, SpeedTrace.read(file, TraceOptions.NONE.with(TraceOption.VEHICLE, "ü&1")));

        assertThat(excerpt.bytes().length).isLessThan(500);
        assertThat(read(excerpt.bytes(), "ü&1").distanceM()).isEqualTo(3 + 2 * 6);
    }
}
