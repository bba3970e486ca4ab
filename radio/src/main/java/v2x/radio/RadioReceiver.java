package v2x.radio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.frame.Reception;
import v2x.core.frame.Reception.Outcome;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.core.message.Topics;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Event;
import v2x.core.scenario.LinkRoute;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.speed.SequentialMap;

/** One node's receiver: it decides whether and when the node gets each message offered to it. */
public final class RadioReceiver {
    /** Stands for the delay of a message that never arrives. */
    public static final long LOST = -1;

    /** In release 0.1.0 a unit's messages of these kinds to all and to one were two links, and results must not change. */
    private static final Set<String> KINDS_LINKED_BY_TOPIC = Set.of(
            Topics.STATE,
            Topics.TRAJECTORY,
            Topics.ORDER,
            Topics.ROAD,
            Topics.BROADCAST,
            Topics.REPORT,
            Topics.ASSIGNMENT,
            Topics.COMMAND,
            Topics.GATE);

    private final String receiver;
    private final Scenario scenario;
    private final Timing timing;
    private final Coverage coverage;
    private final List<Event> events;
    private final SequentialMap<RadioLink> linkByTopic = new SequentialMap<>();

    private final DeliveryQueue inFlight = new DeliveryQueue();

    // The round's reports. Most radios never have a second, and so no list.
    private @Nullable Reception firstReport;
    private @Nullable List<Reception> laterReports;

    /** The messages of this round that have a delay, and may so outlast it. Most radios never have one. */
    private @Nullable List<LinkMessage> delayed;

    private long reportedTick;
    private boolean reports = true;

    /** The messages that wait for a shared radio's verdict, in the order of their offers. Null where there is none. */
    private final @Nullable Map<OfferId, UndecidedOffer> undecided;

    private record OfferId(String topic, long seq) {}

    /** The link judges a message when it is offered, since its models must meet messages in send order. */
    private record UndecidedOffer(LinkMessage message, long linkNanos, long copyNanos) {}

    /** Where no roadside unit has a range. */
    public RadioReceiver(String receiver, Scenario scenario, Timing timing, List<Event> events) {
        this(receiver, scenario, timing, events, Coverage.EVERYWHERE);
    }

    /** {@code events} is in order of time, and its owner may add to it. */
    public RadioReceiver(String receiver, Scenario scenario, Timing timing, List<Event> events, Coverage coverage) {
        this.coverage = coverage;
        this.events = events;
        this.receiver = receiver;
        this.scenario = scenario;
        this.timing = timing;
        undecided = scenario.network().radio() == null ? null : new LinkedHashMap<>();
    }

    /**
     * Takes a message that crossed the broker, unless it is the node's own or out of a unit's range. Those of one topic must come in send order.
     * On a shared radio a direct one is then held until {@link #settle} brings its verdict.
     *
     * @param transportNanos how long the crossing took, which counts in real time only
     */
    public void offer(String topic, Packet packet, NodePositions positions, long transportNanos) {
        RadioLink link = linkByTopic.get(topic);
        // Comparing with the link's sender is quicker, since that is mostly the very same string.
        if ((link == null || !link.sender().equals(packet.sender()))
                && packet.sender().equals(receiver)) {
            return;
        }
        if (link == null) {
            LinkRoute route = LinkRoute.of(scenario, topic, scenario.rsu(receiver));
            if (route == null) {
                return;
            }
            link = linkByTopic.put(topic, linkFor(topic, packet, route));
        }
        if (coverage.limited()
                && link.network().equals(Network.DIRECT)
                && !positions.inRange(link.sender(), receiver, coverage)) {
            return;
        }
        long delayNanos = link.delayNanos(packet.tick(), AppMessage.ownBytes(packet.payload()), positions, events);
        long copyNanos = delayNanos == LOST ? LOST : link.copyDelayNanos();
        var message = new LinkMessage(topic, packet, link, link.index());
        if (undecided != null && link.network().equals(Network.DIRECT)) {
            undecided.put(new OfferId(topic, packet.seq()), new UndecidedOffer(message, delayNanos, copyNanos));
        } else if (delayNanos == LOST) {
            report(message, Outcome.LOST, packet.tick(), 0, LossCause.LINK);
        } else {
            schedule(message, delayNanos, transportNanos);
            if (copyNanos != LOST) {
                schedule(message.copy(), copyNanos, transportNanos);
            }
        }
    }

    /** A sender's topics of one kind on one network share a link, so that no two of their messages draw alike. */
    private RadioLink linkFor(String topic, Packet packet, LinkRoute route) {
        String kind = packet.payload().kind();
        String main = topic;
        boolean apart = Topics.isOfRsu(topic) && route.direct() && KINDS_LINKED_BY_TOPIC.contains(kind);
        if (!apart && (!route.direct() || Topics.networkOf(topic) != null || Topics.isAddressed(topic))) {
            String toAll = Topics.isOfRsu(topic)
                    ? Topics.ofRsu(packet.sender(), kind)
                    : Topics.ofVehicle(packet.sender(), kind);
            main = route.direct() ? toAll : Topics.via(route.network(), toAll);
        }
        RadioLink known = linkByTopic.get(main);
        return known != null
                ? known
                : linkByTopic.put(main, new RadioLink(scenario, timing, packet.sender(), receiver, kind, route));
    }

    /** Takes a shared radio's verdict on a message that it holds, at the start of the round that settles it. */
    public void settle(RadioVerdict verdict) {
        UndecidedOffer offer =
                requireNonNull(requireNonNull(undecided).remove(new OfferId(verdict.topic(), verdict.seq())));
        LinkMessage message = offer.message();
        LossCause cause = scenario.network().dropOnly() && verdict.cause() != LossCause.QUEUE ? null : verdict.cause();
        message.reported = message.packet.tick() < reportedTick;
        if (cause != null || offer.linkNanos() == LOST) {
            report(message, Outcome.LOST, reportedTick, 0, requireNonNullElse(cause, LossCause.LINK));
            return;
        }
        schedule(message, verdict.delayNanos() + offer.linkNanos(), 0);
        if (offer.copyNanos() != LOST) {
            schedule(message.copy(), verdict.delayNanos() + offer.copyNanos(), 0);
        }
    }

    private void schedule(LinkMessage message, long delayNanos, long transportNanos) {
        message.delayNanos = delayNanos;
        message.dueTick = message.packet.tick();
        if (delayNanos + transportNanos != 0) {
            message.dueTick += timing.tickAtOrAfter(delayNanos + transportNanos);
            delayed = delayed == null ? new ArrayList<>(1) : delayed;
            delayed.add(message);
        }
        inFlight.add(message);
    }

    /** Drops what it remembers of a sender that has gone for good. Its messages in flight still arrive. */
    public void forget(String sender) {
        linkByTopic.removeIf((topic, link) -> link.sender().equals(sender));
    }

    /** Hands over, by topic, whatever is due by this tick. */
    public void deliver(long tick, BiConsumer<String, Packet> node) {
        for (LinkMessage due = inFlight.poll(tick); due != null; due = inFlight.poll(tick)) {
            report(due, Outcome.DELIVERED, tick, due.delayNanos, null);
            node.accept(due.topic, due.packet);
        }
    }

    private void report(LinkMessage message, Outcome outcome, long tick, long delayNanos, @Nullable LossCause cause) {
        if (!reports) {
            return;
        }
        Reception report = message.report(outcome, tick, delayNanos, cause);
        if (firstReport == null) {
            firstReport = report;
        } else {
            laterReports = laterReports == null ? new ArrayList<>(2) : laterReports;
            laterReports.add(report);
        }
    }

    /** From now on, {@link #receptions} is empty. */
    public void skipReceptions() {
        reports = false;
    }

    /** When it next has something to deliver, or {@link Long#MAX_VALUE}. */
    public long nextDueTick() {
        return inFlight.nextDueTick();
    }

    /** What happened since the last call. Call it at a border, once all that was due before has been delivered. */
    public List<Reception> receptions(long tick) {
        if (delayed != null) {
            for (LinkMessage flying : delayed) {
                if (!flying.reported) {
                    report(flying, Outcome.IN_FLIGHT, tick, flying.delayNanos, null);
                }
            }
            delayed.clear();
        }
        if (undecided != null) {
            for (UndecidedOffer offer : undecided.values()) {
                if (offer.message().packet.tick() >= reportedTick) {
                    report(offer.message(), Outcome.IN_FLIGHT, tick, Reception.UNDECIDED, null);
                }
            }
        }
        reportedTick = tick;
        return takeReports();
    }

    private List<Reception> takeReports() {
        Reception first = firstReport;
        firstReport = null;
        if (first == null) {
            return List.of();
        }
        if (laterReports == null || laterReports.isEmpty()) {
            return List.of(first);
        }
        var all = new Reception[1 + laterReports.size()];
        all[0] = first;
        for (int i = 1; i < all.length; i++) {
            all[i] = laterReports.get(i - 1);
        }
        laterReports.clear();
        return List.of(all);
    }
}
