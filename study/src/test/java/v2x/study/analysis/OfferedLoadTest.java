package v2x.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.testing.Scenarios;

class OfferedLoadTest {
    /** Two vehicles are close together, one is far off, and one has no radio. */
    private static final String ROAD = """
        duration: 100s
        defaults: {speed: 20m/s}
        vehicles:
          - {id: far, position: 2950m}
          - {id: a, position: 50m}
          - {id: b, position: 25m}
          - {id: silent, radio: none}
        """;

    private static List<String> lines(String... overrides) {
        return new OfferedLoad(Scenarios.of(ROAD, overrides)).lines();
    }

    @Test
    void eachVehicleWithARadioOffersAStateInEachPeriod() {
        assertThat(lines()).containsExactly("Offered load: 30 messages/s and 48 kbit/s from 3 vehicles.");
        assertThat(lines("network.beacon=cam").get(0)).contains("up to 30 messages/s");
    }

    @Test
    void arrivalsCountForAsLongAsTheyAreOnTheRoad() {
        // One in 5 s, and 50 s for the kilometre.
        String demand =
                "{duration: 100s, demand: {rate: 720veh/h, types: [{id: car, speed: 20m/s, controller: ploeg}]}}";

        assertThat(new OfferedLoad(Scenarios.of(demand)).lines())
                .containsExactly("Offered load: about 100 messages/s and 160 kbit/s from 10 vehicles.");
    }

    @Test
    void aPlannerAddsATrajectoryOfTheSizeThatTheRadioGivesIt() {
        assertThat(lines("vehicles.b.controller=spatial-mpc; network.radio={type: its-g5, sizes: {trajectory: 800B}}"))
                .first()
                .isEqualTo("Offered load: 40 messages/s and 112 kbit/s from 3 vehicles.");
    }

    /** 23 dBm fall to -85 dBm at 408 m, and 200 B take 312 µs. So 81.7 of the background and 2 vehicles take 26.1%. */
    @Test
    void onlyTheStationsWithinRangeCompeteForTheChannel() {
        assertThat(lines("network.radio={type: its-g5, background: {per_km: 100}}"))
                .containsExactly(
                        "Offered load: 30 messages/s and 48 kbit/s from 3 vehicles, and 4000 messages/s and 6.4 Mbit/s"
                                + " from 400 background stations.",
                        "Within range (408 m) of the busiest place: 837 messages/s and 1.34 Mbit/s from 84 stations."
                                + " Their frames need 26.1% of the channel.");
    }

    /** The channel has 4,000 resources a second. */
    @Test
    void onARingTheRangeReachesAcrossTheStartOfTheLap() {
        assertThat(lines("network.radio=lte-v2x; road={type: ring, length: 3km}")
                        .get(1))
                .endsWith("from 3 stations. Their frames need 0.75% of the channel.");
    }

    @Test
    void theBackgroundCountsAtTheGreatestDensityThatAnEventSets() {
        assertThat(lines("network.radio=its-g5; events=[{at: 5s, background_per_km: 50}]")
                        .get(0))
                .endsWith("from 200 background stations.");
    }
}
