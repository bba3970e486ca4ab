package v2x.radio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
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
import v2x.core.scenario.LinkRoute;
import v2x.core.scenario.LinkSettings;
import v2x.core.scenario.Links;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.trace.NetworkTrace;

/** The messages of one kind from one sender to one receiver on one network, and the channel's verdict on each. */
final class RadioLink implements Transmission {

    private static final long[] NO_DRAWS = {};

    // The verdict on the message at hand, which each layer in turn may overwrite.
    boolean lost;
    double delayS;
    long jitterNanos;

    private final Scenario scenario;
    private final boolean dropOnly;

    private final Timing timing;
    private final String sender;
    private final String receiver;
    private final String kind;
    private final String network;
    /** Sets a cellular hop's dice apart. Null on the direct link. */
    private final @Nullable String hopName;

    private final @Nullable RadioLink firstHop;
    private final double duplicate;
    private final Dice dice;
    private @Nullable Dice jitterDice;
    private final ConditionsLayer ownLayer;
    private List<ConditionsLayer> eventLayers = List.of();
    private List<Event> radioEvents = List.of();
    private List<Event> cuts = List.of();
    private final @Nullable RateLimiter rateLimiter;
    private final @Nullable InFlightLimit limit;
    private final @Nullable NetworkTrace trace;
    private final double traceOffsetS;
    private final boolean roundTrip;
    private final long[] dropped;
    private int eventsSeen;
    private long sentTick = -1;
    private int index;
    /** When the message at hand reached this hop. */
    private long enteredNanos;

    private long queuedNanos;
    private NodePositions positions = NodePositions.UNKNOWN;

    RadioLink(Scenario scenario, Timing timing, String sender, String receiver, String kind, LinkRoute route) {
        this(scenario, timing, sender, receiver, kind, route, false);
    }

    /** A first hop has dice of its own, and no rule, event or drop acts on it. */
    private RadioLink(
            Scenario scenario,
            Timing timing,
            String sender,
            String receiver,
            String kind,
            LinkRoute route,
            boolean isFirstHop) {
        this.scenario = scenario;
        dropOnly = scenario.network().dropOnly();

        this.timing = timing;
        this.sender = sender;
        this.receiver = receiver;
        this.kind = kind;
        network = route.network();
        hopName = route.direct() ? null : network + (isFirstHop ? " uplink" : "");
        dice = ofHop(scenario.dice(sender, receiver, kind));
        firstHop = isFirstHop || route.firstHop() == null
                ? null
                : new RadioLink(scenario, timing, sender, receiver, kind, route, true);
        LinkSettings settings = isFirstHop ? requireNonNull(route.firstHop()) : route.lastHop();
        for (Network.LinkRule rule : scenario.network().links()) {
            if (!isFirstHop && rule.include(sender, receiver, kind, network)) {
                settings = rule.settings().over(settings);
            }
        }
        ownLayer = new ConditionsLayer(settings.conditions(), this, null, 0, Long.MAX_VALUE);
        duplicate = requireNonNullElse(settings.duplicate(), 0.0);
        rateLimiter = settings.rateBitsPerS() == null
                ? null
                : new RateLimiter(
                        settings.rateBitsPerS(),
                        requireNonNullElse(settings.messageBytes(), LinkSettings.USUAL_MESSAGE_BYTES),
                        requireNonNullElse(settings.queue(), LinkSettings.USUAL_QUEUE));
        limit = settings.limit() == null ? null : new InFlightLimit(settings.limit());
        trace = settings.trace() == null ? null : settings.trace().samples();
        roundTrip = settings.trace() != null && settings.trace().roundTrip();
        traceOffsetS =
                trace == null ? 0 : trace.periodS() * dice.forPurpose("trace").uniform(0);
        dropped = isFirstHop || scenario.network().drop().isEmpty()
                ? NO_DRAWS
                : scenario.network().drop().stream()
                        .filter(drop -> drop.include(sender, receiver, kind, network))
                        .mapToLong(drop -> drawNumber(timing.ticks(drop.at()), requireNonNullElse(drop.index(), 0)))
                        .sorted()
                        .toArray();
    }

    private Dice ofHop(Dice ofDirectLink) {
        return hopName == null ? ofDirectLink : ofDirectLink.forPurpose(hopName);
    }

    /** A run has fewer than 2^32 ticks. */
    private static long drawNumber(long tick, int index) {
        return tick + ((long) index << 32);
    }

    /**
     * The next message's delay, or {@link RadioReceiver#LOST}. {@code ownBytes} is 0 for one of the link's usual size, and
     * {@code events} only ever grows.
     */
    long delayNanos(long tick, int ownBytes, NodePositions where, List<Event> events) {
        index = tick == sentTick ? index + 1 : 0;
        sentTick = tick;
        positions = where;
        while (eventsSeen < events.size()) {
            addEvent(events.get(eventsSeen++));
        }
        long firstHopNanos = firstHop == null ? 0 : firstHop.delayNanos(tick, ownBytes, where, List.of());
        lost = false;
        delayS = 0;
        jitterNanos = 0;
        ownLayer.judge(this);
        for (int i = 0; i < eventLayers.size(); i++) {
            eventLayers.get(i).judge(this);
        }
        delayS += recordedDelayS();
        boolean failed = lost
                || Double.isNaN(delayS)
                || isCut()
                || isOff(sender, tick, radioEvents, timing)
                || isOff(receiver, tick, radioEvents, timing);
        if (firstHopNanos == LOST || (failed && !dropOnly) || Arrays.binarySearch(dropped, drawNumber()) >= 0) {
            return LOST;
        }
        enteredNanos = tick * timing.tickNanos() + firstHopNanos;
        if (isFull()) {
            return LOST;
        }
        queuedNanos = rateLimiter == null ? 0 : rateLimiter.passNanos(enteredNanos, ownBytes);
        if (jitterNanos != 0 && jitterDice == null) {
            jitterDice = dice.forPurpose("jitter");
        }
        return queuedNanos == LOST ? LOST : firstHopNanos + held(jittered(jitterDice));
    }

    /** The delay of a second copy of the message just delivered, or {@link RadioReceiver#LOST} if there is none. */
    long copyDelayNanos() {
        long earlierCopyNanos = firstHop == null ? LOST : firstHop.copyDelayNanos();
        if (earlierCopyNanos != LOST) {
            enteredNanos = sentTick * timing.tickNanos() + earlierCopyNanos;
        }
        boolean copied = earlierCopyNanos != LOST
                || (duplicate > 0 && dice.forPurpose("duplicate").uniform(drawNumber()) < duplicate);
        return copied && !isFull()
                ? enteredNanos - sentTick * timing.tickNanos() + held(jittered(dice.forPurpose("copy's jitter")))
                : LOST;
    }

    private boolean isFull() {
        return limit != null && limit.isFull(enteredNanos);
    }

    /** Counts a message with this delay against the limit, and returns the delay. */
    private long held(long delayNanos) {
        if (limit != null) {
            limit.hold(enteredNanos + delayNanos);
        }
        return delayNanos;
    }

    private long jittered(@Nullable Dice draws) {
        double nanos = delayS * 1e9
                + (draws == null || jitterNanos == 0
                        ? 0
                        : (double) jitterNanos * (2 * draws.uniform(drawNumber()) - 1));
        return queuedNanos + Math.round(Math.max(0, Math.min(nanos, 1e18)));
    }

    private double recordedDelayS() {
        if (trace == null) {
            return 0;
        }
        double timeS = timing.seconds(sentTick) + traceOffsetS;
        double lossRate = dropOnly ? 0 : trace.lossRate(timeS);
        if (lossRate > 0 && dice.forPurpose("trace's loss").uniform(drawNumber()) < lossRate) {
            return Double.NaN;
        }
        return (dropOnly ? trace.lastDelayS(timeS) : trace.delayS(timeS)) / (roundTrip ? 2 : 1);
    }

    private void addEvent(Event event) {
        if (event.network() != null && event.include(sender, receiver, kind, network)) {
            eventLayers = inserted(
                    eventLayers,
                    new ConditionsLayer(
                            event.network(), this, event.stretch(), event.startTick(timing), event.endTick(timing)),
                    ConditionsLayer::startTick);
        }
        if (event.link() != null && event.include(sender, receiver, kind, network)) {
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
        Dice pair = sender.compareTo(receiver) < 0 ? scenario.dice(sender, receiver) : scenario.dice(receiver, sender);
        return ofHop(pair).forPurpose("pair's loss");
    }

    Dice delayDice() {
        return dice.forPurpose("delay");
    }

    String sender() {
        return sender;
    }

    String network() {
        return network;
    }

    /** How many messages it took at this tick before the one at hand. */
    int index() {
        return index;
    }

    double receiverAtM() {
        return positions.of(receiver).positionM();
    }

    @Override
    public long sentTick() {
        return sentTick;
    }

    @Override
    public long drawNumber() {
        return drawNumber(sentTick, index);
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
        return Math.min(apartM, scenario.road().lapM() - apartM);
    }

    @Override
    public boolean betweenVehicles() {
        return positions.of(sender).vehicle() && positions.of(receiver).vehicle();
    }

    @Override
    public double[] othersAheadM(int count) {
        return positions.othersAheadM(receiver, sender, count, scenario.road().lapM());
    }
}
