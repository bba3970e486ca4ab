package v2x.protocol.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import v2x.core.driving.Equipment;
import v2x.core.frame.AppTransfer;
import v2x.core.message.AppMessage;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.scenario.AppSpec;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.VehicleSpec;

/** The applications of one node, as users of its radio beside its controller. */
final class HostedApp {
    private final String id;
    private final boolean rsu;
    private final List<AppSpec> entries;
    private final Set<String> radioFilters = new LinkedHashSet<>();
    private final List<AppMessage> outgoing = new ArrayList<>();
    private final List<AppMessage> delivered = new ArrayList<>();

    /** If its radio listens, then to each other node with which it can have a topic in common on one network. */
    HostedApp(NodeSpec node, Map<String, List<AppSpec>> appsByNode) {
        id = node.id();
        rsu = node instanceof RsuSpec;
        entries = requireNonNull(appsByNode.get(id));
        if (node instanceof VehicleSpec vehicle && vehicle.equipment() == Equipment.SEND_ONLY) {
            return;
        }
        appsByNode.forEach((other, theirs) -> {
            for (AppSpec entry : entries) {
                if (!other.equals(id) && theirs.stream().anyMatch(entry::overlaps)) {
                    listenTo(other, entry);
                }
            }
        });
    }

    /** A host is not told whether the nodes of other hosts are vehicles. No cellular network joins two RSUs. */
    private void listenTo(String other, AppSpec entry) {
        radioFilters.add(topicOf(other, false, entry));
        if (!rsu || entry.direct()) {
            radioFilters.add(topicOf(other, true, entry));
        }
    }

    private static String topicOf(String sender, boolean ofRsu, AppSpec entry) {
        String topic = ofRsu ? Topics.ofRsu(sender, Topics.APP) : Topics.ofVehicle(sender, Topics.APP);
        return entry.direct() ? topic : Topics.via(entry.via(), topic);
    }

    /** The node's filters, with those of its applications unless it is a vehicle off the road. */
    List<String> addFilters(List<String> ofNode, boolean onRoad) {
        return rsu || onRoad
                ? Stream.concat(ofNode.stream(), radioFilters.stream())
                        .distinct()
                        .toList()
                : ofNode;
    }

    /** Takes a message to send at the end of the coming round. */
    void queue(AppMessage message) {
        outgoing.add(message);
    }

    void send(BiConsumer<String, Payload> radio) {
        for (AppMessage message : outgoing) {
            radio.accept(topicOf(id, rsu, requireNonNull(AppSpec.carrying(entries, message.topic()))), message);
        }
        outgoing.clear();
    }

    void receive(AppMessage message) {
        delivered.add(message);
    }

    /** Hands over what has been delivered since the last call. */
    void report(Consumer<AppTransfer> report) {
        delivered.forEach(message -> report.accept(new AppTransfer(id, message)));
        delivered.clear();
    }
}
