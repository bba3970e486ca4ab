package v2x.core.node;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import v2x.core.scenario.Event;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;

/**
 * What a node is told about the run. It is the same in every mode, however the nodes are spread over hosts.
 *
 * @param scenario the settings and the node's own entry, with no other node and no events
 * @param hardestBrakeMps2 the hardest that any vehicle in the run can brake, which a guard must assume of others
 * @param ordersByRadio whether a roadside unit hands out the rows, rather than the conductor
 * @param fleet the extremes among all vehicles of the run
 * @param platoons the platoon of each vehicle and type that names one, by id
 */
public record Briefing(
        Scenario scenario,
        Timing timing,
        double hardestBrakeMps2,
        boolean ordersByRadio,
        FleetLimits fleet,
        Map<String, String> platoons) {
    /** SUMO's emergencyDecel for cars. */
    private static final double SUMO_EMERGENCY_BRAKE_MPS2 = 9;

    /** With no named platoon. */
    public Briefing(
            Scenario scenario, Timing timing, double hardestBrakeMps2, boolean ordersByRadio, FleetLimits fleet) {
        this(scenario, timing, hardestBrakeMps2, ordersByRadio, fleet, Map.of());
    }

    /** For a fleet of the scenario's own vehicles. */
    public Briefing(Scenario scenario, Timing timing, double hardestBrakeMps2, boolean ordersByRadio) {
        this(
                scenario,
                timing,
                hardestBrakeMps2,
                ordersByRadio,
                FleetLimits.of(
                        scenario.possibleVehicles(),
                        scenario.events().stream().anyMatch(event -> event.falsify() != null)),
                Platoons.namesById(scenario));
    }

    /** The same, cut down to what one node may know. */
    public Briefing forNode(NodeSpec node) {
        return new Briefing(scenario.knownTo(node), timing, hardestBrakeMps2, ordersByRadio, fleet, platoons);
    }

    /** For the whole scenario, before {@link #forNode}. */
    public static Briefing of(Scenario whole) {
        return new Briefing(
                whole,
                Timing.of(whole),
                Stream.concat(
                                whole.possibleVehicles().stream().map(VehicleSpec::maxBrakeMps2),
                                whole.events().stream()
                                        .map(Event::foreseenBrakeMps2)
                                        .filter(Objects::nonNull))
                        .mapToDouble(brakeMps2 -> brakeMps2)
                        .reduce(SumoRoad.of(whole.road()) == null ? 0 : SUMO_EMERGENCY_BRAKE_MPS2, Math::max),
                whole.rsus().stream().anyMatch(rsu -> rsu.strategy().givesOrders()));
    }
}
