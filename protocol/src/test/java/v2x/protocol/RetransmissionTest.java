package v2x.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both ends of an ordered stream over a link that loses, repeats and reorders. */
class RetransmissionTest {
    private final List<Integer> wire = new ArrayList<>();
    private final RetransmitQueue<Integer> sender = new RetransmitQueue<>(wire::add);
    private final ReorderBuffer<Integer> receiver = new ReorderBuffer<>();

    @Test
    void repeatsComeAfterAQuarterSecondAndThenHalfAsOftenUpToTwoSeconds() {
        var repeatedAtMs = new ArrayList<Integer>();
        sender.send(0, 0);

        for (int nowMs = 0; nowMs <= 6000; nowMs++) {
            wire.clear();
            sender.repeatIfDue(nowMs);
            if (!wire.isEmpty()) {
                repeatedAtMs.add(nowMs);
            }
        }

        assertThat(repeatedAtMs).containsExactly(250, 750, 1750, 3750, 5750);
    }

    @ParameterizedTest
    @CsvSource({"10, 250", "400, 800", "60000, 2000"})
    void aQuestionWaitsTwiceAsLongAsTheLastAnswerTookWithinThoseLimits(long tookMs, long waitMs) {
        var timer = new RetryTimer();
        timer.reset(1000);
        timer.answered(1000 + tookMs);

        timer.reset(100_000);

        assertThat(timer.due(100_000 + waitMs - 1)).isFalse();
        assertThat(timer.due(100_000 + waitMs)).isTrue();
    }

    @Test
    void onlyWhatIsUnconfirmedIsRepeatedAndAnOldConfirmationChangesNothing() {
        List.of(0, 1, 2).forEach(message -> sender.send(message, 0));

        assertThat(sender.confirm(2, 0)).isTrue();
        assertThat(sender.confirm(1, 0)).isFalse();
        sender.repeat();
        assertThat(wire).containsExactly(0, 1, 2, 2);
        assertThat(sender.sent()).isEqualTo(3);
    }

    @Test
    void nothingIsHandedOutPastAGapOrPastTheNumberAskedFor() {
        receiver.put(1, 1);
        assertThat(receiver.takeUpTo(9)).isNull();

        receiver.put(0, 0);
        assertThat(receiver.takeUpTo(0)).isZero();
        assertThat(receiver.takeUpTo(0)).isNull();
        assertThat(receiver.takeUpTo(1)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyMessageComesOutOnceAndInOrderThoughHalfOfAllAreLost(int seed) {
        var random = new Random(seed);
        var taken = new ArrayList<Integer>();
        IntStream.range(0, 50).forEach(message -> sender.send(message, 0));

        for (int nowMs = 0; nowMs < 100_000; nowMs += 250) {
            Collections.shuffle(wire, random);
            wire.stream().filter(message -> random.nextBoolean()).forEach(message -> receiver.put(message, message));
            wire.clear();
            Stream.generate(() -> receiver.takeUpTo(Long.MAX_VALUE))
                    .takeWhile(Objects::nonNull)
                    .forEach(taken::add);
            if (random.nextBoolean()) {
                sender.confirm(receiver.held(), nowMs);
            }
            sender.repeatIfDue(nowMs);
        }

        assertThat(taken).isEqualTo(IntStream.range(0, 50).boxed().toList());
        assertThat(sender.unconfirmed()).isZero();
    }
}
