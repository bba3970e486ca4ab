package v2x.radio.ltev2x;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import v2x.core.channel.Dice;

/** A period of five subframes with two subchannels has ten resources, of which a choice wants two. */
class ResourceSelectionTest {
    private static final long SENSITIVITY = 1000;
    private static final long[] SILENCE = {0, 0};

    private final SensingHistory history = new SensingHistory(5, 2);

    /** All that 300 choices come to, each as subframe/subchannel. */
    private List<String> choices(boolean ranking, long firstSubframe, LongPredicate dueToSend) {
        var selection = new ResourceSelection(5, 2, SENSITIVITY, ranking);
        return IntStream.range(0, 300)
                .mapToObj(seed -> selection.choose(firstSubframe, history, dueToSend, Dice.of(seed)))
                .map(chosen -> chosen == null ? "none" : chosen.subframe() + "/" + chosen.subchannel())
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void withNothingSensedAllResourcesTie() {
        assertThat(choices(true, 0, subframe -> false)).hasSize(10);
    }

    @Test
    void itLeavesOutWhereItSentIsDueToSendOrHeardAReservation() {
        history.record(0, true, SILENCE, SILENCE);
        history.record(1, false, SILENCE, new long[] {SENSITIVITY, 0});
        history.record(2, false, SILENCE, new long[] {SENSITIVITY, SENSITIVITY});

        assertThat(choices(false, 5, subframe -> subframe == 8)).containsExactly("6/1", "9/0", "9/1");
        assertThat(choices(false, 5, subframe -> subframe != 7)).containsExactly("7/0", "7/1");
        assertThat(choices(false, 5, subframe -> subframe != 5)).containsExactly("none");
    }

    @Test
    void theBarRisesBy3DbUntilAFifthRemain() {
        long[][] reserved = {{1900, 9000}, {9000, 3900}, {3000, 4000}, {9000, 9000}, {9000, 9000}};
        for (int subframe = 0; subframe < 5; subframe++) {
            history.record(subframe, false, reserved[subframe], reserved[subframe]);
        }

        // One lies below 1995, and three below 3981.
        assertThat(choices(false, 5, subframe -> false)).containsExactly("5/0", "6/1", "7/0");
    }

    @Test
    void rankingKeepsTheQuietestByTheMeanOfTheSubframesInWhichItListened() {
        long[][] heard = {
            {0, 0}, {10, 90}, {90, 90}, {30, 90}, {90, 90}, {40, 40}, {50, 90}, {90, 0}, {40, 90}, {90, 90}
        };
        for (int subframe = 0; subframe < 10; subframe++) {
            history.record(subframe, subframe == 0, heard[subframe], SILENCE);
        }

        // Means of 30 and 35 win. Subframe 10 has 40, and would have 20 if the one in which it sent counted.
        assertThat(choices(true, 10, subframe -> false)).containsExactly("11/0", "13/0");
    }

    @Test
    void whatWasSensedMoreThanASecondAgoIsForgotten() {
        history.record(0, false, new long[] {200, 0}, SILENCE);
        LongStream.range(1, 1000).forEach(subframe -> history.record(subframe, false, SILENCE, SILENCE));
        assertThat(history.meanPower(new SidelinkResource(1000, 0))).isOne();
        history.record(1000, false, SILENCE, SILENCE);

        assertThat(history.meanPower(new SidelinkResource(1005, 0))).isZero();
    }
}
