package v2x.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DeltaDebuggerTest {
    private int tests;

    private List<Integer> shrink(int items, Predicate<List<Integer>> fails) {
        DeltaDebugger.FailureTest<Integer> failureTest = (candidates, candidate) -> IntStream.range(0, candidates)
                .mapToObj(place -> new DeltaDebugger.Reduction<>(place, candidate.apply(place)))
                .filter(reduction -> ++tests > 0 && fails.test(reduction.items()))
                .findFirst();
        var shrinker = new DeltaDebugger<>(IntStream.range(0, items).boxed().toList());
        shrinker.byGroups(item -> item % 3, failureTest);
        shrinker.byHalves(failureTest);
        shrinker.toMinimum(failureTest);
        return shrinker.items();
    }

    @Example
    void threeCulpritsAmongAThousandAreFoundInFewTests() {
        List<Integer> culprits = List.of(17, 503, 998);

        assertThat(shrink(1000, items -> items.containsAll(culprits))).isEqualTo(culprits);
        assertThat(tests).isLessThan(80); // about two for each culprit and halving
    }

    @Property(tries = 200, seed = "1")
    void whatIsLeftFailsAndNeedsEveryItemEvenIfFailureIsErratic(@ForAll long salt) {
        Predicate<List<Integer>> fails =
                items -> items.size() == 40 || new Random(salt + 7919L * items.hashCode()).nextInt(4) == 0;

        List<Integer> left = shrink(40, fails);

        assertThat(left).matches(found -> fails.test(List.copyOf(found)));
        for (Integer spared : left) {
            assertThat(fails.test(
                            left.stream().filter(item -> !item.equals(spared)).toList()))
                    .isFalse();
        }
    }
}
