package v2x.gateway.app;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import v2x.network.protocol.AppCounts;

/** Counts what becomes of the messages at all endpoints, and explains each kind of trouble once. Any thread may use it. */
final class AppCounter {
    /** As in {@link AppCounts}. A message that is {@code QUEUED} is later sent or not. */
    enum AppOutcome {
        QUEUED,
        LOCAL,
        TOO_LARGE,
        DROPPED,
        RECEIVED,
        UNREAD
    }

    private final Map<AppOutcome, Long> counts = new EnumMap<>(AppOutcome.class);
    private final Set<String> explained = new HashSet<>();
    private final Consumer<String> warn;

    AppCounter(Consumer<String> warn) {
        this.warn = warn;
    }

    synchronized void count(AppOutcome outcome) {
        counts.merge(outcome, 1L, Long::sum);
    }

    void count(AppOutcome outcome, String node, String explanation) {
        count(outcome);
        warnOnce(outcome.name(), node, explanation);
    }

    void warnOnce(String trouble, String node, String explanation) {
        warnOnce(trouble, "at the endpoint of " + node + ", " + explanation);
    }

    synchronized void warnOnce(String trouble, String warning) {
        if (explained.add(trouble)) {
            warn.accept(warning);
        }
    }

    synchronized AppCounts counts(long sent) {
        long queued = of(AppOutcome.QUEUED);
        long local = of(AppOutcome.LOCAL);
        long tooLarge = of(AppOutcome.TOO_LARGE);
        long dropped = of(AppOutcome.DROPPED);
        return new AppCounts(
                queued + local + tooLarge + dropped,
                sent,
                local,
                tooLarge,
                dropped,
                queued - sent,
                of(AppOutcome.RECEIVED),
                of(AppOutcome.UNREAD));
    }

    private long of(AppOutcome outcome) {
        return counts.getOrDefault(outcome, 0L);
    }
}
