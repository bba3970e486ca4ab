package v2x.core.message;

import java.util.Map;

/** The content of a radio message. */
public sealed interface Payload permits VehicleState, Order {
    /** The payload type for each kind of message, which is the last level of its topic. */
    Map<String, Class<? extends Payload>> BY_KIND = Map.of(Topics.STATE, VehicleState.class, Topics.ORDER, Order.class);

    String kind();
}
