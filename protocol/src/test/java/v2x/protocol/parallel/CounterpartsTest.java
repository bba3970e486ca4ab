package v2x.protocol.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.speed.FastMinMax;
import v2x.core.speed.SequentialMap;

/** Each tool against its plain counterpart. */
class CounterpartsTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 300})
    void aSequentialMapHoldsWhatAMapHolds(int keys) {
        var random = new SplittableRandom(1);
        var rota = new SequentialMap<Integer>();
        var map = new HashMap<String, Integer>();
        for (int step = 0; step < 5000; step++) {
            String key = "k" + (random.nextInt(4) == 0 ? random.nextInt(keys) : step % keys) + "/" + step / 1000;
            assertThat(rota.get(key)).isEqualTo(map.get(key));
            int choice = random.nextInt(200);
            if (choice == 0) {
                rota.clear();
                map.clear();
            } else if (choice < 4) {
                rota.removeIf((held, value) -> held.compareTo(key) >= 0);
                map.keySet().removeIf(held -> held.compareTo(key) >= 0);
            } else if (choice < 60) {
                rota.remove(key);
                map.remove(key);
            } else {
                map.put(key, rota.put(key, step));
            }
            assertThat(rota.size()).isEqualTo(map.size());
            assertThat(rota.values().stream().sorted().toList())
                    .isEqualTo(map.values().stream().sorted().toList());
        }
    }

    @Test
    void extremesHaveTheBitsOfMathsOwn() {
        double[] values = {
            Double.NaN, Double.NEGATIVE_INFINITY, -1, -0.0, 0, Double.MIN_VALUE, 1, Double.POSITIVE_INFINITY
        };
        for (double a : values) {
            for (double b : values) {
                assertThat(List.of(FastMinMax.min(a, b), FastMinMax.max(a, b)))
                        .isEqualTo(List.of(Math.min(a, b), Math.max(a, b)));
            }
        }
    }

    @Test
    @Timeout(60)
    void nodesWorkAtOnceAndFinishInOrderOnTheCallersThread() {
        List<Integer> nodes = IntStream.range(0, 1000).boxed().toList();
        var lastIsWorkedOn = new CompletableFuture<Void>();
        int[] worked = new int[nodes.size()];
        var finished = new ArrayList<Integer>();
        Thread caller = Thread.currentThread();

        ParallelNodes.run(
                nodes,
                2,
                node -> {
                    if (node == 0) {
                        lastIsWorkedOn.join();
                    } else if (node == 999) {
                        lastIsWorkedOn.complete(null);
                    }
                    worked[node]++;
                },
                node -> {
                    assertThat(worked[node]).isOne();
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    finished.add(node);
                });

        assertThat(finished).isEqualTo(nodes);
    }

    @Test
    @Timeout(60)
    void parallelNodesThrowTheFailureOfTheFirstNodeEvenIfALaterOneFailsSooner() {
        var laterFails = new CompletableFuture<Void>();

        assertThatThrownBy(() -> ParallelNodes.run(
                        IntStream.range(0, 1000).boxed().toList(),
                        2,
                        node -> {
                            if (node == 10) {
                                laterFails.join();
                                throw new IllegalArgumentException("first");
                            } else if (node == 900) {
                                laterFails.complete(null);
                                throw new IllegalArgumentException("later");
                            }
                        },
                        node -> {}))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("first");
    }

    @Test
    void cheapNodesLeaveOneCoreFreeAndDearOnesTakeItBack() {
        var choice = new NodeThreads(4);
        choice.noteRound(300);
        assertThat(choice.threads()).isEqualTo(3);

        choice.noteRound(50_000);
        assertThat(choice.threads()).isEqualTo(4);
    }

    @Test
    void backgroundTasksKeepTheOrderOfLargeAndSmallTasks() {
        var background = new BackgroundTasks();
        var done = new ArrayList<Integer>();
        IntStream.range(0, 1000).forEach(task -> background.add(task % 97 * 300, () -> done.add(task)));
        background.finish();

        assertThat(done).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void backgroundTasksThrowWhatOneThrewOnceAndDoNoLaterTask() {
        var background = new BackgroundTasks();
        var done = new ArrayList<String>();
        var failure = new IllegalStateException("the disk is full");
        background.add(1000, () -> {
            throw failure;
        });
        background.add(1000, () -> done.add("later"));

        assertThatThrownBy(background::finish).isSameAs(failure);
        background.finish();
        assertThat(done).isEmpty();
    }
}
