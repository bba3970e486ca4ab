package v2x.core.metric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A metric's state for each vehicle. It is kept by slot, so memory follows the number of vehicles on the road. */
public final class PerVehicleState<T> {
    private final Supplier<T> initial;
    private final List<@Nullable T> bySlot = new ArrayList<>();
    private final List<@Nullable String> idBySlot = new ArrayList<>();

    /** {@code initial} makes the state of a vehicle that has none yet. */
    public PerVehicleState(Supplier<T> initial) {
        this.initial = initial;
    }

    /** This vehicle's state, to add to. */
    public T of(NodeView vehicle) {
        int slot = vehicle.slot();
        while (bySlot.size() <= slot) {
            bySlot.add(null);
            idBySlot.add(null);
        }
        T state = bySlot.get(slot);
        if (state == null || (!vehicle.listed() && !vehicle.id().equals(idBySlot.get(slot)))) {
            state = initial.get();
            bySlot.set(slot, state);
            idBySlot.set(slot, vehicle.id());
        }
        return state;
    }

    /** The state in a slot, to read a figure from. It is the initial one if nothing was added. */
    public T at(int slot) {
        T state = slot >= 0 && slot < bySlot.size() ? bySlot.get(slot) : null;
        return state == null ? initial.get() : state;
    }
}
