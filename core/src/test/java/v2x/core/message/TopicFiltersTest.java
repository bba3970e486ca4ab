package v2x.core.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopicFiltersTest {
    @ParameterizedTest
    @CsvSource({
        "a/#, a, true",
        "a/#, a/b/c, true",
        "a/+, a, false",
        "a/+, a/, true",
        "a/+, a/b/c, false",
        "+/b, a/+, true",
        "+/b, a/c/#, false",
        "+/#, $SYS/a, false",
        "$SYS/#, $SYS/a, true"
    })
    void twoFiltersOverlapIfATopicMatchesBoth(String one, String other, boolean overlap) {
        assertThat(TopicFilters.overlap(one, other)).isEqualTo(overlap);
        assertThat(TopicFilters.overlap(other, one)).isEqualTo(overlap);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a#", "a/#/b", "a+/b", "a\0"})
    void aWildcardIsAWholeLevelAndAFilterIsText(String text) {
        assertThat(TopicFilters.isFilter(text)).isFalse();
    }
}
