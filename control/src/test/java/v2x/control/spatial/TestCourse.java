package v2x.control.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import v2x.core.road.LaneDrop;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;

/** A road of arcs, entered at zero, whose limit is linear in pace between knots. It starts out straight and clear. */
final class TestCourse {
    private static final double END_M = 1e6;

    private final NavigableMap<Double, Double> curvatures = new TreeMap<>();
    private final List<PathRoad.Limit> limits = new ArrayList<>();
    private List<PathRoad.Obstacle> obstacles = List.of();
    private PathRoad.SecondLane secondLane;

    /** The first arc must start at zero. */
    TestCourse arcFrom(double positionM, double curvaturePerM) {
        curvatures.put(positionM, curvaturePerM);
        return this;
    }

    TestCourse limitAt(double positionM, double speedMps) {
        double bufferM =
                limits.isEmpty() ? 0 : positionM - limits.get(limits.size() - 1).fromM();
        limits.add(new PathRoad.Limit(positionM, speedMps, bufferM));
        return this;
    }

    TestCourse with(PathRoad.Obstacle obstacle) {
        obstacles = List.of(obstacle);
        return this;
    }

    TestCourse with(LaneDrop end) {
        secondLane = new PathRoad.SecondLane(end.changeFromM(), end.taperFromM(), end.endsAtM());
        return this;
    }

    PathRoad road() {
        List<PathRoad.Segment> arcs = new ArrayList<>();
        curvatures.forEach((fromM, curvaturePerM) -> arcs.add(new PathRoad.Segment(
                Objects.requireNonNullElse(curvatures.higherKey(fromM), END_M) - fromM, 1 / curvaturePerM)));
        return new PathRoad(arcs, 3.6, List.copyOf(limits), obstacles, List.of(), secondLane, 0.0, null);
    }

    PlannerRoad seenBy(VehicleSize size) {
        return new PlannerRoad(road(), Road.MAIN, size.widthM(), Double.POSITIVE_INFINITY);
    }
}
