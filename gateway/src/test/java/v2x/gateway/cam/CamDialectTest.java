package v2x.gateway.cam;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Origin;
import v2x.core.road.Pose;

class CamDialectTest {
    private static final long NOON_MS = 1_750_000_000_123L;
    private static final Cam ORDINARY = cam(48.2, -11.6, 123.4, 27.78, -1.5, 4.5, 1.8);
    private static final Cam UNKNOWN = cam(48.2, -11.6, null, null, null, null, null);
    private static final Cam EXTREME = cam(-85.0, 180.0, 359.99, 1000.0, -50.0, 1000.0, 0.0);

    private static Cam cam(
            Double latitude,
            Double longitude,
            Double heading,
            Double speed,
            Double accel,
            Double length,
            Double width) {
        return new Cam(
                4_000_000_000L,
                5,
                NOON_MS,
                Cam.deltaTimeAt(NOON_MS),
                latitude,
                longitude,
                heading,
                speed,
                accel,
                length,
                width);
    }

    private static CamDialect.Publication write(String dialect, Cam cam, CamDialect.TopicQueue queue) {
        return CamDialect.named(dialect, null).write(cam, "m1", queue, new CamDialect.Receipt(7, 15, NOON_MS));
    }

    private static byte[] write(String dialect, Cam cam) {
        return write(dialect, cam, CamDialect.TopicQueue.OUT).payload();
    }

    private static Cam read(String dialect, byte[] payload) throws MalformedCamException {
        return CamDialect.named(dialect, null).read(payload);
    }

    private static byte[] published(String file) throws IOException {
        String folder = System.getenv("V2X_SHARED");
        assumeTrue(folder != null, "its-client's schemas and sample are not in the repository; set V2X_SHARED");
        return Files.readAllBytes(
                Path.of("..").resolve(folder).resolve("data/cam").resolve(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1.3", "2.4.0"})
    void ourCamsValidateAgainstItsClientsSchema(String version) throws IOException, MalformedCamException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(CamJson.parse(published("cam_schema_" + version.replace('.', '-') + ".json")));

        for (Cam cam : List.of(ORDINARY, UNKNOWN, EXTREME)) {
            assertThat(schema.validate(CamJson.parse(write("its-client-" + version, cam))))
                    .isEmpty();
        }
        JsonNode spoilt = CamJson.parse(write("its-client-" + version, ORDINARY));
        ((ObjectNode) spoilt.at("/message/basic_container/reference_position")).put("latitude", 48.2);
        assertThat(schema.validate(spoilt)).isNotEmpty();
    }

    @Test
    void thePublishedSampleIsReadAndItsUnavailableAccelerationSurvivesEveryDialect()
            throws IOException, MalformedCamException {
        Cam sample = read("its-client", published("cam_sample_1-1-3.json"));

        assertThat(sample)
                .isEqualTo(new Cam(
                        123_456, 5, 1_742_890_346_165L, 28_278, 44.7758076, -0.6528173, 303.7, 0.21, null, 4.0, 2.0));
        for (String dialect : CamDialect.NAMES) {
            assertThat(read(dialect, write(dialect, sample)))
                    .usingRecursiveComparison()
                    .ignoringFields("unixMs")
                    .isEqualTo(sample);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-client-1.1.3", "its-client-2.4.0", "vanetza"})
    void aPositionSurvivesTheRoundTripWithinACentimetreAnywhereOnEarth(String dialect) throws MalformedCamException {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            var origin = new Origin(random.nextDouble(-85, 85), random.nextDouble(-180, 180), random.nextDouble(360));
            var pose = new Pose(random.nextDouble(-1e5, 1e5), random.nextDouble(-1e5, 1e5), random.nextDouble(-3, 3));
            GeoPose sent = origin.toEarth(pose);

            Cam got = read(
                    dialect,
                    write(
                            dialect,
                            cam(sent.latitudeDeg(), sent.longitudeDeg(), sent.headingDeg(), 1.0, 0.0, 4.5, 1.8)));

            Pose back = origin.toMap(new GeoPose(got.latitudeDeg(), got.longitudeDeg(), got.headingDeg()));
            // Half a step of 1e-7 degree is 5.6 mm, on each of two axes.
            assertThat(Math.hypot(back.xM() - pose.xM(), back.yM() - pose.yM())).isLessThan(0.008);
            assertThat(Math.toDegrees(back.headingRad() - pose.headingRad())).isCloseTo(0, within(0.051));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-client-1.1.3", "its-client-2.4.0", "vanetza"})
    void valuesComeBackAndThoseOutOfRangeAsTheRangesEnd(String dialect) throws MalformedCamException {
        assertThat(read(dialect, write(dialect, ORDINARY))).isEqualTo(ORDINARY);
        assertThat(read(dialect, write(dialect, UNKNOWN))).isEqualTo(UNKNOWN);
        assertThat(read(dialect, write(dialect, EXTREME))).isEqualTo(cam(-85.0, 180.0, 0.0, 163.82, -16.0, 102.2, 0.1));
    }

    @Test
    void vanetzaScalesValuesButNotTheCodesForUnavailable() throws MalformedCamException {
        assertThat(new String(write("vanetza", ORDINARY), UTF_8))
                .contains(
                        "\"speedValue\":27.78",
                        "\"latitude\":48.2",
                        "\"timestamp\":1750000000.123",
                        "\"receiverID\":7");
        assertThat(new String(write("vanetza", UNKNOWN), UTF_8))
                .contains(
                        "\"speedValue\":16383.0",
                        "\"headingValue\":3601.0",
                        "\"value\":161.0",
                        "\"vehicleLengthValue\":1023.0",
                        "\"vehicleWidth\":62.0");
        assertThat(read(
                        "vanetza",
                        write("vanetza", ORDINARY, CamDialect.TopicQueue.IN).payload()))
                .usingRecursiveComparison()
                .ignoringFields("unixMs")
                .isEqualTo(ORDINARY);
    }

    @Test
    void vanetzasFormsOf2022AreRead() throws MalformedCamException {
        String flat = """
            {"stationID": 9, "latitude": 900000001, "longitude": 1800000001.0, "speed": 3, "driveDirection": 1,
             "heading": 3601, "acceleration": -0.4, "length": 1023, "width": 2}\
            """;
        String nested =
                new String(write("vanetza", ORDINARY), UTF_8).replace("\"value\"", "\"longitudinalAccelerationValue\"");

        assertThat(read("vanetza", flat.getBytes(UTF_8)))
                .isEqualTo(new Cam(9, 0, null, null, null, null, null, -3.0, -0.4, null, 2.0));
        assertThat(read("vanetza", nested.getBytes(UTF_8))).isEqualTo(ORDINARY);
    }

    @Test
    void topicsAreTheDialectsOwn() {
        // At zoom 3, column 3 and row 5 are the quadkey 213.
        Cam inTile = cam(-50.0, -20.0, 0.0, 0.0, 0.0, 4.5, 1.8);

        assertThat(write("its-client", inTile, CamDialect.TopicQueue.OUT).topic())
                .matches("default/outQueue/v2x/cam/v2x_m1/2/1/3(/[0-3]){19}");
        assertThat(write("its-client", inTile, CamDialect.TopicQueue.IN).topic())
                .startsWith("default/inQueue/v2x/cam/v2x_m1/");
        assertThat(write("vanetza", inTile, CamDialect.TopicQueue.OUT).topic()).isEqualTo("vanetza/out/cam");
        assertThat(write("vanetza", inTile, CamDialect.TopicQueue.IN).topic()).isEqualTo("vanetza/in/cam");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        its-client | "latitude":482000000 | "latitude":48.2   | whole number
        its-client | "value":2778         | "value":-1        | its speed is -1
        its-client | "value":2778         | "value":"fast"    | its speed is
        its-client | "cam"                | "denm"            | is not cam
        its-client | "timestamp"          | "time"            | has no timestamp
        its-client | 4000000000           | 5000000000        | station_id
        vanetza    | "latitude":48.2      | "latitude":482000000 | its latitude
        vanetza    | 27.78                | 1e999             | its speed
        vanetza    | "camParameters"      | "parameters"      | has no camParameters
        vanetza    | }}}}}}               | }}}}}}]           | no JSON
        """)
    void whatIsNoCamIsRefusedWithTheReason(String dialect, String good, String bad, String reason) {
        byte[] payload =
                new String(write(dialect, ORDINARY), UTF_8).replace(good, bad).getBytes(UTF_8);

        assertThatThrownBy(() -> read(dialect, payload))
                .isInstanceOf(MalformedCamException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"its-client-1.1.3", "its-client-2.4.0", "vanetza"})
    void noDamageToACamThrowsAnythingElse(String dialect) {
        var random = new SplittableRandom(2);
        byte[] whole = write(dialect, ORDINARY);
        String signs = "{}[]\":,-.e09 \0";
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged = i < whole.length ? Arrays.copyOf(whole, i) : whole.clone();
            if (i >= whole.length) {
                damaged[random.nextInt(whole.length)] = (byte) signs.charAt(random.nextInt(signs.length()));
            }
            try {
                Cam cam = read(dialect, damaged);
                assertThat(cam.speedMps() == null || Math.abs(cam.speedMps()) < 164)
                        .isTrue();
            } catch (MalformedCamException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length);
    }
}
