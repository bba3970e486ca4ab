package v2x.radio.air;

import static org.assertj.core.api.Assertions.assertThat;
import static v2x.radio.checks.MediumDriver.scenario;
import static v2x.testing.Scenarios.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.scenario.Scenario;

class RadioKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio: {type: its-g5, sizes: {trajectry: 800B}}             | no kind of message. Did you mean trajectory?
            radio: {type: its-g5, sizes: {state: 2305B}}                | must be at most 2304bytes
            radio: its-g5, message_size: 2305B                          | at most 2304 bytes in a frame, but network.message_size is 2305
            radio: {type: its-g5, rate: 6}                              | as in rate: 6Mbit/s
            radio: {type: its-g5, power_dbm: 34}                        | must be at most 33
            radio: {type: its-g5, background: {per_km: 101, length: 100km}} | at most 10000 background stations, but would have 10100
            radio: {type: lte-v2x, sizes: {state: 201B}}                | at most 200 bytes in a frame, but its sizes.state is 201
            radio: {type: lte-v2x, background: {size: 300B}}            | its background.size is 300
            radio: lte-v2x, beacon: cam                                 | network.beacon is cam
            radio: lte-v2x, beacon: 40ms                                | every 20ms, 50ms or 100ms, but network.beacon is 40ms
            radio: {type: lte-v2x, subchannels: 3}                      | must be 4 or 2
            radio: {type: lte-v2x, keep: 90%}                           | must be at most 80%
            """)
    void whatARadioCannotDoIsRefused(String keys, String complaint) {
        assertThat(refusal(() -> scenario("network: {" + keys + "}"))).contains(complaint);
    }

    @Test
    void theSidelinkNeedsRoundsOfWholeMilliseconds() {
        assertThat(refusal(() -> scenario("tick: 500us\nnetwork: {radio: lte-v2x, stagger: true}")))
                .contains("a round lasts 0.5ms", "Make the tick whole milliseconds");
        assertThat(refusal(() -> scenario("tick: 500us\nnetwork: {radio: lte-v2x}\nnetworks: {cell: {}}")))
                .contains("Make the tick whole milliseconds");
    }

    @Test
    void itsG5WarnsOfRoundsThatAreShorterThanItsHandOver() {
        assertThat(scenario("network: {radio: its-g5}").notes()).isEmpty();
        assertThat(scenario("sensors: {period: 10ms}\nnetwork: {radio: its-g5, stagger: true}")
                        .notes())
                .isEmpty();
        assertThat(scenario("sensors: {period: 10ms}\nnetwork: {radio: its-g5}").notes())
                .singleElement()
                .asString()
                .contains("a round lasts only 10ms", "late");
    }

    @Test
    void withoutABackgroundItsDensityIsZeroSoAnEventMayRaiseIt() {
        Scenario scenario = scenario("network: {radio: lte-v2x}\nevents: [{at: 0s, background_per_km: 50}]");

        assertThat(scenario.network().radio().backgroundPerKm()).hasValue(0);
    }
}
