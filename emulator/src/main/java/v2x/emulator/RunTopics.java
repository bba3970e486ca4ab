package v2x.emulator;

import java.util.ArrayList;
import java.util.List;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.gateway.program.ProgramSettings;
import v2x.mqtt.TopicBranch;

/** The branches of topics that a run uses, which {@code v2x check} tries on a broker. */
public final class RunTopics {
    /** Of each kind. All together then stay within the 50 subscriptions that managed brokers allow a connection. */
    private static final int MOST_NODES = 8;

    private static final int MOST_VEHICLES = 20;

    private RunTopics() {}

    /** One of every kind, for when there is no scenario. */
    public static List<TopicBranch> ofAnyRun() {
        return TopicBranch.emulationAnd(List.of(
                TopicBranch.ofVehicle("v1"),
                TopicBranch.ofRsu("rsu", "v1"),
                TopicBranch.ofTap("v2", "v1"),
                TopicBranch.ofController("v1")));
    }

    public static List<TopicBranch> of(Scenario scenario) {
        List<String> vehicles = scenario.vehicles().isEmpty()
                ? List.of("v1")
                : scenario.vehicles().stream()
                        .limit(MOST_VEHICLES)
                        .map(NodeSpec::id)
                        .toList();
        String first = vehicles.get(0);
        var branches = new ArrayList<TopicBranch>();
        vehicles.forEach(id -> branches.add(TopicBranch.ofVehicle(id)));
        scenario.rsus().stream().limit(MOST_NODES).forEach(rsu -> branches.add(TopicBranch.ofRsu(rsu.id(), first)));
        ControllerOverrides.unserved(scenario, ProgramSettings.NONE).stream()
                .limit(MOST_NODES)
                .forEach(node -> branches.add(TopicBranch.ofController(node.id())));
        return TopicBranch.emulationAnd(branches);
    }
}
