package v2x.radio.ltev2x;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.RadioModel;
import v2x.core.channel.RadioModel.Border;
import v2x.core.channel.RadioModel.RadioSetup;
import v2x.core.channel.RadioSums;
import v2x.core.message.Topics;
import v2x.radio.air.AirFrame;
import v2x.radio.air.AirMessage;
import v2x.radio.air.Power;
import v2x.radio.air.RadioChannel;
import v2x.radio.ltev2x.SidelinkScheduler.ScheduledFrame;

/** Runs the sidelink from border to border. Messages get their resources at the border, and frames fill a subframe. */
final class LteV2xMedium implements RadioModel.Medium {
    static final long SUBFRAME_MICROS = 1000;

    private final RadioChannel<LteV2xStation> channel;

    /** The next one to run. */
    private long subframe;

    LteV2xMedium(LteV2xRadio radio, RadioSetup setup) {
        var selection = new ResourceSelection(
                (int) setup.beacon().period().toMillis(),
                radio.subchannels(),
                Power.ofDbm(radio.sensitivityDbm()),
                radio.ranking());
        long noise = radio.frameNoise();
        channel = new RadioChannel<>(
                radio,
                setup,
                noise,
                radio.errorCurve(),
                identity -> new LteV2xStation(identity, selection, radio.keep(), noise));
    }

    @Override
    public void transmit(Border border) {
        for (LteV2xStation gone : channel.moveStations(border)) {
            gone.scheduler.waiting().forEach(channel::drop);
        }
        schedule(channel.messages(border));
        for (long end = RadioChannel.endMicros(border) / SUBFRAME_MICROS; subframe < end; subframe++) {
            runSubframe();
        }
    }

    /** States go first, so that a station's other messages cannot crowd them out. */
    private void schedule(List<AirMessage<LteV2xStation>> messages) {
        var others = new ArrayList<AirMessage<LteV2xStation>>();
        for (AirMessage<LteV2xStation> message : messages) {
            if (Topics.kindOf(message.topic()).equals(Topics.STATE)) {
                dropIfAny(message.sender().scheduler.addState(message, subframe));
            } else {
                others.add(message);
            }
        }
        others.forEach(message -> dropIfAny(message.sender().scheduler.addOther(message, subframe)));
    }

    private void dropIfAny(@Nullable AirMessage<LteV2xStation> message) {
        if (message != null) {
            channel.drop(message);
        }
    }

    private void runSubframe() {
        var frames = new ArrayList<AirFrame<LteV2xStation>>();
        var announcing = new ArrayList<AirFrame<LteV2xStation>>();
        for (LteV2xStation station : channel.stations()) {
            ScheduledFrame due = station.beginSubframe(subframe);
            if (due != null) {
                AirFrame<LteV2xStation> frame = start(due);
                frames.add(frame);
                if (due.announces()) {
                    announcing.add(frame);
                }
            }
        }
        frames.forEach(channel::finish);
        announcing.forEach(LteV2xMedium::announce);
        for (LteV2xStation station : channel.stations()) {
            station.endSubframe(subframe);
        }
        long endMicros = (subframe + 1) * SUBFRAME_MICROS;
        if (endMicros % RadioChannel.BUSY_WINDOW_MICROS == 0) {
            channel.takeBusyRatios(endMicros);
        }
    }

    private AirFrame<LteV2xStation> start(ScheduledFrame due) {
        AirFrame<LteV2xStation> frame =
                channel.start(due.message(), due.resource().subchannel(), subframe * SUBFRAME_MICROS, SUBFRAME_MICROS);
        for (int i = 0; i < frame.receivers(); i++) {
            frame.receiver(i).addPower(frame.subchannel(), frame.power(i));
        }
        return frame;
    }

    private static void announce(AirFrame<LteV2xStation> frame) {
        for (int i = 0; i < frame.receivers(); i++) {
            frame.receiver(i).hearReservation(frame.subchannel(), frame.power(i));
        }
    }

    @Override
    public OptionalDouble busyRatio(String station) {
        return channel.busyRatio(station);
    }

    @Override
    public RadioSums takeSums() {
        return channel.takeSums();
    }
}
