package v2x.radio.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static v2x.radio.checks.MediumDriver.vehicle;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel.Border;
import v2x.core.road.Ring;
import v2x.core.road.Straight;

class BackgroundTrafficTest {
    private static final Background TEN_ON_A_KILOMETRE = new Background(10, 1000, 20, null);

    private final List<BareStation> stations =
            IntStream.range(0, 10).mapToObj(BareStation::new).toList();

    private static Border border(int seconds, OptionalDouble perKm, NodePosition... nodes) {
        return new Border(0, Duration.ofSeconds(seconds), Duration.ofMillis(100), List.of(nodes), List.of(), perKm);
    }

    private List<Double> placesM(BackgroundTraffic traffic, int seconds, NodePosition... nodes) {
        traffic.move(stations, border(seconds, OptionalDouble.empty(), nodes));
        return stations.stream().map(station -> station.xM).toList();
    }

    @Test
    void eachStartsInItsShareOfTheLapAndEverySecondOneDrivesBackwards() {
        var traffic = new BackgroundTraffic(TEN_ON_A_KILOMETRE, new Ring(2000));
        List<Double> startsM = placesM(traffic, 0);
        List<Double> laterM = placesM(traffic, 10);

        for (int i = 0; i < 10; i++) {
            assertThat(startsM.get(i)).isBetween(200.0 * i, 200.0 * (i + 1));
            assertThat(laterM.get(i)).isCloseTo((startsM.get(i) + (i % 2 == 0 ? 200 : -200)) % 2000, within(1e-9));
        }
    }

    @Test
    void onAnOpenRoadThePatternStaysInPlaceWhileItsStretchFollowsTheVehicles() {
        var traffic = new BackgroundTraffic(TEN_ON_A_KILOMETRE, new Straight());
        var rsu = new NodePosition("rsu", false, false, 90_000, 90_000, 0);
        List<Double> nearM = placesM(traffic, 0, vehicle("a", 500));
        List<Double> farM = placesM(traffic, 0, vehicle("a", 7000), vehicle("b", 7100), vehicle("c", 7600), rsu);

        for (int i = 0; i < 10; i++) {
            assertThat(farM.get(i)).isBetween(6800.0, 7800.0);
            assertThat(farM.get(i) % 1000).isCloseTo(nearM.get(i), within(1e-9));
        }
        assertThat(placesM(traffic, 0, rsu)).as("with no vehicle left").isEqualTo(farM);
    }

    @Test
    void anEventSetsTheDensityUpToTheLimit() {
        var traffic = new BackgroundTraffic(TEN_ON_A_KILOMETRE, new Ring(50_000));

        assertThat(traffic.stationsAt(border(0, OptionalDouble.empty()))).isEqualTo(500);
        assertThat(traffic.stationsAt(border(0, OptionalDouble.of(0)))).isZero();
        assertThat(traffic.stationsAt(border(0, OptionalDouble.of(2000)))).isEqualTo(10_000);
    }
}
