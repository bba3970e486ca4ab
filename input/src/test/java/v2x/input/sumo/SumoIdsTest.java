package v2x.input.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.scenario.NodeSpec;

class SumoIdsTest {
    @Test
    void anyIdOfSumosBecomesOneThatATopicCanHold() {
        String long70 = "x".repeat(70);
        List<String> odd =
                List.of("a#1", "a+1", "a/1", "_a", "-1", "#", "$SYS", "a\uD83D\uDE97", long70 + 1, long70 + 2);

        assertThat(odd.stream().map(SumoIds::nodeId)).allMatch(NodeSpec::isId).doesNotHaveDuplicates();
        assertThat(SumoIds.nodeId("a#1")).isEqualTo("a_231");
        assertThat(SumoIds.nodeId("flow_0.12")).isEqualTo("flow_0.12");
        assertThat(SumoIds.numbered("x".repeat(64), 2)).matches(NodeSpec::isId);
    }
}
