package v2x.core.message;

import java.util.List;
import v2x.core.topology.Row;

/** A roadside unit's word to one vehicle: its place from 1, its row, and the last states heard of those in the row. */
public record Order(int place, Row row, List<Sighting> roster) implements Payload {
    /** What a vehicle knows that is not on the road yet. */
    public static final Order NONE = new Order(0, new Row(null, List.of()), List.of());

    @Override
    public String kind() {
        return Topics.ORDER;
    }
}
