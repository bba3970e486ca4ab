package v2x.radio.air;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;

/** A sender and receiver on the channel. Each radio adds its own medium access. */
public abstract class RadioStation {
    /** Stands for the interference on a frame that the receiver did not try to decode. */
    public static final long NOT_DECODED = -1;

    private final StationIdentity identity;

    /** Stands for this receiver in the draws of a frame. */
    final long drawKey;

    /** Where in its share of the road a background station starts, from 0 to 1. */
    final double placeDraw;

    int order;
    boolean gone;
    long lastSeenTick;

    // On the map, or on a ring along the lap with y = 0.
    double xM;
    double yM;

    /** Of the last window that it measured whole, or NaN. */
    double busyRatio = Double.NaN;

    // The last frame with subscribers that ended here, and why it was lost.
    long judgedFrame = -1;

    @Nullable
    LossCause judgedCause;

    protected RadioStation(StationIdentity identity) {
        this.identity = identity;
        drawKey = identity.dice().key();
        placeDraw = identity.dice().forPurpose("place").uniform(0);
    }

    public final StationIdentity identity() {
        return identity;
    }

    /** Breaks ties: nodes by slot, then the background. Two stations never swap. */
    public final int order() {
        return order;
    }

    /** Whether it has left the road, or been switched off. */
    public final boolean isGone() {
        return gone;
    }

    public final OptionalDouble busyRatio() {
        return Double.isNaN(busyRatio) ? OptionalDouble.empty() : OptionalDouble.of(busyRatio);
    }

    final void moveTo(double newXM, double newYM) {
        xM = newXM;
        yM = newYM;
    }

    /** Whether it sent during any part of a frame that ends now. */
    protected abstract boolean sentDuring(AirFrame<?> frame);

    /** The power of other frames that counts against one that ends now, or {@link #NOT_DECODED}. */
    protected abstract long interference(AirFrame<?> frame, long power);

    /** The busy share of the window that ends now. It then starts on the next. */
    protected abstract double takeBusyRatio(long nowMicros);
}
