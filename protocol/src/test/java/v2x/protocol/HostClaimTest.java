package v2x.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostClaimTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 9})
    void theSharesCutTheNodesIntoBlocksOfNeighboursThatDifferByOneAtMost(int hosts) {
        List<String> all = List.of("a", "b", "c", "d", "e", "f", "g");

        List<List<String>> blocks = IntStream.rangeClosed(1, hosts)
                .mapToObj(share -> HostClaim.ofShare(share, hosts).among(all))
                .toList();

        assertThat(blocks.stream().flatMap(List::stream)).containsExactlyElementsOf(all);
        assertThat(blocks).allSatisfy(block -> assertThat(block).hasSizeBetween(7 / hosts, 7 / hosts + 1));
    }
}
