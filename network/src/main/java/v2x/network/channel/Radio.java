package v2x.network.channel;

import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.speed.Lists;
import v2x.core.speed.Rota;
import v2x.network.channel.Reception.Outcome;

/** One node's receiver: it decides whether and when the node gets each message offered to it. */
public final class Radio {
    private final String receiver;
    private final Scenario scenario;
    private final Timing timing;
    private final List<Event> events;
    private final Rota<Link> linkByTopic = new Rota<>();

    /** The flight that is due first. Most radios never have a second, and so no queue for the later ones. */
    private @Nullable Flight first;

    private @Nullable PriorityQueue<Flight> later;
    private List<Flight> launched = List.of();
    private List<Reception> receptions = List.of();
    private long offers;

    private static final class Flight implements Comparable<Flight> {
        final String topic;
        final Packet packet;
        final long delayNanos;
        final long dueTick;
        final long number;
        boolean reported;

        Flight(String topic, Packet packet, long delayNanos, long dueTick, long number) {
            this.topic = topic;
            this.packet = packet;
            this.delayNanos = delayNanos;
            this.dueTick = dueTick;
            this.number = number;
        }

        @Override
        public int compareTo(Flight other) {
            return dueTick != other.dueTick ? Long.compare(dueTick, other.dueTick) : Long.compare(number, other.number);
        }
    }

    /** {@code events} is in order of time, and its owner may add to it. */
    public Radio(String receiver, Scenario scenario, Timing timing, List<Event> events) {
        this.events = events;
        this.receiver = receiver;
        this.scenario = scenario;
        this.timing = timing;
    }

    /**
     * Takes a message that crossed the broker, unless it is the node's own. Those of one topic must come in send order.
     *
     * @param transportNanos how long the crossing took, which counts in real time only
     */
    public void offer(String topic, Packet packet, Positions positions, long transportNanos) {
        Link link = linkByTopic.get(topic);
        // Comparing with the link's sender is quicker, since that is mostly the very same string.
        if ((link == null || !link.sender().equals(packet.sender()))
                && packet.sender().equals(receiver)) {
            return;
        }
        if (link == null) {
            link = new Link(
                    scenario,
                    timing,
                    packet.sender(),
                    receiver,
                    packet.payload().kind());
            linkByTopic.put(topic, link);
        }
        long delayNanos = link.delayNanos(packet.tick(), positions, events);
        if (delayNanos == Link.LOST) {
            report(packet, Outcome.LOST, packet.tick(), 0, true);
            return;
        }
        launch(topic, packet, delayNanos, transportNanos);
        long copyNanos = link.copyDelayNanos();
        if (copyNanos != Link.LOST) {
            launch(topic, packet, copyNanos, transportNanos);
        }
    }

    private void launch(String topic, Packet packet, long delayNanos, long transportNanos) {
        long dueTick = packet.tick() + timing.tickAtOrAfter(delayNanos + transportNanos);
        var flight = new Flight(topic, packet, delayNanos, dueTick, offers++);
        launched = Lists.with(launched, flight);
        if (first == null) {
            first = flight;
            return;
        }
        if (later == null) {
            later = new PriorityQueue<>(2);
        }
        boolean sooner = dueTick < first.dueTick;
        later.add(sooner ? first : flight);
        first = sooner ? flight : first;
    }

    /** Drops what it remembers of a sender that has gone for good. Its messages in flight still arrive. */
    public void forget(String sender) {
        linkByTopic.removeIf((topic, link) -> link.sender().equals(sender));
    }

    /** Hands over, by topic, whatever is due by this tick. */
    public void deliver(long tick, BiConsumer<String, Packet> node) {
        while (first != null && first.dueTick <= tick) {
            Flight flight = first;
            first = later == null ? null : later.poll();
            report(flight.packet, Outcome.DELIVERED, tick, flight.delayNanos, !flight.reported);
            flight.reported = true;
            node.accept(flight.topic, flight.packet);
        }
    }

    /** What happened since the last call. */
    public List<Reception> receptions(long tick) {
        for (int i = 0; i < launched.size(); i++) {
            Flight flight = launched.get(i);
            if (!flight.reported) {
                report(flight.packet, Outcome.IN_FLIGHT, tick, flight.delayNanos, true);
                flight.reported = true;
            }
        }
        launched = List.of();
        List<Reception> taken = receptions;
        receptions = List.of();
        return taken;
    }

    private void report(Packet packet, Outcome outcome, long tick, long delayNanos, boolean news) {
        receptions = Lists.with(
                receptions,
                new Reception(
                        packet.sender(),
                        packet.payload().kind(),
                        packet.seq(),
                        packet.tick(),
                        outcome,
                        tick,
                        delayNanos,
                        news));
    }
}
