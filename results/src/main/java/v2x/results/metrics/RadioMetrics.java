package v2x.results.metrics;

import static v2x.results.metrics.MinMax.finite;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioModel;
import v2x.core.channel.RadioSums;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.Topics;
import v2x.core.metric.NodeView;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.monitor.metrics.RadioFigures;
import v2x.monitor.metrics.RadioFigures.DeliveryAtDistance;
import v2x.protocol.EmuMessage;

/**
 * The summary's {@code radio}. A shared radio's own sums cover every pair of stations. Where there are none, delivery
 * by distance is counted here, over the subscribed direct links.
 */
final class RadioMetrics {
    private record UndecidedMessage(LinkStats link, long seq, long sentTick) {}

    private final Timing timing;
    private final @Nullable RadioModel model;
    private final double usualBytes;
    private final double warmUpS;
    private final long warmUpTicks;
    private final StationDistances distances;
    private final DeliveryByDistance ofLinks = new DeliveryByDistance();
    private final Map<UndecidedMessage, Integer> binByUndecided = new HashMap<>();
    /** Null without applications. */
    private final @Nullable AppMessageSizes appSizes;

    private double deliveredBytes;

    /** Null until the radio has given sums. */
    private @Nullable DeliveryByDistance ofAllPairs;

    private final BusyRatioSums busy = new BusyRatioSums();
    private long frames;
    private long dropped;
    private long lateFrames;
    private long delayMicros;

    RadioMetrics(Scenario scenario, Timing timing) {
        this.timing = timing;
        model = scenario.network().radio();
        usualBytes = scenario.network().messageBytes();
        long warmUpNanos = model == null ? 0 : model.warmUp().toNanos();
        warmUpS = (double) warmUpNanos / 1e9;
        warmUpTicks = timing.tickAtOrAfter(warmUpNanos);
        distances = new StationDistances(scenario.road());
        appSizes = scenario.appsByNode().isEmpty() ? null : new AppMessageSizes();
    }

    /** The first tick whose messages count. */
    long warmUpTicks() {
        return warmUpTicks;
    }

    void beginFrame(EmuMessage.Frame frame) {
        distances.beginFrame(frame.nodes());
        RadioSums sums = frame.radio();
        if (sums == null) {
            return;
        }
        if (ofAllPairs == null) {
            ofAllPairs = new DeliveryByDistance();
        }
        ofAllPairs.add(sums.byDistance());
        frames += sums.frames();
        dropped += sums.dropped();
        lateFrames += sums.lateFrames();
        delayMicros += sums.delayMicros();
        for (RadioSums.BusyWindow window : sums.busy()) {
            if (window.endS() > warmUpS + 1e-9) { // the one that ends with the warm-up is part of it
                busy.add(window);
            }
        }
    }

    void add(NodeView node, List<SentMessage> sent) {
        if (ofAllPairs == null) {
            distances.add(node);
        }
        if (appSizes != null) {
            appSizes.add(node.id(), sent);
        }
    }

    void add(Reception message, LinkStats link, int receiverSlot) {
        if (message.sentTick() < warmUpTicks || !message.direct()) {
            return;
        }
        if (message.outcome() == Reception.Outcome.DELIVERED) {
            deliveredBytes += bytesOf(message);
        }
        if (ofAllPairs != null) {
            return;
        }
        if (message.first()) {
            addFirst(message, link, distances.betweenM(link.senderSlot, receiverSlot));
        } else if (!binByUndecided.isEmpty()) {
            Integer bin = binByUndecided.remove(new UndecidedMessage(link, message.seq(), message.sentTick()));
            if (bin != null) {
                ofLinks.add(bin, message.cause());
            }
        }
    }

    private double bytesOf(Reception message) {
        if (appSizes != null && message.kind().equals(Topics.APP)) {
            return appSizes.bytesOf(message);
        }
        return model == null ? usualBytes : model.frameBytes(message.kind(), usualBytes);
    }

    /** A message that is in flight with a known delay can no longer be lost, so it need not be remembered. */
    private void addFirst(Reception message, LinkStats link, double distanceM) {
        int bin = Double.isNaN(distanceM) ? RadioSums.BINS : RadioSums.binOf(distanceM);
        if (bin >= RadioSums.BINS) {
            return;
        }
        if (message.delayNanos() == Reception.UNDECIDED) {
            binByUndecided.put(new UndecidedMessage(link, message.seq(), message.sentTick()), bin);
        } else {
            ofLinks.add(bin, message.cause());
        }
    }

    /** Drops what a node that has ended was still waiting for. */
    void forget(String receiver) {
        binByUndecided.keySet().removeIf(message -> message.link().receiver.equals(receiver));
    }

    RadioFigures figures(long tick, InterReceptionTimes ofStates) {
        List<DeliveryAtDistance> bins = (ofAllPairs == null ? ofLinks : ofAllPairs).figures();
        var pdrAt = new LinkedHashMap<String, @Nullable Double>();
        bins.forEach(bin -> pdrAt.put(RadioFigureLabel.nameOfDistance(bin.distanceM()), bin.pdr()));
        return new RadioFigures(
                busy.figures(),
                finite((double) frames / (double) (frames + dropped)),
                finite((double) lateFrames / (double) frames),
                finite((double) delayMicros / (double) frames / 1000),
                ofStates.figures(timing),
                tick <= warmUpTicks ? null : 8 * deliveredBytes / (timing.seconds(tick) - warmUpS) / 1000,
                ofAllPairs == null ? RadioFigures.SUBSCRIBED_PAIRS : RadioFigures.ALL_PAIRS,
                pdrAt,
                bins);
    }
}
