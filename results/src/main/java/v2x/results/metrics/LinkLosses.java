package v2x.results.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.frame.Reception;

/**
 * A link's losses by cause, and their bursts in the order of sending. A shared radio can decide a message after later
 * ones, so those wait here for it.
 */
@SuppressWarnings("EnumOrdinal") // an EnumMap would box every count
final class LinkLosses {
    private static final List<LossCause> CAUSES = List.of(LossCause.values());

    private long lostOnLink;

    /** The losses to any other cause, which only a shared radio has. */
    private long @Nullable [] byCause;

    private long burst;
    private long bursts;
    private long longestBurst;
    private long newestSentTick;
    /** The latest report of each message, from the oldest that is undecided on. */
    private @Nullable List<Reception> waiting;

    /** Whether a link that has lost nothing so far needs to count this report. */
    static boolean beginWith(Reception message) {
        return isLost(message) || isUndecided(message);
    }

    private static boolean isLost(Reception message) {
        return message.outcome() == Reception.Outcome.LOST;
    }

    private static boolean isUndecided(Reception message) {
        return message.delayNanos() == Reception.UNDECIDED;
    }

    void add(Reception message) {
        if (isLost(message)) {
            count(requireNonNull(message.cause()), 1);
        }
        if (waiting == null && isUndecided(message)) {
            waiting = new ArrayList<>(2);
        }
        if (waiting != null) {
            putInOrder(message, waiting);
        } else if (message.first() || isLost(message)) {
            extendBursts(isLost(message));
        }
    }

    private void count(LossCause cause, long messages) {
        if (cause == LossCause.LINK) {
            lostOnLink += messages;
        } else if (messages > 0) {
            byCause = byCause == null ? new long[CAUSES.size()] : byCause;
            byCause[cause.ordinal()] += messages;
        }
    }

    private void putInOrder(Reception message, List<Reception> queue) {
        if (!message.first()) {
            for (int i = 0; i < queue.size(); i++) {
                Reception held = queue.get(i);
                if (isUndecided(held) && held.seq() == message.seq() && held.sentTick() == message.sentTick()) {
                    queue.set(i, message);
                    break;
                }
            }
        } else if (message.sentTick() >= newestSentTick) { // an older one is a late frame's duplicate
            newestSentTick = message.sentTick();
            queue.add(message);
        }
        while (!queue.isEmpty() && !isUndecided(queue.get(0))) {
            extendBursts(isLost(queue.remove(0)));
        }
    }

    private void extendBursts(boolean lost) {
        burst = lost ? burst + 1 : 0;
        bursts += burst == 1 ? 1 : 0;
        longestBurst = Math.max(longestBurst, burst);
    }

    /** Adds another link's figures as they stand. An undecided message is in flight, and so ends a burst. */
    void absorb(LinkLosses other) {
        for (LossCause cause : CAUSES) {
            count(cause, other.lost(cause));
        }
        bursts += other.bursts;
        longestBurst = Math.max(longestBurst, other.longestBurst);
        if (other.waiting != null) {
            other.waiting.forEach(message -> extendBursts(isLost(message)));
        }
    }

    long lost(LossCause cause) {
        return cause == LossCause.LINK ? lostOnLink : byCause == null ? 0 : byCause[cause.ordinal()];
    }

    long lost() {
        long sum = 0;
        for (LossCause cause : CAUSES) {
            sum += lost(cause);
        }
        return sum;
    }

    /** NaN if nothing was lost. Like {@link #longestBurst}, it covers waiting messages only once they are absorbed. */
    double meanBurst() {
        return (double) lost() / (double) bursts;
    }

    long longestBurst() {
        return longestBurst;
    }
}
