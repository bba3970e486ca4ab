package v2x.core.frame;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.scenario.Network;

/**
 * What became of one message at one receiver. A message that is still in flight at the end of its round is reported
 * then, and again on delivery. On a shared radio it may also be lost later.
 *
 * @param tick when the outcome held
 * @param delayNanos the channel's delay, before it is rounded up to a tick, or {@link #UNDECIDED}
 * @param first whether this is the first report of the message, so that it counts as offered
 * @param cause null unless it is lost
 * @param network the name of the network that its link is on
 * @param index how many messages its link took before it at the same tick
 */
public record Reception(
        String sender,
        String kind,
        long seq,
        long sentTick,
        Outcome outcome,
        long tick,
        long delayNanos,
        boolean first,
        @Nullable LossCause cause,
        String network,
        int index) {
    /** The delay of a message that still waits for a shared radio's verdict. */
    public static final long UNDECIDED = -1;

    /** The only message of its tick on a direct link. */
    public Reception(
            String sender,
            String kind,
            long seq,
            long sentTick,
            Outcome outcome,
            long tick,
            long delayNanos,
            boolean first,
            @Nullable LossCause cause) {
        this(sender, kind, seq, sentTick, outcome, tick, delayNanos, first, cause, Network.DIRECT, 0);
    }

    /** Where only the link can lose a message. */
    public Reception(
            String sender,
            String kind,
            long seq,
            long sentTick,
            Outcome outcome,
            long tick,
            long delayNanos,
            boolean first) {
        this(
                sender,
                kind,
                seq,
                sentTick,
                outcome,
                tick,
                delayNanos,
                first,
                outcome == Outcome.LOST ? LossCause.LINK : null);
    }

    /** Whether its link is a direct one. */
    public boolean direct() {
        return network.equals(Network.DIRECT);
    }

    /** Whether a link took several of these at one tick. A round then lists their losses before their deliveries. */
    public static boolean anyShareATick(List<Reception> receptions) {
        for (int i = 0; i < receptions.size(); i++) {
            if (receptions.get(i).index > 0) {
                return true;
            }
        }
        return false;
    }

    /** A round's reports, with those of each link in the order of sending. */
    public static List<Reception> inSendOrder(List<Reception> receptions) {
        return anyShareATick(receptions)
                ? receptions.stream()
                        .sorted(Comparator.comparingLong(Reception::sentTick).thenComparingInt(Reception::index))
                        .toList()
                : receptions;
    }

    public enum Outcome {
        DELIVERED,
        LOST,
        IN_FLIGHT
    }
}
