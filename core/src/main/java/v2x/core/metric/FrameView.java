package v2x.core.metric;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.message.VehicleState;
import v2x.network.protocol.Collision;

/** The truth at the end of one round, as a {@link Metric} sees it. */
public interface FrameView {
    /** The time in ticks, in which receptions give theirs. */
    long tick();

    double timeS();

    /** The time since the previous frame. Zero in the first. */
    double roundS();

    /** Those that began in this round. */
    List<Collision> collisions();

    /** The vehicles of the demand that took a slot or gave it up in this round. They are off the road at both times. */
    NodeChanges nodeChanges();

    /** How many vehicles wait to enter each of the road's lanes. Empty without demand. */
    List<Long> queued();

    /** The slot of the vehicle that is first at time zero, or -1 if the road starts empty. */
    int leaderSlot();

    /** The slot of the vehicle that is last at time zero, or -1. */
    int tailSlot();

    /** Any vehicle's true state, or null if it is not on the road. */
    @Nullable
    VehicleState stateOf(String id);
}
