package v2x.core.frame;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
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

    /** An array, since a list would check each node against the interface, which is slow among threads. */
    private @Nullable NodeSpec[] bySlot;

    /** Made at the first look-up, since the world's table has none. */
    private @Nullable SequentialMap<Integer> slotById;

    private final int listed;

    public SlotTable(Scenario scenario) {
        this.scenario = scenario;
        bySlot = scenario.nodes().toArray(new NodeSpec[0]);
        listed = bySlot.length;
    }

    /** Call with each frame's changes, before reading its nodes. */
    public void apply(NodeChanges changes) {
        for (NodeChanges.Removal removal : changes.removed()) {
            bySlot[removal.slot()] = null;
            if (slotById != null) {
                slotById.remove(removal.id());
            }
        }
        for (NodeChanges.Admission admission : changes.admitted()) {
            if (bySlot.length <= admission.slot()) {
                bySlot = Arrays.copyOf(bySlot, admission.slot() + 1);
            }
            bySlot[admission.slot()] = admission.spec(scenario);
            if (slotById != null) {
                slotById.put(admission.id(), admission.slot());
            }
        }
    }

    /** The number of slots, vacant ones included. */
    public int size() {
        return bySlot.length;
    }

    /** The number of nodes that the scenario lists. */
    public int listed() {
        return listed;
    }

    public boolean holdsVehicle(int slot) {
        return bySlot[slot] instanceof VehicleSpec;
    }

    public NodeSpec node(int slot) {
        return requireNonNull(bySlot[slot]);
    }

    public VehicleSpec vehicle(int slot) {
        return (VehicleSpec) node(slot);
    }

    public String id(int slot) {
        return node(slot).id();
    }

    /** -1 for a node that has gone, or never was. */
    public int slotOf(String id) {
        if (slotById == null) {
            slotById = indexById();
        }
        return requireNonNullElse(slotById.get(id), -1);
    }

    private SequentialMap<Integer> indexById() {
        var index = new SequentialMap<Integer>();
        for (int slot = 0; slot < bySlot.length; slot++) {
            if (bySlot[slot] != null) {
                index.put(id(slot), slot);
            }
        }
        return index;
    }
}
