package v2x.world.sumo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.sumo.SumoIds;

/** The vehicle nodes of a run, from their start until their slots are free again. */
final class SumoNodes {
    private final TreeMap<Integer, SumoNode> bySlot = new TreeMap<>();
    private final Map<String, SumoNode> bySumoId = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final BitSet taken = new BitSet();
    private final int listed;
    private final long goodbyeTicks;

    SumoNodes(Briefing briefing) {
        briefing.scenario().nodes().forEach(node -> ids.add(node.id()));
        listed = ids.size();
        long beaconTicks =
                briefing.timing().ticks(briefing.scenario().network().beacon().period());
        goodbyeTicks = briefing.ordersByRadio() ? VehicleSpec.GOODBYES * beaconTicks : 0;
    }

    int freeSlot() {
        return taken.nextClearBit(listed);
    }

    /** The id that a vehicle has as a node, or would get now. */
    String idOf(String sumoId) {
        SumoNode node = bySumoId.get(sumoId);
        if (node != null) {
            return node.spec.id();
        }
        String escaped = SumoIds.nodeId(sumoId);
        String id = escaped;
        for (int number = 2; ids.contains(id); number++) {
            id = SumoIds.numbered(escaped, number);
        }
        return id;
    }

    void add(SumoNode node) {
        bySlot.put(node.slot, node);
        bySumoId.put(node.sumoId, node);
        ids.add(node.spec.id());
        taken.set(node.slot);
    }

    /** By rising slot, with those that have left the network. */
    Collection<SumoNode> all() {
        return bySlot.values();
    }

    /** By rising slot. */
    List<SumoNode> onNetwork() {
        var nodes = new ArrayList<>(bySlot.values());
        nodes.removeIf(node -> !node.onNetwork());
        return nodes;
    }

    /** Null for a vehicle that is no node, or is one no more. */
    @Nullable
    SumoNode withSumoId(String sumoId) {
        SumoNode node = bySumoId.get(sumoId);
        return node != null && node.onNetwork() ? node : null;
    }

    /** The nodes that have left and fallen silent. A host must keep a node for as long as its last message may be asked for. */
    List<NodeChanges.Removal> silent(long tick, List<NodeReport> reports) {
        var removed = new ArrayList<NodeChanges.Removal>(0);
        for (SumoNode node : bySlot.tailMap(listed).values()) {
            if (!node.onNetwork()
                    && tick - node.leftTick > (node.spec.beacons() ? goodbyeTicks : 0)
                    && reports.get(node.slot).sent().isEmpty()) {
                removed.add(new NodeChanges.Removal(node.slot, node.spec.id()));
            }
        }
        return removed;
    }

    void remove(NodeChanges.Removal removal) {
        SumoNode node = bySlot.remove(removal.slot());
        if (node != null) {
            bySumoId.remove(node.sumoId, node);
        }
        ids.remove(removal.id());
        taken.clear(removal.slot());
    }
}
