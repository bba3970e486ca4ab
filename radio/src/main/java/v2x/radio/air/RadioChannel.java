package v2x.radio.air;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.core.channel.LossCause;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel.Border;
import v2x.core.channel.RadioModel.RadioMessage;
import v2x.core.channel.RadioModel.RadioSetup;
import v2x.core.channel.RadioSums;
import v2x.core.message.Topics;

/**
 * The channel under a radio's medium access: it says whom a frame reaches, and what becomes of it there. A radio must
 * either {@link #start} and {@link #finish} each of its {@link #messages}, or {@link #drop} it.
 */
public final class RadioChannel<S extends RadioStation> {
    /** Busy ratios are taken this often, from time zero. */
    public static final long BUSY_WINDOW_MICROS = 100_000;

    private static final double LAST_BIN_ENDS_M = (RadioSums.BINS - 0.5) * RadioSums.BIN_WIDTH_M;

    private final RadioSetup setup;
    private final long sensitivity;
    private final long noise;
    private final ErrorCurve errors;
    private final Propagation propagation;
    private final double reachM;
    private final RadioStationTable<S> stations;
    private final NeighbourSearch neighbours;
    private final long warmUpMicros;
    private final int backgroundBytes;
    private final long backgroundPeriodMicros;
    private RadioCounters counters = new RadioCounters();
    private long backgroundSeq;
    private long frames;

    /** {@code noise} is that in the band of one frame. */
    public RadioChannel(
            RadioKeys radio, RadioSetup setup, long noise, ErrorCurve errors, Function<StationIdentity, S> factory) {
        this.setup = setup;
        this.noise = noise;
        this.errors = errors;
        sensitivity = Power.ofDbm(radio.sensitivityDbm());
        propagation = new Propagation(radio, noise);
        // The figures count every pair within their bins, also beyond a weak radio's cut-off.
        reachM = Math.max(propagation.cutOffM(), LAST_BIN_ENDS_M);
        stations = new RadioStationTable<>(setup, radio.background(), factory);
        neighbours = new NeighbourSearch(setup.road().lapM(), reachM);
        warmUpMicros = micros(radio.warmUp());
        backgroundBytes = (int) Math.ceil(radio.background().frameBytes(setup));
        backgroundPeriodMicros = micros(Background.period(setup));
    }

    /** The first whole microsecond at or after a time. */
    public static long micros(Duration time) {
        return (time.toNanos() + 999) / 1000;
    }

    public static long endMicros(Border border) {
        return micros(border.time().plus(border.length()));
    }

    public long backgroundPeriodMicros() {
        return backgroundPeriodMicros;
    }

    /** Nodes by slot, and then the background. */
    public List<S> stations() {
        return stations.inOrder();
    }

    /** Moves the stations to where they are at a border, and returns those that have gone. */
    public List<S> moveStations(Border border) {
        List<S> gone = stations.update(border, micros(border.time()));
        neighbours.update(stations.inOrder(), !gone.isEmpty());
        return gone;
    }

    /** What the nodes send at a border, and the background until the next. Move the stations first. */
    public List<AirMessage<S>> messages(Border border) {
        var messages = new ArrayList<AirMessage<S>>();
        long nowMicros = micros(border.time());
        for (RadioMessage sent : border.messages()) {
            sent.defer();
            S sender = requireNonNull(stations.node(sent.sender().id()));
            int bytes = (int) Math.ceil(sent.sizeBytes());
            messages.add(new AirMessage<>(sender, sent.topic(), sent.seq(), bytes, nowMicros, nowMicros, sent));
        }
        for (long untilMicros = endMicros(border);
                backgroundSeq * backgroundPeriodMicros < untilMicros;
                backgroundSeq++) {
            long atMicros = backgroundSeq * backgroundPeriodMicros;
            for (S sender : stations.background()) {
                messages.add(new AirMessage<>(
                        sender, Topics.STATE, backgroundSeq, backgroundBytes, atMicros, atMicros, null));
            }
        }
        return messages;
    }

    /** Puts a message on the air. */
    public AirFrame<S> start(AirMessage<S> message, int subchannel, long nowMicros, long airtimeMicros) {
        int receivers = neighbours.search(message.sender(), reachM);
        var frame = new AirFrame<>(frames++, message, subchannel, nowMicros, nowMicros + airtimeMicros, receivers);
        Dice shadowing = message.dice("shadowing");
        for (int i = 0; i < receivers; i++) {
            RadioStation receiver = neighbours.station(i);
            double squaredM2 = neighbours.squaredDistanceM2(i);
            frame.stations[i] = receiver;
            frame.powers[i] = propagation.power(squaredM2, shadowing.uniform(receiver.drawKey));
            frame.bins[i] = binOf(squaredM2);
        }
        return frame;
    }

    /** Decides a frame that ends now at every receiver. Call it before the receivers forget the frame. */
    public void finish(AirFrame<S> frame) {
        AirMessage<S> message = frame.message();
        boolean counted = message.createdMicros() >= warmUpMicros;
        RadioMessage source = message.source();
        boolean subscribed = source != null && !source.receivers().isEmpty();
        Dice draws = message.dice("frame error");
        for (int i = 0; i < frame.receivers(); i++) {
            RadioStation receiver = frame.stations[i];
            LossCause cause = cause(frame, receiver, frame.powers[i], draws);
            if (counted && !receiver.gone) {
                counters.addPair(frame.bins[i], cause);
            }
            if (subscribed) {
                receiver.judgedFrame = frame.number();
                receiver.judgedCause = cause;
            }
        }
        if (counted) {
            counters.addFrame(frame.endMicros() - message.handOverMicros(), isLate(frame));
        }
        if (source != null) {
            tellSubscribers(frame, source);
        }
    }

    private @Nullable LossCause cause(AirFrame<S> frame, RadioStation receiver, long power, Dice draws) {
        if (power < sensitivity) {
            return LossCause.RANGE;
        }
        double draw = draws.uniform(receiver.drawKey);
        if (errors.loses((double) power / (double) noise, draw)) {
            return LossCause.RANGE;
        }
        if (receiver.sentDuring(frame)) {
            return LossCause.HALF_DUPLEX;
        }
        long interference = receiver.interference(frame, power);
        return interference == RadioStation.NOT_DECODED
                        || errors.loses((double) power / (double) (noise + interference), draw)
                ? LossCause.COLLISION
                : null;
    }

    private void tellSubscribers(AirFrame<S> frame, RadioMessage source) {
        Duration delay =
                Duration.ofNanos(1000 * (frame.endMicros() - frame.message().handOverMicros()));
        for (NodePosition subscriber : source.receivers()) {
            RadioStation receiver = stations.node(subscriber.id());
            if (receiver == null || receiver.identity().joinedMicros() > frame.startMicros()) {
                source.lose(subscriber, LossCause.LINK, delay);
            } else if (receiver.judgedFrame != frame.number()) {
                source.lose(subscriber, LossCause.RANGE, delay);
            } else if (receiver.judgedCause != null) {
                source.lose(subscriber, receiver.judgedCause, delay);
            } else {
                source.deliver(subscriber, delay);
            }
        }
    }

    private boolean isLate(AirFrame<S> frame) {
        // Among staggered nodes, a background message too belongs to the round in which it is handed over.
        long sentMicros = setup.stagger()
                ? frame.message().handOverMicros()
                : frame.message().createdMicros();
        long roundNanos = setup.round().toNanos();
        return 1000 * frame.endMicros() > (1000 * sentMicros / roundNanos + 1) * roundNanos;
    }

    /** Loses a message that will never be sent. */
    public void drop(AirMessage<S> message) {
        if (message.createdMicros() >= warmUpMicros) {
            counters.addDropped();
            int receivers = neighbours.search(message.sender(), LAST_BIN_ENDS_M);
            for (int i = 0; i < receivers; i++) {
                counters.addPair(binOf(neighbours.squaredDistanceM2(i)), LossCause.QUEUE);
            }
        }
        RadioMessage source = message.source();
        if (source != null) {
            source.receivers().forEach(subscriber -> source.lose(subscriber, LossCause.QUEUE, Duration.ZERO));
        }
    }

    private static byte binOf(double squaredDistanceM2) {
        return (byte)
                (squaredDistanceM2 < LAST_BIN_ENDS_M * LAST_BIN_ENDS_M
                        ? RadioSums.binOf(Math.sqrt(squaredDistanceM2))
                        : RadioSums.BINS);
    }

    /** Ends a window. A station that came during it has measured nothing yet. */
    public void takeBusyRatios(long nowMicros) {
        for (S station : stations.inOrder()) {
            double ratio = station.takeBusyRatio(nowMicros);
            if (station.identity().joinedMicros() <= nowMicros - BUSY_WINDOW_MICROS) {
                station.busyRatio = ratio;
            }
        }
        counters.addBusyRatios((double) nowMicros / 1e6, stations.inOrder());
    }

    public OptionalDouble busyRatio(String node) {
        RadioStation station = stations.node(node);
        return station == null ? OptionalDouble.empty() : station.busyRatio();
    }

    public RadioSums takeSums() {
        RadioSums sums = counters.sums();
        counters = new RadioCounters();
        return sums;
    }
}
