package v2x.core.message;

import java.util.List;
import v2x.core.config.TypeName;
import v2x.core.topology.Row;

/** What a roadside unit tells one vehicle: its place from 1, its row, and the last states heard of those in the row. */
@TypeName(value = Topics.ORDER, doc = "a vehicle's place in the order, and whom it listens to")
public record Order(int place, Row row, List<Sighting> roster) implements Payload {
    /** What a vehicle knows that is not on the road yet. */
    public static final Order NONE = new Order(0, new Row(null, List.of()), List.of());

    @Override
    public String kind() {
        return Topics.ORDER;
    }
}
