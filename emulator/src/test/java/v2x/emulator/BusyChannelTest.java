package v2x.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What load on a shared radio does to a platoon. */
class BusyChannelTest extends RunTest {
    private double meanAgeMs(int othersPerKm, String beacon) {
        return local(
                        "crowded-motorway",
                        "duration=3s; events=[]; network.beacon=" + beacon,
                        "network.radio={type: its-g5, background: {length: 500m, per_km: " + othersPerKm + "}}")
                .figure("/messages/mean_age_ms");
    }

    /** 158 stations with frames of 312 us ask for half of the channel at 10 Hz, all of it at 20 Hz, and five times it at 100 Hz. */
    @Test
    void sendingMoreOftenHelpsOnlyUntilTheChannelIsFull() {
        double at20HzMs = meanAgeMs(300, "50ms");

        assertThat(meanAgeMs(300, "200ms")).isGreaterThan(at20HzMs);
        assertThat(meanAgeMs(300, "10ms")).isGreaterThan(at20HzMs);
        assertThat(meanAgeMs(0, "10ms")).isLessThan(meanAgeMs(0, "50ms"));
    }
}
