package v2x.world.sumo;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import v2x.core.channel.Dice;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.SumoDriver;
import v2x.core.external.ExternalSpec;
import v2x.core.node.SumoFeedback.Driver;
import v2x.core.scenario.Globs;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.SumoRoad.NodeRule;
import v2x.core.scenario.VehicleSpec;
import v2x.input.sumo.SumoFiles;

/** Which of SUMO's vehicles become nodes, under which ids, and who drives them. */
final class NodeRules {
    /** It leaves room within an id's 64 characters for a hash, and for a number that tells two apart. */
    private static final int LONGEST_STEM = 48;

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

    /** An id that can stand in a topic and a file name: a#1 becomes a_231. */
    static String nodeId(String sumoId) {
        if (NodeSpec.isId(sumoId)) {
            return sumoId;
        }
        var id = new StringBuilder();
        sumoId.codePoints().mapToObj(Character::toString).forEach(letter -> {
            byte[] bytes = letter.getBytes(StandardCharsets.UTF_8);
            id.append(
                    NodeSpec.isId("v" + letter)
                            ? letter
                            : HexFormat.of().withPrefix("_").formatHex(bytes));
        });
        String escaped = Character.isLetterOrDigit(id.codePointAt(0)) ? id.toString() : "v" + id;
        return NodeSpec.isId(escaped)
                ? escaped
                : stem(escaped) + "-" + HexFormat.of().toHexDigits(sumoId.hashCode());
    }

    /** The same id with a number, for when another node has it. */
    static String numbered(String nodeId, int number) {
        return stem(nodeId) + "-" + number;
    }

    private static String stem(String id) {
        return id.substring(0, id.offsetByCodePoints(0, Math.min(LONGEST_STEM, id.codePointCount(0, id.length()))));
    }

    static Driver driverOf(NodeRule rule) {
        if (rule.alone() == null || SumoDriver.drives(rule.vehicle())) {
            return usualDriver(rule.vehicle());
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
