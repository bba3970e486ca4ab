package v2x.control.spatial;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.road.LaneDrop;

/** A road of arcs, entered at zero, whose limit is linear in pace between knots. It starts out straight and clear. */
final class TestCourse implements PlannerRoad {
    private final NavigableMap<Double, Double> curvatures = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, 0.0));
    private final NavigableMap<Double, Double> paces = new TreeMap<>();
    private List<BlockedArea> obstacles = List.of();
    private @Nullable LaneDrop laneEnd;

    TestCourse arcFrom(double positionM, double curvaturePerM) {
        curvatures.put(positionM, curvaturePerM);
        return this;
    }

    TestCourse limitAt(double positionM, double speedMps) {
        paces.put(positionM, 1 / speedMps);
        return this;
    }

    TestCourse with(BlockedArea obstacle) {
        obstacles = List.of(obstacle);
        return this;
    }

    TestCourse with(LaneDrop end) {
        laneEnd = end;
        return this;
    }

    @Override
    public double curvaturePerM(double positionM) {
        return curvatures.floorEntry(positionM).getValue();
    }

    @Override
    public double limitPaceSPerM(double positionM) {
        var before = paces.floorEntry(positionM);
        var after = paces.higherEntry(positionM);
        if (before == null || after == null) {
            return (before == null ? after : before).getValue();
        }
        double share = (positionM - before.getKey()) / (after.getKey() - before.getKey());
        return before.getValue() + share * (after.getValue() - before.getValue());
    }

    @Override
    public double entryM() {
        return 0;
    }

    @Override
    public @Nullable LaneDrop laneEnd() {
        return laneEnd;
    }

    @Override
    public List<BlockedArea> obstacles() {
        return obstacles;
    }

    @Override
    public double nextStopLineM(double positionM, double timeS) {
        return Double.POSITIVE_INFINITY;
    }
}
