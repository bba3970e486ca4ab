package v2x.gateway.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.config.Plugin;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.earth.GeoPose;
import v2x.core.earth.Origin;
import v2x.core.message.Fix;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.road.Pose;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.cam.Cam;
import v2x.gateway.station.CamOutcome.Kind;
import v2x.input.CoreTypes;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.radio.ChannelTypes;

public class StationMatcherTest {
    /** A scenario needs one vehicle of its own, and this module has no controllers. */
    @TypeName(value = "parked", doc = "stands")
    public record Parked() implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return now -> 0;
        }
    }

    private static final Origin ORIGIN = new Origin(48.2, 11.6, 30);
    private static final long ZERO_MS = 1_750_000_000_000L;

    private final Map<String, Fix> fixes = new HashMap<>();
    private Scenario scenario;
    private StationMatcher stations;

    private void given(String road, String vehicles) {
        scenario = new ScenarioReader(new TypeCatalogue(
                        List.<Plugin>of(new CoreTypes(), new ChannelTypes(), () -> List.of(Parked.class))))
                .read(
                        "s.yaml",
                        "{duration: 1s, road: %s, defaults: {controller: station}, vehicles: [%s, {id: z, controller: parked}]}"
                                .formatted(road, vehicles),
                        new LocalFiles(Path.of("")),
                        List.of());
        stations = new StationMatcher(scenario, ORIGIN);
    }

    private static Cam cam(long station, Long stampMs, Integer counterMs, Pose pose, Double speedMps) {
        GeoPose place = ORIGIN.toEarth(pose);
        return new Cam(
                station,
                5,
                stampMs == null ? null : ZERO_MS + stampMs,
                counterMs,
                place.latitudeDeg(),
                place.longitudeDeg(),
                place.headingDeg(),
                speedMps,
                null,
                null,
                null);
    }

    private Kind offer(long atMs, Cam cam) {
        return stations.offer(cam, ZERO_MS + atMs, ZERO_MS, fixes::put).kind();
    }

    private Kind offer(long station, long atMs, double xM, Double speedMps) {
        return offer(atMs, cam(station, atMs, null, new Pose(xM, 0, 0), speedMps));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        straight                                                            | main | -333.3
        {type: on-ramp, merge_at: 600m, radius: 100m}                       | ramp | 510
        {type: on-ramp, merge_at: 600m, radius: 100m}                       | ramp | 700
        {type: path, segments: [{length: 50m}, {length: 31m, radius: 10m}]} | main | 70
        {type: path, segments: [{length: 50m}, {length: 31m, radius: 10m}]} | main | 100
        {type: ring, length: 200m}                                          | main | -60
        """)
    void aStationIsFoundOnAnyRoad(String road, String lane, double positionM) {
        given(road, "{id: a, lane: " + lane + "}");

        offer(500, cam(1, 400L, null, scenario.road().centreAt(lane, positionM).beside(-1.2), 10.0));

        assertThat(fixes.get("a").timeS()).isEqualTo(0.4);
        assertThat(fixes.get("a").state().positionM()).isCloseTo(positionM, within(0.001));
        assertThat(fixes.get("a").state().offsetM()).isCloseTo(-1.2, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "1100, 102, 0, 0, ACCEPTED",
        "1000, 100, 0, 0, STALE",
        "900, 98, 0, 0, STALE",
        "2200, 102, 0, 0, STALE",
        "1100, 102, 3.1, 0, FAR",
        "1100, 102, 0, 3.14, FAR",
        "1100, 80, 0, 0, FAR",
        "1100, 5000000, 0, 0, FAR"
    })
    void onlyACamThatFitsTheStationsLastMovesIt(long stampMs, double xM, double yM, double headingRad, Kind expected) {
        given("straight", "{id: a}");
        offer(1, 1000, 100, 20.0);

        assertThat(offer(1100, cam(1, stampMs, null, new Pose(xM, yM, headingRad), 20.0)))
                .isEqualTo(expected);
        assertThat(fixes.get("a").state().positionM()).isCloseTo(expected == Kind.ACCEPTED ? 102 : 100, within(0.001));
    }

    @Test
    void withoutATimestampTheWrappingCounterTellsWhatIsStale() {
        given("straight", "{id: a}");
        var pose = new Pose(100, 0, 0);

        assertThat(offer(0, cam(1, null, 65_500, pose, 0.0))).isEqualTo(Kind.ACCEPTED);
        assertThat(offer(100, cam(1, null, 64, pose, 0.0))).isEqualTo(Kind.ACCEPTED);
        assertThat(offer(150, cam(1, null, 65_530, pose, 0.0))).isEqualTo(Kind.STALE);
        assertThat(offer(200, cam(1, null, 20_000, pose, 0.0))).isEqualTo(Kind.STALE);
        assertThat(offer(2000, cam(1, null, 164, pose, 0.0))).isEqualTo(Kind.STALE);
        assertThat(offer(2100, cam(1, null, 64, pose, 0.0)))
                .as("a counter that never moves")
                .isEqualTo(Kind.ACCEPTED);
    }

    @Test
    void camsWithoutATimestampThatFallEverFurtherBehindDoNotDragTheirVehicleBack() {
        given("straight", "{id: a}");

        // Sent every 100 ms at 20 m/s, but delivered every 300 ms.
        for (int i = 0; i <= 5; i++) {
            assertThat(offer(300L * i, cam(1, null, 100 * i, new Pose(2 * i, 0, 0), 20.0)))
                    .isEqualTo(Kind.ACCEPTED);
        }

        assertThat(fixes.get("a").at(1.5, scenario.road()).positionM()).isCloseTo(30, within(0.51));
        assertThat(offer(1800, cam(1, null, 600, new Pose(12, 0, 0), 20.0))).isEqualTo(Kind.STALE);
    }

    @Test
    void aNamedStationGetsItsOwnVehicleAndASilentOneGivesUpAFreeOne() {
        given("straight", "{id: any}, {id: named, controller: {type: station, id: 4000000000}}");

        assertThat(offer(1, 0, 1001, 0.0)).isEqualTo(Kind.FAR);
        assertThat(offer(4_000_000_000L, 0, 50, 0.0)).isEqualTo(Kind.ACCEPTED);
        assertThat(fixes).containsOnlyKeys("named");
        assertThat(offer(1, 0, 100, 0.0)).isEqualTo(Kind.ACCEPTED);
        assertThat(offer(2, 2900, 200, 0.0)).isEqualTo(Kind.IGNORED);
        assertThat(offer(2, 3100, 200, 0.0)).isEqualTo(Kind.ACCEPTED);
        assertThat(fixes.get("any").state().positionM()).isCloseTo(200, within(0.001));
    }

    @Test
    void whatIsUnavailableComesFromTheCamBeforeOrFromTheScenario() {
        given("straight", "{id: a, length: 12m}");

        offer(1, 0, 0, null);
        offer(1, 1000, 30, null);
        assertThat(fixes.get("a").state().speedMps()).isCloseTo(30, within(0.001));
        offer(1, 1500, 45, 30.0);
        offer(1, 2000, 59.5, 28.0);

        assertThat(fixes.get("a").state().accelMps2()).isEqualTo(-4);
        assertThat(fixes.get("a").state().lengthM()).isEqualTo(12);
        assertThat(offer(2100, new Cam(1, 5, null, null, null, null, null, 0.0, null, null, null)))
                .isEqualTo(Kind.NO_POSITION);

        VehicleState later = fixes.get("a").at(100, scenario.road());
        assertThat(later.positionM()).isCloseTo(59.5 + 28 * 28 / 8.0, within(0.001));
        assertThat(later.speedMps()).isZero();
    }
}
