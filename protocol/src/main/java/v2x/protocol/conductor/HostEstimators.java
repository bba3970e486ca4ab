package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;

/**
 * The estimators of one host's nodes in real time. Under demand the nodes change with the steps, and a host does not wait
 * for those, so its report may list the nodes of an earlier step.
 */
final class HostEstimators {
    record EstimatedNode(NodeSpec spec, LateReportEstimator estimator) {}

    private final Scenario scenario;
    private final Timing timing;

    /** The host's nodes in its own order, from each step on that changed them. */
    private final NavigableMap<Long, List<EstimatedNode>> byStep = new TreeMap<>();

    HostEstimators(Scenario scenario, Timing timing, List<NodeSpec> listed) {
        this.scenario = scenario;
        this.timing = timing;
        byStep.put(0L, listed.stream().map(this::estimated).toList());
    }

    private EstimatedNode estimated(NodeSpec node) {
        double brakeMps2 = node instanceof VehicleSpec vehicle ? vehicle.maxBrakeMps2() : 0;
        Double exitM = scenario.demand() == null ? null : scenario.exitAtM();
        return new EstimatedNode(node, new LateReportEstimator(scenario.road(), timing, brakeMps2, exitM));
    }

    /** The nodes that the host has once it has applied every step. */
    List<EstimatedNode> current() {
        return byStep.lastEntry().getValue();
    }

    /** Notes which nodes a step starts, ends and puts on the road. */
    void follow(EmuMessage.Step step) {
        NodeChanges changes = step.nodeChanges();
        if (!changes.changesNothing()) {
            var nodes = new ArrayList<>(current());
            changes.removed()
                    .forEach(gone -> nodes.removeIf(node -> node.spec().id().equals(gone.id())));
            changes.admitted().forEach(arrival -> nodes.add(estimated(arrival.spec(scenario))));
            byStep.put(step.border(), nodes);
        }
        for (int i = 0; i < step.inputs().size(); i++) {
            NodeInput.Entry entry = step.inputs().get(i).entry();
            EstimatedNode node = current().get(i);
            if (entry != null && node.spec() instanceof VehicleSpec vehicle && scenario.expects(vehicle.id())) {
                VehicleSpec placed = vehicle.placed(vehicle.id(), vehicle.lane(), entry.positionM(), entry.speedMps());
                node.estimator().enter(placed.startState(scenario.road()), step.border());
            }
        }
    }

    /** Takes the host's reports, in their order. */
    void take(EmuMessage.Report report, long lastStep) {
        var listed = requireNonNull(byStep.floorEntry(lastStep));
        List<EstimatedNode> nodes = listed.getValue();
        byStep.headMap(listed.getKey()).clear();
        List<NodeReport> reports = report.nodes();
        for (int i = 0; i < reports.size(); i++) {
            nodes.get(i).estimator().take(reports.get(i), timing.borderTick(report.border()), lastStep);
        }
    }
}
