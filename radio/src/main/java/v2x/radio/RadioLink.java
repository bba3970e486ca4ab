package v2x.radio;

import static java.util.Objects.requireNonNull;
import static v2x.radio.RadioReceiver.LOST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.channel.Transmission;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.speed.SmallLists;
import v2x.core.trace.NetworkTrace;

/** The messages of one kind from one sender to one receiver, and the channel's verdict on each. */
final class RadioLink implements Transmission {

    private static final long[] NO_TICKS = {};

    // The verdict on the message at hand, which each layer in turn may overwrite.
    boolean lost;
    double delayS;
    long jitterNanos;

    private final long seed;
    private final Network network;
    private final double lapM;
    private final Timing timing;
    private final String sender;
    private final String receiver;
    private final String kind;
    private final Dice dice;
    private @Nullable Dice jitterDice;
    private List<ConditionsLayer> layers;
    private List<Event> radioEvents = List.of();
    private List<Event> cuts = List.of();
    private final @Nullable RateLimiter rateLimiter;
    private final @Nullable InFlightLimit limit;
    private final @Nullable NetworkTrace trace;
    private final double traceOffsetS;
    private final long[] dropTicks;
    private int eventsSeen;
    private long sentTick;
    private long queuedNanos;
    private NodePositions positions = NodePositions.UNKNOWN;

    RadioLink(Scenario scenario, Timing timing, String sender, String receiver, String kind) {
        seed = scenario.seed();
        network = scenario.network();
        lapM = scenario.road().lapM();
        this.timing = timing;
        this.sender = sender;
        this.receiver = receiver;
        this.kind = kind;
        dice = Dice.of(seed, sender, receiver, kind);
        layers = List.of(new ConditionsLayer(network.conditions(), this, null, 0, Long.MAX_VALUE));
        for (Network.LinkRule rule : network.links()) {
            if (rule.include(sender, receiver, kind)) {
                layers = SmallLists.with(layers, new ConditionsLayer(rule.conditions(), this, null, 0, Long.MAX_VALUE));
            }
        }
        rateLimiter = network.rateBitsPerS() == null
                ? null
                : new RateLimiter(network.rateBitsPerS(), network.messageBytes(), network.queue());
        limit = network.limit() == null ? null : new InFlightLimit(network.limit());
        trace = network.trace() == null ? null : network.trace().samples();
        traceOffsetS =
                trace == null ? 0 : trace.periodS() * dice.forPurpose("trace").uniform(0);
        dropTicks = network.drop().isEmpty()
                ? NO_TICKS
                : network.drop().stream()
                        .filter(drop -> drop.include(sender, receiver, kind))
                        .mapToLong(drop -> timing.ticks(drop.at()))
                        .sorted()
                        .toArray();
    }

    /** The next message's delay, or {@link RadioReceiver#LOST}. {@code events} only ever grows. */
    long delayNanos(long tick, NodePositions where, List<Event> events) {
        sentTick = tick;
        positions = where;
        while (eventsSeen < events.size()) {
            addEvent(events.get(eventsSeen++));
        }
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).judge(this);
        }
        delayS += recordedDelayS();
        boolean failed = lost
                || Double.isNaN(delayS)
                || isCut()
                || isOff(sender, tick, radioEvents, timing)
                || isOff(receiver, tick, radioEvents, timing);
        if ((failed && !network.dropOnly()) || Arrays.binarySearch(dropTicks, tick) >= 0 || isFull()) {
            return LOST;
        }
        queuedNanos = rateLimiter == null ? 0 : rateLimiter.passNanos(tick * timing.tickNanos());
        if (jitterNanos != 0 && jitterDice == null) {
            jitterDice = dice.forPurpose("jitter");
        }
        return queuedNanos == LOST ? LOST : held(jittered(jitterDice));
    }

    /** The delay of a second copy of the message just delivered, or {@link RadioReceiver#LOST} if there is none. */
    long copyDelayNanos() {
        boolean copied =
                network.duplicate() > 0 && dice.forPurpose("duplicate").uniform(sentTick) < network.duplicate();
        return copied && !isFull() ? held(jittered(dice.forPurpose("copy's jitter"))) : LOST;
    }

    private boolean isFull() {
        return limit != null && limit.isFull(sentTick * timing.tickNanos());
    }

    /** Counts a message with this delay against the limit, and returns the delay. */
    private long held(long delayNanos) {
        if (limit != null) {
            limit.hold(sentTick * timing.tickNanos() + delayNanos);
        }
        return delayNanos;
    }

    private long jittered(@Nullable Dice draws) {
        double nanos = delayS * 1e9
                + (draws == null || jitterNanos == 0 ? 0 : (double) jitterNanos * (2 * draws.uniform(sentTick) - 1));
        return queuedNanos + Math.round(Math.max(0, Math.min(nanos, 1e18)));
    }

    private double recordedDelayS() {
        if (trace == null) {
            return 0;
        }
        double timeS = timing.seconds(sentTick) + traceOffsetS;
        double lossRate = network.dropOnly() ? 0 : trace.lossRate(timeS);
        if (lossRate > 0 && dice.forPurpose("trace's loss").uniform(sentTick) < lossRate) {
            return Double.NaN;
        }
        return (network.dropOnly() ? trace.lastDelayS(timeS) : trace.delayS(timeS))
                / (requireNonNull(network.trace()).roundTrip() ? 2 : 1);
    }

    private void addEvent(Event event) {
        if (event.network() != null && event.include(sender, receiver, kind)) {
            layers = inserted(
                    layers,
                    new ConditionsLayer(
                            event.network(), this, event.stretch(), event.startTick(timing), event.endTick(timing)),
                    ConditionsLayer::startTick);
        }
        if (event.link() != null && event.include(sender, receiver, kind)) {
            cuts = inserted(cuts, event, each -> each.startTick(timing));
        }
        if (event.radio() != null
                && (Links.matches(event.vehicle(), sender) || Links.matches(event.vehicle(), receiver))) {
            radioEvents = inserted(radioEvents, event, each -> each.startTick(timing));
        }
    }

    /** An event that is added during the run may begin before one that was known from the start. */
    private static <T> List<T> inserted(List<T> before, T item, ToLongFunction<T> startTick) {
        List<T> inOrder = before instanceof ArrayList ? before : new ArrayList<>(before);
        int place = inOrder.size();
        while (place > 0 && startTick.applyAsLong(inOrder.get(place - 1)) > startTick.applyAsLong(item)) {
            place--;
        }
        inOrder.add(place, item);
        return inOrder;
    }

    static boolean holds(Event event, long tick, Timing timing) {
        return event.startTick(timing) <= tick && tick < event.endTick(timing);
    }

    private boolean isCut() {
        for (int i = cuts.size() - 1; i >= 0; i--) {
            if (holds(cuts.get(i), sentTick, timing)) {
                return Boolean.FALSE.equals(cuts.get(i).link());
            }
        }
        return false;
    }

    /** Whether a node's radio is switched off, by events in the order of their start. */
    static boolean isOff(String node, long tick, List<Event> radioEvents, Timing timing) {
        for (int i = radioEvents.size() - 1; i >= 0; i--) {
            Event event = radioEvents.get(i);
            if (Links.matches(event.vehicle(), node) && holds(event, tick, timing)) {
                return Boolean.FALSE.equals(event.radio());
            }
        }
        return false;
    }

    Dice lossDice(LossModel model) {
        if (!model.sharedByPair()) {
            return dice.forPurpose("loss");
        }
        Dice pair = sender.compareTo(receiver) < 0 ? Dice.of(seed, sender, receiver) : Dice.of(seed, receiver, sender);
        return pair.forPurpose("pair's loss");
    }

    Dice delayDice() {
        return dice.forPurpose("delay");
    }

    String sender() {
        return sender;
    }

    double receiverAtM() {
        return positions.of(receiver).positionM();
    }

    @Override
    public long sentTick() {
        return sentTick;
    }

    @Override
    public double sentS() {
        return timing.seconds(sentTick);
    }

    @Override
    public double distanceM() {
        return positions.of(sender).distanceM(positions.of(receiver));
    }

    @Override
    public double alongRoadM() {
        double apartM = Math.abs(positions.of(sender).positionM() - receiverAtM());
        return Math.min(apartM, lapM - apartM);
    }

    @Override
    public boolean betweenVehicles() {
        return positions.of(sender).vehicle() && positions.of(receiver).vehicle();
    }

    @Override
    public double[] othersAheadM(int count) {
        return positions.othersAheadM(receiver, sender, count, lapM);
    }
}
