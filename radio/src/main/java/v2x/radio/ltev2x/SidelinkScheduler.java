package v2x.radio.ltev2x;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.Dice;
import v2x.radio.air.AirMessage;

/** Gives each of a station's messages a resource within one period. A station sends at most one frame in a subframe. */
final class SidelinkScheduler {
    /** A frame that announces reserves its resource for the next period. */
    record ScheduledFrame(AirMessage<LteV2xStation> message, SidelinkResource resource, boolean announces) {}

    private final ResourceSelection selection;
    private final SensingHistory history;
    private final Reservation reservation;

    /** By subframe within the period. */
    private final @Nullable ScheduledFrame[] due;

    private long stateSubframe = -1;

    SidelinkScheduler(ResourceSelection selection, SensingHistory history, double keep) {
        this.selection = selection;
        this.history = history;
        reservation = new Reservation(selection.period(), keep);
        due = new ScheduledFrame[selection.period()];
    }

    /**
     * Schedules a state on the reserved resource, and reserves one if need be. It returns the message to drop, if any:
     * an older state that still waited there, or this one if no resource is left.
     */
    @Nullable
    AirMessage<LteV2xStation> addState(AirMessage<LteV2xStation> state, long nowSubframe) {
        ScheduledFrame older = stateSubframe >= nowSubframe ? due[indexOf(stateSubframe)] : null;
        if (older != null) {
            put(new ScheduledFrame(state, older.resource(), older.announces()));
            return older.message();
        }
        Dice counts = state.dice("reservation");
        SidelinkResource resource = reservation.next(nowSubframe);
        if (resource == null) {
            resource = choose(state, nowSubframe);
            if (resource == null) {
                return state;
            }
            reservation.reserve(resource, counts);
        }
        stateSubframe = resource.subframe();
        put(new ScheduledFrame(state, resource, reservation.use(counts)));
        return null;
    }

    /** Schedules any other message on a resource of its own. It returns the message if none is left. */
    @Nullable
    AirMessage<LteV2xStation> addOther(AirMessage<LteV2xStation> message, long nowSubframe) {
        SidelinkResource resource = choose(message, nowSubframe);
        if (resource == null) {
            return message;
        }
        put(new ScheduledFrame(message, resource, false));
        return null;
    }

    /** Takes out the frame that is due in a subframe. Call it for every subframe in turn. */
    @Nullable
    ScheduledFrame take(long subframe) {
        int index = indexOf(subframe);
        ScheduledFrame frame = due[index];
        if (frame != null) {
            due[index] = null;
        }
        return frame;
    }

    List<AirMessage<LteV2xStation>> waiting() {
        return Arrays.stream(due)
                .filter(Objects::nonNull)
                .map(ScheduledFrame::message)
                .toList();
    }

    private @Nullable SidelinkResource choose(AirMessage<LteV2xStation> message, long nowSubframe) {
        return selection.choose(
                nowSubframe,
                history,
                subframe -> due[indexOf(subframe)] != null || reservation.covers(subframe),
                message.dice("resource"));
    }

    private void put(ScheduledFrame frame) {
        due[indexOf(frame.resource().subframe())] = frame;
    }

    private int indexOf(long subframe) {
        return (int) (subframe % due.length);
    }
}
