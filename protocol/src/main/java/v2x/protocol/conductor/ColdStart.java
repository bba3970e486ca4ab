package v2x.protocol.conductor;

import java.util.List;
import v2x.core.message.Order;
import v2x.core.node.Briefing;

/** Under {@code network.cold_start}, takes from a node's start all that it should learn by radio. */
final class ColdStart {
    private ColdStart() {}

    /** A row that no roadside unit will send stays, since it is the vehicle's subscriptions. */
    static Order applyTo(Order start, Briefing briefing) {
        return briefing.scenario().network().startsCold()
                ? new Order(start.place(), briefing.ordersByRadio() ? Order.NONE.row() : start.row(), List.of())
                : start;
    }
}
