package outside;

import java.util.List;
import java.util.Map;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.VehicleState;
import v2x.core.road.LaneDrop;
import v2x.core.road.LaneLayout;
import v2x.core.road.PathRoad;
import v2x.core.road.Pose;
import v2x.core.units.Dimension;

/** Three lanes round a bend to the left. Along a taper, drivers let in those of the lane that ends. */
@TypeName(value = "motorway-bend", doc = "lanes right, main and left round a bend, of which the outer ones can end")
public record MotorwayBend(
        @Key(value = "radius", unit = Dimension.LENGTH, fallback = "400m", positive = true, doc = "of the main lane")
        double radiusM,

        @Key(value = "drops", fallback = "{}", doc = "the lanes that end")
        Map<String, LaneDrop> drops,

        @Key(value = "obstacles", fallback = "[]", doc = "rectangles on the road")
        List<PathRoad.Obstacle> obstacles,

        @Key(value = "speed_limits", fallback = "[]", doc = "in order of position")
        List<PathRoad.Limit> speedLimits,

        @Key(value = "end", unit = Dimension.LENGTH, fallback = "600m", doc = "where vehicles leave")
        double exitAtM)
        implements LaneLayout {
    private static final List<String> LANES = List.of("right", MAIN, "left");

    @Override
    public List<String> lanes() {
        return LANES;
    }

    @Override
    public double laneWidthM() {
        return 4;
    }

    @Override
    public LaneDrop laneDrop(String lane) {
        return drops.get(lane);
    }

    @Override
    public double curvaturePerM(String originLane, double positionM) {
        return 1 / radiusM;
    }

    @Override
    public Pose centreAt(String originLane, double positionM) {
        return new Pose(0, 0, 0).along(positionM, 1 / radiusM);
    }

    @Override
    public boolean mustFollow(VehicleState behind, VehicleState ahead, double halfWidthsM) {
        LaneDrop drop = laneDrop(ahead.lane());
        boolean letsIn = drop != null && behind.lane().equals(MAIN) && ahead.positionM() >= drop.taperFromM();
        return letsIn || LaneLayout.super.mustFollow(behind, ahead, halfWidthsM);
    }
}
