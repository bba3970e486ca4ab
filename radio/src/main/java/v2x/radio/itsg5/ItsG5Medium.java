package v2x.radio.itsg5;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioModel;
import v2x.core.channel.RadioModel.Border;
import v2x.core.channel.RadioModel.RadioSetup;
import v2x.core.channel.RadioSums;
import v2x.radio.air.AirFrame;
import v2x.radio.air.AirMessage;
import v2x.radio.air.Power;
import v2x.radio.air.RadioChannel;
import v2x.radio.itsg5.AccessEvent.AccessStep;

/**
 * Runs 802.11p from border to border. Within a microsecond frames end, busy ratios are taken, stations move, messages
 * are handed over, gates open and frames start, in that order.
 */
public final class ItsG5Medium implements RadioModel.Medium {
    private final ItsG5Radio radio;
    private final RadioChannel<ItsG5Station> channel;
    private final HandOver handOver;
    private final PriorityQueue<AccessEvent> events = new PriorityQueue<>();
    private final PriorityQueue<AirFrame<ItsG5Station>> onAir = new PriorityQueue<>(
            Comparator.<AirFrame<?>>comparingLong(AirFrame::endMicros).thenComparingLong(AirFrame::number));
    private long scheduled;
    private long windowEndMicros = RadioChannel.BUSY_WINDOW_MICROS;

    ItsG5Medium(ItsG5Radio radio, RadioSetup setup) {
        this.radio = radio;
        long sensitivity = Power.ofDbm(radio.sensitivityDbm());
        channel = new RadioChannel<>(
                radio,
                setup,
                Power.ofDbm(radio.noiseDbm()),
                radio.errorCurve(),
                identity -> new ItsG5Station(identity, radio, sensitivity));
        handOver = new HandOver(setup, channel.backgroundPeriodMicros(), radio.sendJitter());
    }

    @Override
    public void transmit(Border border) {
        dropMessagesOf(channel.moveStations(border));
        for (AirMessage<ItsG5Station> sent : channel.messages(border)) {
            AirMessage<ItsG5Station> message =
                    sent.handedOverAfter(handOver.offsetMicros(sent.sender().identity(), sent.createdMicros()));
            schedule(message.handOverMicros(), AccessStep.HAND_OVER, message.sender(), message);
        }
        runUntil(RadioChannel.endMicros(border));
    }

    /** A frame that is already on the air goes on to its end. */
    private void dropMessagesOf(List<ItsG5Station> gone) {
        if (gone.isEmpty()) {
            return;
        }
        for (ItsG5Station station : gone) {
            station.queue.messages().forEach(channel::drop);
            station.atGate.messages().forEach(channel::drop);
            station.backoff.end();
        }
        for (AccessEvent event : events) {
            if (event.station().isGone() && event.message() != null) {
                channel.drop(event.message());
            }
        }
        events.removeIf(event -> event.station().isGone());
    }

    private void runUntil(long borderMicros) {
        while (true) {
            long eventMicros =
                    events.isEmpty() ? Long.MAX_VALUE : events.element().atMicros();
            long untilMicros = Math.min(eventMicros, borderMicros);
            if (!onAir.isEmpty() && onAir.element().endMicros() <= Math.min(windowEndMicros, untilMicros)) {
                endFrame(onAir.remove());
            } else if (windowEndMicros <= untilMicros) {
                endBusyWindow(windowEndMicros);
                windowEndMicros += RadioChannel.BUSY_WINDOW_MICROS;
            } else if (eventMicros < borderMicros) {
                handle(events.remove());
            } else {
                return;
            }
        }
    }

    private void handle(AccessEvent event) {
        switch (event.step()) {
            case HAND_OVER -> handOver(requireNonNull(event.message()), event.atMicros());
            case GATE_OPENS -> passGate(event.station(), event.atMicros());
            case FRAME_STARTS -> startIfDue(event.station(), event.atMicros());
        }
    }

    private void handOver(AirMessage<ItsG5Station> message, long nowMicros) {
        ItsG5Station station = message.sender();
        if (station.gate == null) {
            enqueue(message, nowMicros);
        } else if (addTo(station.atGate, message)) {
            awaitGate(station, station.gate, nowMicros);
        }
    }

    private void passGate(ItsG5Station station, long nowMicros) {
        DccGate gate = requireNonNull(station.gate);
        // An event outlives the time that it was made for, if congestion control has moved that.
        if (nowMicros >= gate.opensMicros() && !station.atGate.isEmpty()) {
            AirMessage<ItsG5Station> message = station.atGate.removeFirst();
            gate.pass(nowMicros, radio.airtimeMicros(message.bytes()));
            enqueue(message, nowMicros);
            awaitGate(station, gate, nowMicros);
        }
    }

    private void awaitGate(ItsG5Station station, DccGate gate, long nowMicros) {
        if (!station.atGate.isEmpty()) {
            schedule(Math.max(nowMicros, gate.opensMicros()), AccessStep.GATE_OPENS, station, null);
        }
    }

    private void enqueue(AirMessage<ItsG5Station> message, long nowMicros) {
        if (addTo(message.sender().queue, message)) {
            beginBackoff(message.sender(), nowMicros);
        }
    }

    /** Returns whether the queue was empty. */
    private boolean addTo(TransmitQueue queue, AirMessage<ItsG5Station> message) {
        boolean wasEmpty = queue.isEmpty();
        AirMessage<ItsG5Station> older = queue.add(message);
        if (older != null) {
            channel.drop(older);
        }
        return wasEmpty;
    }

    private void beginBackoff(ItsG5Station station, long nowMicros) {
        double draw = station.queue.first().dice("back-off").uniform(0);
        station.backoff.begin(nowMicros, (int) (draw * (radio.access().contentionWindow + 1)));
        awaitBackoff(station);
    }

    /** One event for each station is enough: a back-off only gets longer, so an earlier event can wait again. */
    private void awaitBackoff(ItsG5Station station) {
        if (!station.hasStartEvent && station.backoff.dueMicros() != Backoff.NEVER) {
            station.hasStartEvent = true;
            schedule(station.backoff.dueMicros(), AccessStep.FRAME_STARTS, station, null);
        }
    }

    private void startIfDue(ItsG5Station station, long nowMicros) {
        station.hasStartEvent = false;
        if (station.backoff.dueMicros() == nowMicros) {
            startFrame(station, nowMicros);
        } else {
            awaitBackoff(station);
        }
    }

    private void startFrame(ItsG5Station sender, long nowMicros) {
        AirMessage<ItsG5Station> message = sender.queue.removeFirst();
        AirFrame<ItsG5Station> frame = channel.start(message, 0, nowMicros, radio.airtimeMicros(message.bytes()));
        onAir.add(frame);
        for (int i = 0; i < frame.receivers(); i++) {
            ItsG5Station station = frame.receiver(i);
            station.receiver.frameStarts(frame.number(), frame.power(i), nowMicros);
            station.senseCarrier(nowMicros);
        }
        sender.backoff.end();
        sender.receiver.sendUntil(frame.endMicros());
        sender.senseCarrier(nowMicros);
        if (!sender.queue.isEmpty()) {
            beginBackoff(sender, nowMicros);
        }
    }

    private void endFrame(AirFrame<ItsG5Station> frame) {
        channel.finish(frame);
        for (int i = 0; i < frame.receivers(); i++) {
            ItsG5Station station = frame.receiver(i);
            station.receiver.frameEnds(frame.number(), frame.power(i));
            resumeIfIdle(station, frame.endMicros());
        }
        resumeIfIdle(frame.message().sender(), frame.endMicros());
    }

    private void resumeIfIdle(ItsG5Station station, long nowMicros) {
        if (station.senseCarrier(nowMicros)) {
            awaitBackoff(station);
        }
    }

    private void endBusyWindow(long nowMicros) {
        channel.takeBusyRatios(nowMicros);
        for (ItsG5Station station : channel.stations()) {
            DccGate gate = station.gate;
            if (gate != null && station.busyRatio().isPresent()) {
                long openedMicros = gate.opensMicros();
                gate.measure(nowMicros, station.busyRatio().getAsDouble());
                if (gate.opensMicros() != openedMicros) {
                    awaitGate(station, gate, nowMicros);
                }
            }
        }
    }

    private void schedule(
            long atMicros, AccessStep step, ItsG5Station station, @Nullable AirMessage<ItsG5Station> message) {
        events.add(new AccessEvent(atMicros, step, station, scheduled++, message));
    }

    @Override
    public OptionalDouble busyRatio(String station) {
        return channel.busyRatio(station);
    }

    @Override
    public RadioSums takeSums() {
        return channel.takeSums();
    }

    /** The mean of {@link AdaptiveDcc#dutyCycle} over the stations that have one. */
    public OptionalDouble meanDutyCycle() {
        return channel.stations().stream()
                .map(station -> station.gate)
                .filter(AdaptiveDcc.class::isInstance)
                .map(AdaptiveDcc.class::cast)
                .mapToDouble(AdaptiveDcc::dutyCycle)
                .average();
    }
}
