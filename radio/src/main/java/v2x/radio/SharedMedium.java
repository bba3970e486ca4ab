package v2x.radio;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.channel.RadioSums;
import v2x.core.frame.SentMessage;
import v2x.core.message.Topics;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Event;
import v2x.core.scenario.LinkRoute;
import v2x.core.scenario.Network;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.config.TypeCatalogue;
import v2x.network.transport.RunFailure;

/**
 * Shows each border to the scenario's {@link RadioModel}, and collects its verdicts. A message from or to a node that is
 * no station passes the medium untouched: its link loses it if a radio is off, and a vehicle's goodbyes still arrive.
 * Messages of other networks get no verdict, and neither does a subscriber beyond a roadside unit's range.
 */
public final class SharedMedium {
    private final Scenario scenario;
    private final RadioModel model;
    private final RadioModel.Medium medium;
    private final Timing timing;
    private final double usualBytes;
    private final Coverage coverage;
    private final List<Event> radioEvents = new ArrayList<>();
    private final List<Event> backgroundEvents = new ArrayList<>();
    private final List<RadioVerdict> verdicts = new ArrayList<>();

    public SharedMedium(RadioModel model, Scenario scenario, Timing timing) {
        this.scenario = scenario;
        this.model = model;
        this.timing = timing;
        medium = guarded(0, () -> model.open(scenario.radioSetup()));
        coverage = Coverage.of(scenario);
        usualBytes = scenario.network().messageBytes();
        scenario.timeline().forEach(this::addEvent);
    }

    public void addEvent(Event event) {
        if (event.radio() != null || event.backgroundPerKm() != null) {
            List<Event> events = event.radio() != null ? radioEvents : backgroundEvents;
            events.add(event);
            events.sort(Comparator.comparingLong(each -> each.startTick(timing)));
        }
    }

    /** Runs the medium from a border to the next. The verdicts that it gives may be on messages of earlier borders. */
    public List<RadioVerdict> transmit(
            long tick,
            List<NodePosition> nodes,
            List<SentMessage> sent,
            Function<String, Collection<String>> subscribers) {
        // Nothing is sent at a border that only recording adds, and the radio's own clock must not notice it.
        if (sent.isEmpty() && !timing.isControlBorder(tick)) {
            return List.of();
        }
        var stations = new LinkedHashMap<String, NodePosition>();
        for (NodePosition node : nodes) {
            if (hasStation(node) && !LinkEvents.isOff(node.id(), tick, radioEvents, timing)) {
                stations.put(node.id(), node);
            }
        }
        BiPredicate<String, String> inRange = inRange(nodes);
        long endTick = Math.min(tick + timing.controlRoundTicks(), timing.endTick());
        return guarded(tick, () -> {
            var messages = new ArrayList<MessageOnAir>();
            sent.forEach(message -> putOnAir(message, subscribers.apply(message.topic()), stations, inRange, messages));
            medium.transmit(new RadioModel.Border(
                    tick,
                    Duration.ofNanos(tick * timing.tickNanos()),
                    Duration.ofNanos((endTick - tick) * timing.tickNanos()),
                    List.copyOf(stations.values()),
                    List.copyOf(messages),
                    backgroundPerKm(tick)));
            messages.forEach(MessageOnAir::loseUndecidedUnlessDeferred);
            List<RadioVerdict> settled = List.copyOf(verdicts);
            verdicts.clear();
            return settled;
        });
    }

    private BiPredicate<String, String> inRange(List<NodePosition> nodes) {
        if (!coverage.limited()) {
            return (sender, receiver) -> true;
        }
        var positions = new NodePositions(nodes);
        return (sender, receiver) -> positions.inRange(sender, receiver, coverage);
    }

    private boolean hasStation(NodePosition node) {
        RsuSpec rsu = node.vehicle() ? null : scenario.rsu(node.id());
        return rsu == null ? node.onRoad() || !node.vehicle() : !rsu.cellular();
    }

    private boolean isDirect(String topic, String subscriber) {
        if (scenario.directOnly()) {
            return true;
        }
        LinkRoute route = LinkRoute.of(scenario, topic, scenario.rsu(subscriber));
        return route != null && route.direct();
    }

    /** A beacon goes on the air whoever listens. Another message that names no network does, unless only edge servers take it. */
    private boolean isOnOtherNetwork(String topic, Collection<String> subscribers) {
        String named = Topics.networkOf(topic);
        return named != null
                ? !named.equals(Network.DIRECT)
                : !subscribers.isEmpty()
                        && subscribers.stream().noneMatch(id -> isDirect(topic, id))
                        && !Topics.kindOf(topic).equals(Topics.STATE);
    }

    private void putOnAir(
            SentMessage message,
            Collection<String> subscribers,
            Map<String, NodePosition> stations,
            BiPredicate<String, String> inRange,
            List<MessageOnAir> messages) {
        if (!scenario.directOnly() && isOnOtherNetwork(message.topic(), subscribers)) {
            return;
        }
        String senderId = requireNonNull(Topics.senderOf(message.topic()));
        NodePosition sender = stations.get(senderId);
        var receivers = new ArrayList<NodePosition>();
        for (String id : subscribers) {
            if (id.equals(senderId) || !isDirect(message.topic(), id) || !inRange.test(senderId, id)) {
                continue;
            }
            NodePosition receiver = stations.get(id);
            if (sender == null || receiver == null) {
                verdicts.add(new RadioVerdict(id, message.topic(), message.seq(), 0, null));
            } else {
                receivers.add(receiver);
            }
        }
        if (sender != null) {
            receivers.sort(Comparator.comparing(NodePosition::id));
            double sizeBytes = message.ownBytes() > 0
                    ? message.ownBytes()
                    : model.frameBytes(Topics.kindOf(message.topic()), usualBytes);
            messages.add(new MessageOnAir(sender, message, sizeBytes, receivers, verdicts::add));
        }
    }

    private OptionalDouble backgroundPerKm(long tick) {
        return backgroundEvents.stream()
                .filter(event -> LinkEvents.holds(event, tick, timing))
                .mapToDouble(event -> requireNonNull(event.backgroundPerKm()))
                .reduce((earlier, later) -> later);
    }

    /** Ask before {@link #transmit}, which runs the medium into the nodes' future. */
    public OptionalDouble busyRatio(long tick, String node) {
        return guarded(tick, () -> medium.busyRatio(node));
    }

    public @Nullable RadioSums takeSums() {
        return medium.takeSums();
    }

    private <T> T guarded(long tick, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException e) {
            throw new RunFailure(
                    "at " + timing.seconds(tick) + " s the radio " + TypeCatalogue.nameOf(model.getClass())
                            + " failed: " + RunFailure.describe(e),
                    e);
        }
    }
}
