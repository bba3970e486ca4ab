package v2x.world;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import v2x.core.message.VehicleState;
import v2x.core.road.LaneLayout;
import v2x.core.road.PathRoad.Obstacle;
import v2x.core.scenario.VehicleSpec;
import v2x.network.protocol.Collision;

/** Finds vehicles that enter an obstacle, or whose centre leaves the road. Each counts once as a collision. */
final class ObstacleCollisions {
    /** A planner keeps its bounds at its nodes, and may pass them by a few millimetres in between. */
    private static final double SLACK_M = 0.01;

    private final LaneLayout road;
    private final TrafficState traffic;
    private final Set<List<String>> counted = new HashSet<>();

    ObstacleCollisions(LaneLayout road, TrafficState traffic) {
        this.road = road;
        this.traffic = traffic;
    }

    void check(double timeS, List<Collision> found) {
        for (int place = 0; place < traffic.size(); place++) {
            VehicleSpec spec = traffic.spec(traffic.at(place));
            VehicleState from = traffic.earlierState(traffic.at(place));
            VehicleState to = traffic.state(traffic.at(place));
            if (to.offsetM() < road.rightEdgeM(to.positionM()) - SLACK_M
                    || to.offsetM() > road.leftEdgeM(to.positionM()) + SLACK_M) {
                add(new Collision(timeS, spec.id(), "the edge of the road", to.positionM(), to.speedMps()), found);
            }
            for (int number = 1; number <= road.obstacles().size(); number++) {
                if (enters(road.obstacles().get(number - 1), spec, from, to)) {
                    add(new Collision(timeS, spec.id(), "obstacle " + number, to.positionM(), to.speedMps()), found);
                }
            }
        }
    }

    /** Looks at the part of the round's way on which the vehicle was level with the obstacle. */
    private static boolean enters(Obstacle obstacle, VehicleSpec spec, VehicleState from, VehicleState to) {
        double firstM = Math.max(from.positionM(), obstacle.fromM());
        double lastM = Math.min(to.positionM(), obstacle.toM() + spec.lengthM());
        if (firstM > lastM) {
            return false;
        }
        double travelM = to.positionM() - from.positionM();
        double slope = travelM == 0 ? 0 : (to.offsetM() - from.offsetM()) / travelM;
        double firstOffsetM = from.offsetM() + slope * (firstM - from.positionM());
        double lastOffsetM = from.offsetM() + slope * (lastM - from.positionM());
        return Math.min(firstOffsetM, lastOffsetM) - spec.widthM() / 2 < obstacle.leftM() - SLACK_M
                && Math.max(firstOffsetM, lastOffsetM) + spec.widthM() / 2 > obstacle.rightM() + SLACK_M;
    }

    private void add(Collision collision, List<Collision> found) {
        if (counted.add(List.of(collision.behind(), collision.ahead()))) {
            found.add(collision);
        }
    }
}
