package v2x.core.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each tool against its plain counterpart. */
class CounterpartsTest {

    @Test
    void aRotaHoldsWhatAMapHolds() {
        var random = new SplittableRandom(1);
        var rota = new Rota<Integer>();
        var map = new HashMap<String, Integer>();
        for (int step = 0; step < 20_000; step++) {
            String key = "k" + (random.nextInt(4) == 0 ? random.nextInt(5) : step % 3);
            assertThat(rota.get(key)).isEqualTo(map.get(key));
            if (random.nextInt(5) == 0) {
                rota.removeIf((held, value) -> held.compareTo(key) >= 0);
                map.keySet().removeIf(held -> held.compareTo(key) >= 0);
            } else if (!map.containsKey(key)) {
                map.put(key, rota.add(key, step));
            }
            assertThat(rota.values()).hasSize(rota.size()).hasSameElementsAs(new ArrayList<>(map.values()));
        }
    }

    @Test
    void aSidelineKeepsTheOrderOfLargeAndSmallTasks() {
        var sideline = new Sideline();
        var done = new ArrayList<Integer>();
        IntStream.range(0, 1000).forEach(task -> sideline.add(task % 97 * 300, () -> done.add(task)));
        sideline.finish();

        assertThat(done).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void aSidelineThrowsWhatATaskThrewOnceAndDoesNoLaterTask() {
        var sideline = new Sideline();
        var done = new ArrayList<String>();
        var failure = new IllegalStateException("the disk is full");
        sideline.add(1000, () -> {
            throw failure;
        });
        sideline.add(1000, () -> done.add("later"));

        assertThatThrownBy(sideline::finish).isSameAs(failure);
        sideline.finish();
        assertThat(done).isEmpty();
    }
}
