package v2x.radio.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighbourSearchTest {
    private static final double RADIUS_M = 300;

    @ParameterizedTest
    @CsvSource({
        "Infinity, 3000, 0",
        "Infinity, 0, 3000",
        "Infinity, 1500, 1500",
        "3000, 3000, 0",
        "610, 610, 0",
        "400, 400, 0"
    })
    void itFindsWhatALookAtEveryStationFindsAlsoAfterTheyMove(double lapM, double widthM, double heightM) {
        var random = new SplittableRandom(1);
        List<BareStation> stations =
                IntStream.range(0, 100).mapToObj(BareStation::new).toList();
        var search = new NeighbourSearch(lapM, RADIUS_M);
        for (int move = 0; move < 2; move++) {
            stations.forEach(each -> each.moveTo(widthM * random.nextDouble(), heightM * (random.nextDouble() - 0.5)));
            search.update(stations, false);
            for (BareStation centre : stations) {
                List<RadioStation> found = IntStream.range(0, search.search(centre, RADIUS_M))
                        .mapToObj(search::station)
                        .toList();

                assertThat(found)
                        .containsExactlyInAnyOrderElementsOf(stations.stream()
                                .filter(other -> other != centre && distanceM(centre, other, lapM) <= RADIUS_M)
                                .toList());
            }
        }
    }

    private static double distanceM(RadioStation a, RadioStation b, double lapM) {
        double apartM = Math.abs(a.xM - b.xM);
        return Math.hypot(Math.min(apartM, lapM - apartM), a.yM - b.yM);
    }
}
