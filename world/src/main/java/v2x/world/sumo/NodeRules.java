package v2x.world.sumo;

import v2x.core.channel.Dice;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.SumoDriver;
import v2x.core.external.ExternalSpec;
import v2x.core.node.SumoFeedback.Driver;
import v2x.core.scenario.Globs;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.SumoRoad.NodeRule;
import v2x.core.scenario.VehicleSpec;
import v2x.input.sumo.SumoFiles;

/** Which of SUMO's vehicles become nodes, and who drives them. */
final class NodeRules {
    private NodeRules() {}

    /** The index of the first rule that fits, or -1. Each rule has a draw of its own, so 20% is part of 30%. */
    static int firstFit(SumoRoad road, long seed, String sumoId, String type) {
        for (int index = 0; index < road.nodes().size(); index++) {
            NodeRule rule = road.nodes().get(index);
            if ((rule.id() == null || Globs.anyFits(rule.id(), sumoId))
                    && (rule.vtype() == null || SumoFiles.of(road).demand().fitsType(rule.vtype(), type))
                    && (rule.share() == null || Dice.of(seed, sumoId, "node").uniform(index) < rule.share())) {
                return index;
            }
        }
        return -1;
    }

    static Driver driverOf(NodeRule rule, VehicleSpec vehicle) {
        if (rule.alone() == null || SumoDriver.drives(vehicle)) {
            return usualDriver(vehicle);
        }
        return rule.alone() == SumoRoad.Alone.SUMO ? Driver.CONTROLLER_BEHIND_NEIGHBOUR : Driver.CONTROLLER;
    }

    /** A program that is given a listed vehicle expects to drive it, also at the head of a string. */
    static Driver driverOfListed(VehicleSpec vehicle) {
        return vehicle.controller() instanceof ExternalSpec ? Driver.CONTROLLER : usualDriver(vehicle);
    }

    private static Driver usualDriver(VehicleSpec vehicle) {
        if (SumoDriver.drives(vehicle)) {
            return Driver.SUMO;
        }
        ControlLaw law = vehicle.controller();
        return vehicle.followsRow() && law.reads(1, true) ? Driver.CONTROLLER_BEHIND_NEIGHBOUR : Driver.CONTROLLER;
    }
}
