package v2x.core.metric;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Collision;

/**
 * The truth at the end of one round, as a {@link Metric} sees it.
 *
 * @param tick the time in ticks, in which receptions give theirs
 * @param roundS the time since the previous frame. Zero in the first
 * @param collisions those that began in this round
 * @param nodeChanges the vehicles of the demand that took a slot or gave it up. They are off the road at both times
 * @param queued how many vehicles wait to enter each of the road's lanes. Empty without demand
 * @param leaderSlot the slot of the vehicle that is first at time zero, or -1 if the road starts empty
 * @param tailSlot the slot of the vehicle that is last at time zero, or -1
 * @param stateById any vehicle's true state, or null if it is not on the road. Valid only until the next frame
 */
public record FrameView(
        Scenario scenario,
        Timing timing,
        long tick,
        double timeS,
        double roundS,
        List<Collision> collisions,
        NodeChanges nodeChanges,
        List<Long> queued,
        int leaderSlot,
        int tailSlot,
        Function<String, @Nullable VehicleState> stateById) {}
