package v2x.core.external;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.scenario.Network;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;

/** One message in a command's {@code send}, or of {@link v2x.core.driving.Controller#send}. */
public record Outgoing(
        @JsonPropertyDescription("A kind that v2x list names. If left out, unicast with to, and otherwise broadcast.")
        @Nullable
        String kind,

        @JsonPropertyDescription("The vehicle or roadside unit that it is for. If left out, all that listen.") @Nullable
        String to,

        @JsonPropertyDescription("Any value for a broadcast or unicast, and otherwise the fields of its kind.")
        Payload data,

        @JsonPropertyDescription(
                "direct, a name under networks, or from an RSU backhaul. If left out, an edge server's own network, and otherwise direct.")
        @Nullable
        String via) {
    /** The kinds that observations and commands carry in fields of their own. */
    public static final Set<String> KINDS_WITH_OWN_KEYS =
            Set.of(Topics.STATE, Topics.TRAJECTORY, Topics.ORDER, Topics.ROAD, Topics.BROADCAST);

    /** For all that listen to its kind from this sender. */
    public static Outgoing toAll(Payload data) {
        return new Outgoing(data.kind(), null, data, null);
    }

    /** For one vehicle or roadside unit. */
    public static Outgoing toNode(String id, Payload data) {
        return new Outgoing(data.kind(), id, data, null);
    }

    /** The same on a named network. */
    public Outgoing on(String network) {
        return new Outgoing(kind, to, data, network);
    }

    /** Its topic. An {@link IllegalArgumentException} says why this node cannot send it. */
    public String topic(NodeSpec sender, Scenario scenario) {
        if (to != null && (!NodeSpec.isId(to) || to.equals(sender.id()))) {
            throw new IllegalArgumentException(
                    "to must be the id of another vehicle or roadside unit. To reach all, leave it out");
        }
        List<String> networks = sender instanceof RsuSpec rsu
                ? scenario.backhaul() == null ? List.of(rsu.network()) : List.of(rsu.network(), Network.BACKHAUL)
                : scenario.networkNames();
        if (via != null && !networks.contains(via)) {
            throw new IllegalArgumentException(
                    "via must be a network that " + sender.id() + " is on: " + String.join(" or ", networks));
        }
        if (sender instanceof RsuSpec) { // its host adds an edge server's network
            String topic = to == null
                    ? Topics.ofRsu(sender.id(), data.kind())
                    : Topics.addressed(sender.id(), to, data.kind());
            return Network.BACKHAUL.equals(via) ? Topics.via(Network.BACKHAUL, topic) : topic;
        }
        String topic = to == null
                ? Topics.ofVehicle(sender.id(), data.kind())
                : Topics.addressedByVehicle(sender.id(), to, data.kind());
        return via == null || networks.size() == 1 ? topic : Topics.via(via, topic);
    }
}
