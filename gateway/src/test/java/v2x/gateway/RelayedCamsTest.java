package v2x.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import v2x.gateway.cam.Cam;
import v2x.gateway.cam.CamDialect;

class RelayedCamsTest {
    private static Cam cam(long station, long unixMs) {
        return new Cam(
                station, Cam.PASSENGER_CAR, unixMs, Cam.deltaTimeAt(unixMs), 48.2, 11.6, 0.0, 0.0, 0.0, 4.0, 2.0);
    }

    @Test
    void aCamThatThePlatformRelaysToTheOutQueueCountsOnce() {
        var relayed = new RelayedCams(CamDialect.named("its-client", null).filters());

        assertThat(relayed.isCopy("default/inQueue/v2x/cam/car/1", cam(7, 1000)))
                .isFalse();
        assertThat(relayed.isCopy("default/outQueue/v2x/cam/car/1", cam(7, 1000)))
                .isTrue();
        assertThat(relayed.isCopy("default/outQueue/v2x/cam/bus/1", cam(8, 1000)))
                .isFalse();
        assertThat(relayed.isCopy("default/outQueue/v2x/cam/car/1", cam(7, 1100)))
                .isFalse();
    }

    @Test
    void aBareVanetzaCamThatGainsItsIdIsNoSecondVehicle() {
        var relayed = new RelayedCams(CamDialect.named("vanetza", null).filters());

        assertThat(relayed.isCopy("vanetza/in/cam", cam(0, 1000))).isFalse();
        assertThat(relayed.isCopy("vanetza/out/cam", cam(7, 1000))).isTrue();
    }
}
