package v2x.core.frame;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.speed.SequentialMap;

/**
 * The node in each slot of a frame. The scenario's nodes keep the first slots, in its order. Arriving vehicles take those after
 * them, and hand them on when they have left, so the table is only as long as the road has been full.
 */
public final class SlotTable {
    private final Scenario scenario;
    private final List<@Nullable NodeSpec> bySlot;
    private final SequentialMap<Integer> slotById = new SequentialMap<>();
    private final int listed;

    public SlotTable(Scenario scenario) {
        this.scenario = scenario;
        bySlot = new ArrayList<>(scenario.nodes());
        listed = bySlot.size();
        scenario.nodes().forEach(node -> slotById.put(node.id(), slotById.size()));
    }

    /** Call with each frame's changes, before reading its nodes. */
    public void apply(NodeChanges changes) {
        for (NodeChanges.Removal removal : changes.removed()) {
            bySlot.set(removal.slot(), null);
            slotById.remove(removal.id());
        }
        for (NodeChanges.Admission admission : changes.admitted()) {
            while (bySlot.size() <= admission.slot()) {
                bySlot.add(null);
            }
            bySlot.set(admission.slot(), admission.spec(scenario));
            slotById.put(admission.id(), admission.slot());
        }
    }

    /** The number of slots, vacant ones included. */
    public int size() {
        return bySlot.size();
    }

    /** The number of nodes that the scenario lists. */
    public int listed() {
        return listed;
    }

    public boolean holdsVehicle(int slot) {
        return bySlot.get(slot) instanceof VehicleSpec;
    }

    public NodeSpec node(int slot) {
        return requireNonNull(bySlot.get(slot));
    }

    public VehicleSpec vehicle(int slot) {
        return (VehicleSpec) node(slot);
    }

    public String id(int slot) {
        return node(slot).id();
    }

    /** -1 for a node that has gone, or never was. */
    public int slotOf(String id) {
        return requireNonNullElse(slotById.get(id), -1);
    }
}
