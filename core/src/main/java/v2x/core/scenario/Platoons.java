package v2x.core.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.topology.Topology;

/** Which of a scenario's vehicles drive together. Those without the key {@code platoon} count as one platoon. */
public final class Platoons {
    private Platoons() {}

    /** The platoon of each vehicle and type that names one, by id. */
    public static Map<String, String> namesById(Scenario scenario) {
        var names = new HashMap<String, String>();
        for (VehicleSpec vehicle : scenario.vehiclesAndTypes()) {
            if (vehicle.platoon() != null) {
                names.putIfAbsent(vehicle.id(), vehicle.platoon());
            }
        }
        return names;
    }

    /** The ids of each platoon that is on the road at time zero, from its leader back. The front platoon is first. */
    public static List<List<String>> atStart(Scenario scenario) {
        Map<String, String> names = namesById(scenario);
        Map<@Nullable String, List<String>> platoons = new LinkedHashMap<>();
        for (Topology.Member member : VirtualOrder.of(scenario.roster())) {
            platoons.computeIfAbsent(names.get(member.id()), name -> new ArrayList<>())
                    .add(member.id());
        }
        return List.copyOf(platoons.values());
    }

    /** The id of each platoon's first vehicle at time zero. */
    public static List<String> leaders(Scenario scenario) {
        return atStart(scenario).stream().map(ids -> ids.get(0)).toList();
    }

    /** The same, but empty unless there are several platoons. */
    public static List<String> leadersOfSeveral(Scenario scenario) {
        List<String> leaders = leaders(scenario);
        return leaders.size() > 1 ? leaders : List.of();
    }
}
