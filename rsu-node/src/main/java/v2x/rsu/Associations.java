package v2x.rsu;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Association;
import v2x.core.message.Packet;
import v2x.core.message.Topics;
import v2x.rsu.SharedOrder.RowEnds;

/** What vehicles have told a unit with a range: which unit serves them, and where their rows end. */
final class Associations {
    static final String FILTER = Topics.ofVehicle("+", Association.KIND);

    private record ServingUnit(long tick, String rsu) {}

    private final Map<String, ServingUnit> serving = new HashMap<>();
    private final Map<String, RowEnds> rows = new HashMap<>();

    void hear(Packet packet) {
        if (packet.payload() instanceof Association association) {
            serving.merge(
                    packet.sender(),
                    new ServingUnit(packet.tick(), association.rsu()),
                    (old, next) -> next.tick() > old.tick() ? next : old);
            learn(packet.sender(), new RowEnds(packet.tick(), association.rowEnds()));
        }
    }

    void learn(String vehicle, RowEnds row) {
        rows.merge(vehicle, row, (old, next) -> next.tick() > old.tick() ? next : old);
    }

    boolean serves(String rsu, String vehicle) {
        ServingUnit unit = serving.get(vehicle);
        return unit != null && unit.rsu().equals(rsu);
    }

    @Nullable
    RowEnds row(String vehicle) {
        return rows.get(vehicle);
    }

    List<String> rowEnds(String vehicle) {
        RowEnds row = rows.get(vehicle);
        return row == null ? List.of() : row.ids();
    }

    /** Whether the vehicle has said where its row ends, and all of those are known. */
    boolean knowsRow(String vehicle, Predicate<String> known) {
        return rows.containsKey(vehicle) && rowEnds(vehicle).stream().allMatch(known);
    }

    void retain(Set<String> vehicles) {
        serving.keySet().retainAll(vehicles);
        rows.keySet().retainAll(vehicles);
    }
}
