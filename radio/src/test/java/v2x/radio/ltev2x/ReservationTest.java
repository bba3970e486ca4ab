package v2x.radio.ltev2x;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.channel.Dice;

class ReservationTest {
    private static final SidelinkResource RESOURCE = new SidelinkResource(7, 2);

    /** Only the last use announces nothing. */
    private static int uses(Reservation reservation, int seed) {
        reservation.reserve(RESOURCE, Dice.of(seed));
        int uses = 1;
        while (reservation.use(Dice.of(seed, "use " + uses))) {
            uses++;
        }
        return uses;
    }

    @ParameterizedTest
    @CsvSource({"100, 5, 15", "50, 10, 30", "20, 25, 75"})
    void aReservationLastsFromHalfASecondToOneAndAHalfButTheFirstMayBeShorter(int period, int least, int most) {
        var first = new ArrayList<Integer>();
        var second = new ArrayList<Integer>();
        for (int seed = 0; seed < 1000; seed++) {
            var reservation = new Reservation(period, 0);
            first.add(uses(reservation, seed));
            second.add(uses(reservation, -seed));
        }

        assertThat(Set.copyOf(first)).hasSize(most).contains(1, most);
        assertThat(Set.copyOf(second)).hasSize(most - least + 1).contains(least, most);
    }

    @Test
    void keepingFourTimesInFiveAddsFourCountsOnAverage() {
        double mean = IntStream.range(0, 4000)
                .map(seed -> uses(new Reservation(100, 0.8), seed))
                .average()
                .orElseThrow();

        // One length has a deviation of 45, so the mean of 4,000 has one of 0.7.
        assertThat(mean).isCloseTo(8 + 4 * 10, within(3.0));
    }

    @Test
    void turnsWithoutAStatePassUntilTheReservationRunsOut() {
        var reservation = new Reservation(100, 0);
        uses(reservation, 1);
        reservation.reserve(RESOURCE, Dice.of(2));

        assertThat(reservation.next(0)).isEqualTo(RESOURCE);
        assertThat(reservation.next(300)).isEqualTo(new SidelinkResource(307, 2));
        assertThat(reservation.covers(407)).isTrue();
        assertThat(reservation.covers(408)).isFalse();
        assertThat(reservation.next(1500)).isNull();
    }
}
