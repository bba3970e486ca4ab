package v2x.protocol.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriptionIndexTest {
    private final SubscriptionIndex<String> index = new SubscriptionIndex<>();

    @ParameterizedTest
    @CsvSource({
        "vehicle/a/state, true",
        "vehicle/+/state, true",
        "+/+/+, true",
        "'#', true",
        "vehicle/#, true",
        "vehicle/a/state/#, true",
        "vehicle/b/state, false",
        "vehicle/+, false",
        "vehicle/a/state/+, false",
        "rsu/#, false"
    })
    void aPlusStandsForOneLevelAndAHashForAnyNumber(String filter, boolean matches) {
        index.add(filter, "host");

        assertThat(index.matching("vehicle/a/state")).hasSize(matches ? 1 : 0);
    }

    @Test
    void aSubscriberGetsATopicOnceUntilItsLastMatchingFilterIsGone() {
        List.of("a/b", "a/+").forEach(filter -> index.add(filter, "one"));
        index.add("a/b", "two");
        assertThat(index.matching("a/b")).containsExactlyInAnyOrder("one", "two");

        index.remove("a/b", "one");
        assertThat(index.matching("a/b")).containsExactlyInAnyOrder("one", "two");

        index.remove("a/+", "one");
        assertThat(index.matching("a/b")).containsExactly("two");
        assertThat(index.holds("a/+")).isFalse();
    }
}
