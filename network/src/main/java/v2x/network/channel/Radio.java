package v2x.network.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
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
    private final PriorityQueue<Flight> flights = new PriorityQueue<>(2);
    private final List<Flight> launched = new ArrayList<>(2);
    private final List<Reception> receptions = new ArrayList<>(2);
    private long offers;
    private long nextDueTick = Long.MAX_VALUE;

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
     * Takes a message that crossed the broker. Those of one topic must come in send order.
     *
     * @param transportNanos how long the crossing took, which counts in real time only
     */
    public void offer(String topic, Packet packet, Positions positions, long transportNanos) {
        Link link = linkByTopic.get(topic);
        if (link == null) {
            link = new Link(
                    scenario,
                    timing,
                    packet.sender(),
                    receiver,
                    packet.payload().kind());
            linkByTopic.add(topic, link);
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
        flights.add(flight);
        nextDueTick = Math.min(nextDueTick, dueTick);
        launched.add(flight);
    }

    /** Drops what it remembers of a sender that has gone for good. Its messages in flight still arrive. */
    public void forget(String sender) {
        linkByTopic.removeIf((topic, link) -> link.sender().equals(sender));
    }

    /** Hands over, by topic, whatever is due by this tick. */
    public void deliver(long tick, BiConsumer<String, Packet> node) {
        while (nextDueTick <= tick) {
            Flight flight = flights.remove();
            nextDueTick = flights.isEmpty() ? Long.MAX_VALUE : flights.element().dueTick;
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
        launched.clear();
        List<Reception> taken = Lists.frozen(receptions);
        receptions.clear();
        return taken;
    }

    private void report(Packet packet, Outcome outcome, long tick, long delayNanos, boolean first) {
        receptions.add(new Reception(
                packet.sender(),
                packet.payload().kind(),
                packet.seq(),
                packet.tick(),
                outcome,
                tick,
                delayNanos,
                first));
    }
}
