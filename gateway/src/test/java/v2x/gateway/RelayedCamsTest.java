package v2x.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.gateway.cam.Cam;
import v2x.gateway.cam.CamDialect;

class RelayedCamsTest {
    private static final String IN = "default/inQueue/v2x/cam/car/1";
    private static final String OUT = "default/outQueue/v2x/cam/car/1";

    private static Cam cam(long station, long unixMs, double latitudeDeg) {
        return new Cam(
                station,
                Cam.PASSENGER_CAR,
                unixMs,
                Cam.deltaTimeAt(unixMs),
                latitudeDeg,
                11.6,
                0.0,
                0.0,
                0.0,
                4.0,
                2.0);
    }

    @Test
    void aCamThatThePlatformRelaysToTheOutQueueCountsOnce() {
        var relayed = new RelayedCams(CamDialect.named("its-client", null).filters());

        assertThat(relayed.isCopy(IN, cam(7, 1000, 48.2), 0)).isFalse();
        assertThat(relayed.isCopy(OUT, cam(8, 1000, 48.20003), 0))
                .as("the next lane")
                .isFalse();
        assertThat(relayed.isCopy(OUT, cam(7, 1100, 48.2), 100))
                .as("the next CAM")
                .isFalse();
        assertThat(relayed.isCopy(OUT, cam(7, 1000, 48.2), 900)).isTrue();
        assertThat(relayed.isCopy(OUT, cam(9, 1000, 48.2), 1000))
                .as("a follower")
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 7, 1_000_000_001})
    void aCamThatVanetzaSendsUnderItsOwnIdIsNoSecondVehicle(long station) {
        var relayed = new RelayedCams(CamDialect.named("vanetza", null).filters());

        assertThat(relayed.isCopy("vanetza/in/cam", cam(station, 1000, 48.2000049), 0))
                .isFalse();
        assertThat(relayed.isCopy("vanetza/out/cam", cam(99, 1000, 48.2000051), 20))
                .isTrue();
    }
}
