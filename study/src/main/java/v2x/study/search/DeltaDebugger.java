package v2x.study.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Delta debugging, after Zeller and Hildebrandt, "Simplifying and Isolating Failure-Inducing Input", 2002. It tries only
 * the complements of ever smaller parts, and goes on from a part that could go instead of starting again.
 */
final class DeltaDebugger<T> {
    /** A candidate that still fails, by its place among those offered, and as much of it as can have mattered. */
    record Reduction<T>(int place, List<T> items) {}

    /** Finds the first of these candidates that still fails. */
    interface FailureTest<T> {
        Optional<Reduction<T>> firstFailing(int candidates, IntFunction<List<T>> candidate);
    }

    private List<T> items;

    DeltaDebugger(List<T> failing) {
        items = failing;
    }

    List<T> items() {
        return items;
    }

    /** Tries to do without each group of items that share a key. */
    void byGroups(Function<T, ?> key, FailureTest<T> failureTest) {
        pass(
                List.copyOf(items.stream()
                        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                        .values()),
                failureTest);
    }

    /** Tries to do without halves, then quarters, and so on down to pairs. */
    void byHalves(FailureTest<T> failureTest) {
        for (int size = items.size() / 2; size >= 2; size = Math.min(size, items.size()) / 2) {
            pass(parts(size), failureTest);
        }
    }

    /** Goes on until no single item can go. Failure is not monotonic, so removing one item may make an earlier one removable. */
    void toMinimum(FailureTest<T> failureTest) {
        int before;
        do {
            before = items.size();
            pass(parts(1), failureTest);
        } while (items.size() < before);
    }

    private List<List<T>> parts(int size) {
        List<T> all = items;
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
                .toList();
    }

    private void pass(List<List<T>> parts, FailureTest<T> failureTest) {
        List<List<T>> left = parts;
        while (!left.isEmpty()) {
            List<List<T>> untried = left;
            List<T> now = items;
            Optional<Reduction<T>> reduction = failureTest.firstFailing(untried.size(), place -> {
                var rest = new ArrayList<>(now);
                rest.removeAll(Set.copyOf(untried.get(place)));
                return rest;
            });
            if (reduction.isEmpty()) {
                return;
            }
            items = reduction.get().items();
            Set<T> kept = Set.copyOf(items);
            left = untried.stream()
                    .skip(reduction.get().place() + 1L)
                    .filter(part -> part.stream().anyMatch(kept::contains))
                    .toList();
        }
    }
}
