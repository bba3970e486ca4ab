package v2x.radio;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import v2x.core.channel.Dice;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.message.Topics;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.config.TypeCatalogue;
import v2x.network.transport.RunFailure;

/** Shows each border to the scenario's {@link RadioModel}, and collects what it delivers. */
public final class SharedMedium {
    private static final Duration LONGEST_DELAY = Duration.ofDays(1);

    private final String name;
    private final RadioModel.Medium medium;
    private final Timing timing;
    private final double sizeBytes;
    private final List<Event> radioEvents = new ArrayList<>();

    private record MessageOnAir(
            NodePosition sender,
            String kind,
            double sizeBytes,
            List<NodePosition> receivers,
            Map<String, Long> delaysNanos)
            implements RadioModel.RadioMessage {
        @Override
        public void deliver(NodePosition receiver, Duration delay) {
            if (delay.isNegative() || delay.compareTo(LONGEST_DELAY) > 0) {
                throw new RunFailure("a delay must lie between zero and a day, but is " + delay + ".");
            }
            delaysNanos.replace(receiver.id(), delay.toNanos());
        }
    }

    public SharedMedium(RadioModel model, Scenario scenario, Timing timing) {
        name = TypeCatalogue.nameOf(model.getClass());
        medium = model.open(Dice.of(scenario.seed(), "radio"));
        this.timing = timing;
        sizeBytes = scenario.network().messageBytes();
        scenario.timeline().forEach(this::addEvent);
    }

    /** A node whose radio an event has switched off puts nothing on the air. */
    public void addEvent(Event event) {
        if (event.radio() != null) {
            radioEvents.add(event);
            radioEvents.sort(Comparator.comparingLong(each -> each.startTick(timing)));
        }
    }

    /** For the message on each topic, the delay to each subscriber by its id, or {@link RadioReceiver#LOST}. */
    public List<Map<String, Long>> transmit(
            long tick,
            List<NodePosition> nodes,
            List<String> topics,
            Function<String, Collection<String>> subscribers) {
        // Nothing is sent at a border that only recording adds, and the radio's own clock must not notice it.
        if (topics.isEmpty() && !timing.isControlBorder(tick)) {
            return List.of();
        }
        var positions = new NodePositions(nodes);
        var verdicts = new ArrayList<Map<String, Long>>();
        var messages = new ArrayList<RadioModel.RadioMessage>();
        for (String topic : topics) {
            String sender = requireNonNull(Topics.senderOf(topic));
            var delaysNanos = new HashMap<String, Long>();
            subscribers.apply(topic).forEach(id -> delaysNanos.put(id, RadioReceiver.LOST));
            delaysNanos.remove(sender);
            verdicts.add(delaysNanos);
            if (!RadioLink.isOff(sender, tick, radioEvents, timing)) {
                List<NodePosition> receivers = delaysNanos.keySet().stream()
                        .sorted()
                        .map(positions::of)
                        .toList();
                messages.add(new MessageOnAir(
                        positions.of(sender), Topics.kindOf(topic), sizeBytes, receivers, delaysNanos));
            }
        }
        try {
            medium.transmit(new RadioModel.Border(
                    tick,
                    timing.seconds(tick),
                    timing.seconds(timing.controlRoundTicks()),
                    List.copyOf(nodes),
                    List.copyOf(messages)));
        } catch (RuntimeException e) {
            throw new RunFailure(
                    "at " + timing.seconds(tick) + " s the radio " + name + " failed: " + RunFailure.describe(e), e);
        }
        return verdicts;
    }
}
