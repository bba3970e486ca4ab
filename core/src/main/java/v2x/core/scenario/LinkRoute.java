package v2x.core.scenario;

import org.jspecify.annotations.Nullable;
import v2x.core.message.Topics;

/**
 * The network that carries a link, and the keys that hold on it before any entry of {@code links} or event.
 *
 * @param network {@link Network#DIRECT}, {@link Network#BACKHAUL}, or a cellular network's name
 * @param firstHop the uplink, where a cellular network relays between two vehicles
 * @param lastHop the hop that ends at the receiver, on which entries of {@code links} and events act
 */
public record LinkRoute(String network, @Nullable LinkSettings firstHop, LinkSettings lastHop) {
    /**
     * The route of a radio topic's messages to one subscriber, or null if no network joins the two.
     *
     * @param receiver null for a vehicle
     */
    public static @Nullable LinkRoute of(Scenario scenario, String topic, @Nullable RsuSpec receiver) {
        return of(scenario, !Topics.isOfRsu(topic), Topics.networkOf(topic), receiver);
    }

    /** The same for a sender that names a network, or none. An edge server always names its own. */
    public static @Nullable LinkRoute of(
            Scenario scenario, boolean fromVehicle, @Nullable String named, @Nullable RsuSpec receiver) {
        if (Network.BACKHAUL.equals(named)) {
            return fromVehicle || receiver == null || scenario.backhaul() == null
                    ? null
                    : new LinkRoute(Network.BACKHAUL, null, scenario.backhaul());
        }
        String usual = receiver != null && fromVehicle ? receiver.network() : Network.DIRECT;
        String network = named == null ? usual : named;
        if (receiver != null && !receiver.network().equals(network)) {
            return null;
        }
        if (network.equals(Network.DIRECT)) {
            return new LinkRoute(Network.DIRECT, null, scenario.network().settings());
        }
        CellularNetwork cell = scenario.cellularNetworks().get(network);
        if (cell == null || (receiver != null && !fromVehicle)) {
            return null;
        }
        return receiver != null
                ? new LinkRoute(network, null, cell.uplink())
                : new LinkRoute(network, fromVehicle ? cell.uplink() : null, cell.downlink());
    }

    /** Whether it is on the direct link, and so on a shared radio's medium if there is one. */
    public boolean direct() {
        return network.equals(Network.DIRECT);
    }
}
