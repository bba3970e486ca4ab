package v2x.study.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/** Finds the links of a topology whose messages the receiver's controller ignores. */
public final class UnreadLinks {
    private UnreadLinks() {}

    /** Each as "sender to receiver". */
    public static List<String> of(Scenario scenario) {
        Map<String, VehicleSpec> byId =
                scenario.vehicles().stream().collect(Collectors.toMap(VehicleSpec::id, vehicle -> vehicle));
        boolean rearLinksAreRead = scenario.vehicles().stream()
                .anyMatch(vehicle -> vehicle.controller().reads(-1, false));
        var unread = new ArrayList<String>();
        scenario.orders().forEach((id, order) -> {
            VehicleSpec vehicle = requireNonNull(byId.get(id));

            // A topology that serves the followers' rear links gives the leader one too, which the user cannot avoid.
            boolean excused = !vehicle.followsRow() || (order.row().predecessor() == null && rearLinksAreRead);
            if (!excused) {
                order.row().listens().stream()
                        .filter(vehicle.readsIn(order.row()).negate())
                        .forEach(other -> unread.add(other.id() + " to " + id));
            }
        });
        return unread;
    }
}
