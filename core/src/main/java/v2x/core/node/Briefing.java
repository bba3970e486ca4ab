package v2x.core.node;

import java.util.Objects;
import java.util.stream.Stream;
import v2x.core.scenario.Event;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;

/**
 * What every node is told about the run.
 *
 * @param scenario the settings; of the vehicles and roadside units it need hold only those of this host
 * @param hardestBrakeMps2 the hardest that any vehicle in the run can brake, which a guard must assume of others
 * @param ordersByRadio whether a roadside unit hands out the rows, rather than the conductor
 */
public record Briefing(Scenario scenario, Timing timing, double hardestBrakeMps2, boolean ordersByRadio) {
    public static Briefing of(Scenario whole) {
        return new Briefing(
                whole,
                Timing.of(whole),
                Stream.concat(
                                whole.vehiclesAndTypes().stream().map(VehicleSpec::maxBrakeMps2),
                                whole.events().stream()
                                        .map(Event::foreseenBrakeMps2)
                                        .filter(Objects::nonNull))
                        .mapToDouble(brakeMps2 -> brakeMps2)
                        .max()
                        .orElse(0),
                whole.rsus().stream().anyMatch(rsu -> rsu.strategy().givesOrders()));
    }
}
