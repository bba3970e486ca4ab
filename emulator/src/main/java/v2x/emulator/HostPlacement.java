package v2x.emulator;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.protocol.HostClaim;

/** One host of a run: the nodes that it claims, and what to call it. */
public record HostPlacement(HostClaim claim, String role, String name) {
    /** Beyond this many nodes, a JVM each would cost more than it shows. */
    private static final int MOST_SEPARATE_NODES = 32;

    /** Whether the scenario's nodes share hosts unless the user says otherwise. */
    public static boolean packed(Scenario scenario) {
        return scenario.admitsNodes() || scenario.nodes().size() > MOST_SEPARATE_NODES;
    }

    /** Spreads the nodes over {@code processes} hosts, or over the usual number if that is null. */
    public static List<HostPlacement> of(Scenario scenario, @Nullable Integer processes) {
        int cores = Runtime.getRuntime().availableProcessors();
        if (scenario.admitsNodes() || scenario.nodes().isEmpty()) {
            return shares(processes == null ? cores : Math.min(processes, MOST_SEPARATE_NODES * cores));
        }
        List<NodeSpec> nodes = scenario.nodes();
        int usual = packed(scenario) ? cores : nodes.size();
        int hosts = Math.min(nodes.size(), processes == null ? usual : processes);
        if (hosts == nodes.size()) {
            return nodes.stream()
                    .map(node -> new HostPlacement(
                            HostClaim.of(List.of(node.id())),
                            node instanceof VehicleSpec ? "vehicle" : "rsu",
                            node.id()))
                    .toList();
        }
        return shares(hosts);
    }

    private static List<HostPlacement> shares(int hosts) {
        return IntStream.rangeClosed(1, hosts)
                .mapToObj(share -> new HostPlacement(HostClaim.ofShare(share, hosts), "host", Integer.toString(share)))
                .toList();
    }

    Class<?> main() {
        return switch (role) {
            case "vehicle" -> VehicleMain.class;
            case "rsu" -> RsuMain.class;
            default -> HostMain.class;
        };
    }
}
