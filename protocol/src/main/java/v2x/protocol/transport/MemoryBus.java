package v2x.protocol.transport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;

/** A broker within one thread. Messages pass as objects, and time moves only when nobody has anything to read. */
public final class MemoryBus {
    private static final long IDLE_STEP_MS = 50;
    private static final long IDLE_SLEEP_NANOS = 2_000_000;

    /** A longer pause means that this process was held up, which must not count as anybody's silence. */
    private static final long LONGEST_STEP_MS = 1000;

    /** A message on its way to one connection. */
    public record Delivery(Connection to, Envelope envelope) {}

    private final SubscriptionIndex<Connection> subscribers = new SubscriptionIndex<>();
    private final List<Participant> participants = new ArrayList<>();
    private final Queue<Delivery> queue;
    private final Set<Connection> radioSubscribers = new HashSet<>();
    private long nowMs;
    private boolean onWallClock;

    public MemoryBus() {
        this(new ArrayDeque<>());
    }

    /** A bus whose queue may drop, repeat and reorder, as a real broker does. */
    public MemoryBus(Queue<Delivery> queue) {
        this.queue = queue;
    }

    public <P extends Participant> P join(Function<Transport, P> factory) {
        var connection = new Connection();
        P participant = factory.apply(connection);
        connection.participant = participant;
        participants.add(participant);
        return participant;
    }

    /** Has idle time really pass, for a run that is paced. Otherwise it is skipped. */
    public void followWallClock() {
        onWallClock = true;
    }

    /** Runs until every participant has ended. {@code between} is called before each message, and may stop them. */
    public void run(Runnable between) {
        participants.forEach(participant -> participant.start(nowMs));
        long wallMs = System.nanoTime() / 1_000_000;
        while (true) {
            between.run();
            Delivery next = queue.poll();
            if (next != null) {
                guarded(requireNonNull(next.to().participant), next.envelope());
            } else if (participants.stream().allMatch(participant -> participant.end() != null)) {
                return;
            } else {
                if (onWallClock) {
                    LockSupport.parkNanos(IDLE_SLEEP_NANOS);
                    long beforeMs = wallMs;
                    wallMs = System.nanoTime() / 1_000_000;
                    nowMs += Math.min(wallMs - beforeMs, LONGEST_STEP_MS);
                } else {
                    nowMs += IDLE_STEP_MS;
                }
                participants.forEach(participant -> guarded(participant, null));
            }
        }
    }

    private void guarded(Participant participant, @Nullable Envelope envelope) {
        if (participant.end() != null) {
            return;
        }
        try {
            if (envelope == null) {
                participant.onTime(nowMs);
            } else {
                participant.onMessage(envelope, nowMs);
            }
        } catch (RuntimeException e) {
            participant.stop(Status.FAILED, RunFailure.describe(e));
        }
    }

    /** One participant's end of the bus. */
    public final class Connection implements Transport {
        private @Nullable Participant participant;

        @Override
        public long publish(String topic, Object message) {
            var envelope = new Envelope(topic, message, 0);
            List<Connection> receivers = subscribers.matching(topic);
            for (int i = 0; i < receivers.size(); i++) {
                queue.add(new Delivery(receivers.get(i), envelope));
            }
            return 0;
        }

        @Override
        public void subscribe(Collection<String> filters) {
            subscribers.replace(List.of(), filters, this);
            if (!filters.stream().allMatch(filter -> filter.startsWith("emu/"))) {
                radioSubscribers.add(this);
            }
        }

        @Override
        public boolean isOnlyRadioSubscriber() {
            return radioSubscribers.stream().allMatch(this::equals);
        }

        @Override
        public void unsubscribe(Collection<String> filters) {
            subscribers.replace(filters, List.of(), this);
        }

        @Override
        public Optional<String> outage() {
            return Optional.empty();
        }

        @Override
        public long clockNanos() {
            return onWallClock ? WallClock.nanos() : nowMs * 1_000_000;
        }
    }
}
