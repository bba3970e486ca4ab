package v2x.radio.ltev2x;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.radio.air.Power;

/**
 * Chooses a resource of the coming period by what a station has sensed.
 *
 * @param period in subframes
 */
record ResourceSelection(int period, int subchannels, long sensitivity, boolean ranking) {
    private static final double BAR_STEP = Power.ratioOfDb(3);

    /** Null if the station sent, or is due to send, in every subframe. */
    @Nullable
    SidelinkResource choose(long firstSubframe, SensingHistory history, LongPredicate dueToSend, Dice dice) {
        var sensed = new ArrayList<SidelinkResource>(period * subchannels);
        for (long subframe = firstSubframe; subframe < firstSubframe + period; subframe++) {
            // Where it sent, it heard nothing, so it cannot know who has reserved that subframe.
            if (!history.sentAPeriodBefore(subframe) && !dueToSend.test(subframe)) {
                for (int subchannel = 0; subchannel < subchannels; subchannel++) {
                    sensed.add(new SidelinkResource(subframe, subchannel));
                }
            }
        }
        if (sensed.isEmpty()) {
            return null;
        }
        int wanted = Math.min((period * subchannels + 4) / 5, sensed.size());
        List<SidelinkResource> free = unreserved(sensed, wanted, history);
        return ranking ? amongQuietest(free, wanted, history, dice) : free.get((int) (dice.uniform(0) * free.size()));
    }

    /** Weak reservations are ignored, 3 dB at a time, until enough resources remain. */
    private List<SidelinkResource> unreserved(List<SidelinkResource> sensed, int wanted, SensingHistory history) {
        var free = new ArrayList<SidelinkResource>(sensed.size());
        for (double bar = (double) sensitivity; free.size() < wanted; bar *= BAR_STEP) {
            free.clear();
            for (SidelinkResource resource : sensed) {
                if ((double) history.reservationPower(resource) < bar) {
                    free.add(resource);
                }
            }
        }
        return free;
    }

    /** Drawing a rank, and then one of the resources that tie for it, is the same as breaking all ties first. */
    private static SidelinkResource amongQuietest(
            List<SidelinkResource> free, int wanted, SensingHistory history, Dice dice) {
        double[] powers = free.stream().mapToDouble(history::meanPower).toArray();
        double[] ranked = powers.clone();
        Arrays.sort(ranked);
        double drawn = ranked[(int) (dice.uniform(0) * wanted)];
        int[] tied = IntStream.range(0, powers.length)
                .filter(i -> powers[i] == drawn)
                .toArray();
        return free.get(tied[(int) (dice.uniform(1) * tied.length)]);
    }
}
