package v2x.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopicEscapesTest {
    @ParameterizedTest
    @CsvSource({
        "vehicle/flow.0/state, true, vehicle/flow.0/state",
        "vehicle/flow.0/+, false, vehicle/flow%2E0/+",
        "vehicle/машина/#, false, vehicle/машина/#",
        "vehicle/𠮷田/state, true, vehicle/%F0%A0%AE%B7田/state",
        "rsu/ｸ/road, true, rsu/%EF%BD%B8/road"
    })
    void onlyWhatWouldNotGetThroughIsEscaped(String topic, boolean keepsDots, String onBroker) {
        var limits = new BrokerLimits(keepsDots, BrokerLimits.UNLIMITED, false);

        assertThat(TopicEscapes.escape(topic, limits)).isEqualTo(onBroker);
        assertThat(TopicEscapes.unescape(onBroker, limits)).isEqualTo(topic);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vehicle/%6D1/state", "vehicle/a%2Eb/state", "100%", "a%zz"})
    void aStrangersTopicIsNotTakenForANodes(String topic) {
        assertThat(TopicEscapes.unescape(topic, BrokerLimits.NONE)).isEqualTo(topic);
    }
}
