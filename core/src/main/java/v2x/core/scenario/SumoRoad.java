package v2x.core.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedType;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.units.Dimension;

/**
 * A network on which SUMO drives the traffic, and chosen vehicles are nodes. A position is the distance along a
 * vehicle's own route, so a state carries its {@link v2x.core.road.MapPlace}.
 */
@AddedType
@TypeName(value = "sumo", doc = "a SUMO network with its traffic, of which chosen vehicles are nodes")
public record SumoRoad(
        @Key(value = "config", doc = "the .sumocfg, which is copied with its inputs and run in the copy")
        DataFile config,

        @Key(value = "nodes", fallback = "[]", doc = "which vehicles become nodes; the first rule that fits wins")
        List<NodeRule> nodes,

        @Key(value = "rules", fallback = "true", doc = "whether SUMO enforces lights, right of way and lane ends")
        boolean rules,

        @Key(value = "merge", fallback = Key.ABSENT, doc = "a merge whose two approaches form one order") @Nullable
        MergeEdges merge)
        implements Road {

    /** The lane of origin of those that come by the merge's ramp. */
    public static final String RAMP_LANE = "ramp";

    /** The lane of origin of those whose route misses the merge, and the lane of all that are outside its order. */
    public static final String OTHER_LANE = "other";

    /** Who drives a node that hears no predecessor. */
    public enum Alone {
        SUMO,
        CONTROLLER
    }

    /** Which of SUMO's vehicles become nodes, and of what kind. A vehicle must fit every condition that is given. */
    public record NodeRule(
            @Key(value = "id", fallback = Key.ABSENT, doc = "a glob for SUMO's id of the vehicle") @Nullable
            String id,

            @Key(value = "vtype", fallback = Key.ABSENT, doc = "a glob for its type") @Nullable
            String vtype,

            @Key(value = "share", unit = Dimension.SHARE, fallback = Key.ABSENT, doc = "how many of those that fit")
            @Nullable
            Double share,

            @Key(
                    value = "alone",
                    fallback = Key.ABSENT,
                    doc = "who drives with no predecessor heard; sumo for a law that reads neighbours")
            @Nullable
            Alone alone,

            @Key(value = "vehicle", doc = "the node's keys; its size comes from SUMO")
            VehicleSpec vehicle) {}

    /** Where a ramp joins a main line. */
    public record MergeEdges(
            @Key(value = "edge", doc = "the edge at whose start they join")
            String edge,

            @Key(value = "at", unit = Dimension.LENGTH, doc = "the position of that start, for all that pass it")
            double atM,

            @Key(value = "main", doc = "the main line's edge before it")
            String main,

            @Key(value = "ramp", doc = "the ramp's edge before it")
            String ramp) {}

    /** The scenario's road if SUMO simulates it, or null. */
    public static @Nullable SumoRoad of(Road road) {
        return road instanceof SumoRoad sumo ? sumo : null;
    }

    /** The vehicle of each rule, whose id is the rule's name. */
    public List<VehicleSpec> vehicles() {
        return nodes.stream().map(NodeRule::vehicle).toList();
    }

    /** The same road with an empty file for its network, which a host has no use for. */
    public SumoRoad withoutFiles() {
        return new SumoRoad(new DataFile(config.name(), config.savedName(), new byte[0]), nodes, rules, merge);
    }

    /** The approach by which a route passes the merge. Without a merge, all are main. */
    public String originLane(List<String> route) {
        if (merge == null) {
            return MAIN;
        }
        int at = route.indexOf(merge.edge());
        String before = at > 0 ? route.get(at - 1) : "";
        return before.equals(merge.ramp()) ? RAMP_LANE : before.equals(merge.main()) ? MAIN : OTHER_LANE;
    }

    @Override
    public List<String> lanes() {
        return merge == null ? List.of(MAIN) : List.of(MAIN, RAMP_LANE, OTHER_LANE);
    }

    @Override
    public String laneAt(String originLane, double positionM, double offsetM) {
        return merge != null && positionM >= merge.atM() && originLane.equals(RAMP_LANE) ? MAIN : originLane;
    }

    /** Along the x axis, since every route has a centre line of its own. Use {@link #poseOf}. */
    @Override
    public Pose centreAt(String originLane, double positionM) {
        return new Pose(positionM, 0, 0);
    }
}
