package v2x.rsu;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.TypeName;
import v2x.core.message.Payload;
import v2x.core.message.Sighting;

/**
 * What a sequencer tells the others over the backhaul.
 *
 * @param revision rises whenever a sequencer lets vehicles change places
 * @param positionM where the sender stands
 * @param order front first
 * @param departed the last states of those that have lately left the road
 */
@TypeName(value = SharedOrder.KIND, doc = "a sequencer's order, for the others on the backhaul")
public record SharedOrder(long revision, double positionM, List<OrderedVehicle> order, List<Sighting> departed)
        implements Payload {
    public static final String KIND = "rsu-order";

    /** A vehicle's newest state, and the ends of its row if it has told any unit. */
    public record OrderedVehicle(Sighting last, @Nullable RowEnds row) {}

    /** As in the association that a vehicle sent at that tick. */
    public record RowEnds(long tick, List<String> ids) {}

    @Override
    public String kind() {
        return KIND;
    }

    List<String> ids() {
        return order.stream().map(vehicle -> vehicle.last().id()).toList();
    }
}
