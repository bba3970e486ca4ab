package v2x.input.trace;

import static v2x.input.trace.TraceAssert.assertRead;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpxReaderTest {
    /** Along the equator, whose degree is 40,075,016.7 m / 360. */
    private static final double METRES_PER_DEGREE = 111_319.49;

    /** A segment from that second on, with a point every second and 20 m further east. */
    private static String segment(int fromS, double fromDeg, String inside) {
        return IntStream.range(0, 4)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "<trkpt lat='0' lon='%.9f'><ele>5</ele><time>2025-01-01T11:%02d:%02d+01:00</time>%s</trkpt>",
                        Math.IEEEremainder(fromDeg + 20 * (fromS + i) / METRES_PER_DEGREE, 360),
                        (fromS + i) / 60,
                        (fromS + i) % 60,
                        inside))
                .collect(Collectors.joining("\n", "<trkseg>", "</trkseg>"));
    }

    private static String gpx(String tracks) {
        return "<gpx xmlns='http://www.topografix.com/GPX/1/1' xmlns:x='urn:x'><metadata><time>2020-01-01T00:00:00Z"
                + "</time></metadata><wpt lat='9' lon='9'/><trk>" + tracks + "</trk></gpx>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        <sat>7</sat> !! column position, duration_s 3, max_speed_mps 20, distance_m 60
        <speed>21</speed> !! column speed, distance_m 63
        <speed>21</speed> ! --column position ! distance_m 60
        <speed>-1</speed> !! column position, distance_m 60
        <extensions><x:TrackPointExtension><x:speed>21</x:speed></x:TrackPointExtension></extensions> !! distance_m 63
        <extensions><speed>72</speed></extensions> !! refused: 216 m; 60 m; --unit
        <extensions><speed>72</speed></extensions> ! --unit km/h ! distance_m 60
        <speed>0</speed> !! refused: --column position
        <speed>fast</speed> !! refused: f.txt:1:; speed is 'fast'
        <sat>7</sat> ! --step 2s ! duration_s 6, max_speed_mps 10
        """)
    void speedsAreTheRecordedOnesIfTheyFitThePositions(String inside, String flags, String outcome) {
        assertRead(gpx(segment(0, 10, inside)), flags, outcome);
    }

    @Test
    void theDateLineIsNoJump() {
        assertRead(gpx(segment(0, 179.9997, "")), null, "distance_m 60");
    }

    @Test
    void segmentsAreJoinedUnlessTheLoggerWasOffForLong() {
        String paused = gpx(segment(0, 10, "") + segment(100, 10, ""));

        assertRead(gpx(segment(0, 10, "") + segment(5, 10, "")), null, "rows 8, distance_m 160");
        assertRead(paused, null, "refused: 97 s; --where 'segment=1'");
        assertRead(paused, "--where segment=2", "distance_m 60");
        assertRead(paused, "--where segment=*", "distance_m 2060");
    }

    @Test
    void oneOfSeveralTracksMustBeChosen() {
        String two = gpx("<name>out</name>" + segment(0, 10, "") + "</trk><trk>" + segment(0, 10, "<speed>21</speed>"));

        assertRead(two, null, "refused: 'out', '2'; --vehicle");
        assertRead(two, "--vehicle out", "distance_m 60");
        assertRead(two, "--vehicle 2", "distance_m 63");
    }

    @Test
    void aPlannedRouteHasNoSpeed() {
        assertRead(gpx(""), null, "refused: no track");
        assertRead(gpx(segment(0, 10, "").replaceAll("<time>.*?</time>", "")), null, "refused: --step");
    }
}
