package v2x.radio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static v2x.radio.RadioReceiver.LOST;

import java.util.Arrays;
import java.util.List;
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
    /** Null until a message or an event needs it, which on most links none does. */
    private @Nullable Dice dice;

    private @Nullable Dice jitterDice;
    private final ConditionsLayer ownLayer;
    /** Made with the first, since most links have none. */
    private LinkEvents ownEvents = LinkEvents.NONE;

    private final @Nullable RateLimiter rateLimiter;
    private final @Nullable InFlightLimit limit;
    private final @Nullable LinkTrace trace;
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
        trace = settings.trace() == null ? null : new LinkTrace(settings.trace(), dice());
        dropped = isFirstHop || scenario.network().drop().isEmpty()
                ? NO_DRAWS
                : scenario.network().drop().stream()
                        .filter(drop -> drop.include(sender, receiver, kind, network))
                        .mapToLong(drop -> drawNumber(timing.ticks(drop.at()), requireNonNullElse(drop.index(), 0)))
                        .sorted()
                        .toArray();
        dice = null; // the models have their own by now
    }

    private Dice dice() {
        if (dice == null) {
            dice = ofHop(scenario.dice(sender, receiver, kind));
        }
        return dice;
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
        if (ownEvents != LinkEvents.NONE) {
            ownEvents.judge(this, timing);
        }
        delayS += trace == null ? 0 : trace.delayS(this, dropOnly);
        boolean failed = lost || Double.isNaN(delayS);
        if (firstHopNanos == LOST || (failed && !dropOnly) || Arrays.binarySearch(dropped, drawNumber()) >= 0) {
            return LOST;
        }
        enteredNanos = tick * timing.tickNanos() + firstHopNanos;
        if (isFull()) {
            return LOST;
        }
        queuedNanos = rateLimiter == null ? 0 : rateLimiter.passNanos(enteredNanos, ownBytes);
        if (jitterNanos != 0 && jitterDice == null) {
            jitterDice = dice().forPurpose("jitter");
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
                || (duplicate > 0 && dice().forPurpose("duplicate").uniform(drawNumber()) < duplicate);
        return copied && !isFull()
                ? enteredNanos - sentTick * timing.tickNanos() + held(jittered(dice().forPurpose("copy's jitter")))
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

    private void addEvent(Event event) {
        if (event.network() != null && event.include(sender, receiver, kind, network)) {
            ownEvents()
                    .addConditions(new ConditionsLayer(
                            event.network(), this, event.stretch(), event.startTick(timing), event.endTick(timing)));
        }
        if (event.link() != null && event.include(sender, receiver, kind, network)) {
            ownEvents().addCut(event, timing);
        }
        if (event.radio() != null
                && (Links.matches(event.vehicle(), sender) || Links.matches(event.vehicle(), receiver))) {
            ownEvents().addRadioSwitch(event, timing);
        }
    }

    private LinkEvents ownEvents() {
        if (ownEvents == LinkEvents.NONE) {
            ownEvents = new LinkEvents();
        }
        return ownEvents;
    }

    Dice lossDice(LossModel model) {
        if (!model.sharedByPair()) {
            return dice().forPurpose("loss");
        }
        Dice pair = sender.compareTo(receiver) < 0 ? scenario.dice(sender, receiver) : scenario.dice(receiver, sender);
        return ofHop(pair).forPurpose("pair's loss");
    }

    Dice delayDice() {
        return dice().forPurpose("delay");
    }

    String sender() {
        return sender;
    }

    String receiver() {
        return receiver;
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
