package v2x.control.spatial;

import java.util.List;
import v2x.core.message.PlannedPath.Waypoint;
import v2x.core.road.LaneDrop;
import v2x.core.road.PathRoad;
import v2x.core.scenario.Stretch;

/** The paper's experiments, under the numbers of its sections. Where it gives no geometry, the geometry is ours. */
record Experiment(TestCourse course, double lengthM, MpcSettings settings, RoadState leader, List<Start> followers) {
    /** A follower at the start of the road, by its errors from the reference. */
    record Start(double headwayErrorS, double paceErrorSPerM, double offsetM) {}

    /** The paper's vehicles have no size. */
    static final VehicleSize POINT = new VehicleSize(0, 0);

    private static final RoadState ASKEW = new RoadState(0, 10, 1, -Math.PI / 6);
    private static final PathRoad.Obstacle OBSTACLE = new PathRoad.Obstacle(50, 60, -1.8, 0.5);
    private static final LaneDrop LANE_END = new LaneDrop(30, 126, 146);

    static Experiment named(String section) {
        return switch (section) {
            case "4.1" -> alone(longRoad().limitAt(0, 15), 1600, List.of());
            case "4.2" -> alone(shortRoad(), 150, List.of(new Stretch(0, 1000)));
            case "4.3" -> alone(shortRoad().with(OBSTACLE), 150, List.of(new Stretch(0, 60)));
            case "4.4" -> alone(longRoad().limitAt(1024, 15).limitAt(1104, 10), 1600, List.of());
            case "6.1" -> new Experiment(slowZone(), 800, settings(false, 15, List.of()), ASKEW, platoon(-0.2));
            case "6.2" -> obstaclePlatoon(15);
            case "6.2-limit20" -> obstaclePlatoon(20);
            case "6.3" ->
                new Experiment(
                        slalom(),
                        360,
                        settings(false, 22, List.of()),
                        new RoadState(0, 14, 0, 0),
                        List.of(new Start(0, 0, 0)));
            case "8.1" -> laneChange(bend().with(LANE_END), 0.1, -0.1, -0.3, 0.005);
            case "8.2" ->
                laneChange(bend().with(LANE_END).with(new PathRoad.Obstacle(60, 80, -1.8, 0.5)), -0.2, -0.2, 0, 0.005);
            case "8.3" -> laneChange(bend().with(LANE_END), -0.7, -0.7, 0.2, 0);
            case "8.3-short" -> laneChange(bend().with(new LaneDrop(0, 60, 80)), -0.7, -0.7, 0.2, 0);
            default -> throw new IllegalArgumentException(section);
        };
    }

    /** The settings that spatial-mpc has with its other keys left out. */
    static MpcSettings settings(boolean laneEnds, double maxSpeedMps, List<Stretch> flexible) {
        return new SpatialMpc(maxSpeedMps, 1, 0.5, 2, null, null, 3, 5, 10, flexible).settings(laneEnds, 3, 5);
    }

    PlannerRoad road() {
        return course.seenBy(POINT);
    }

    /** A vehicle at a steady speed and offset, which passes the start of the road at time zero. */
    static OtherVehicle cruising(double speedMps, double offsetM) {
        return new OtherVehicle(new SampledTrajectory(List.of(new Waypoint(0, 0, 1 / speedMps, offsetM, 0))), POINT);
    }

    private static Experiment alone(TestCourse course, double lengthM, List<Stretch> flexible) {
        return new Experiment(course, lengthM, settings(false, 15, flexible), ASKEW, List.of());
    }

    private static Experiment obstaclePlatoon(double followerLimitMps) {
        return new Experiment(
                shortRoad().with(OBSTACLE),
                156,
                settings(false, followerLimitMps, List.of(new Stretch(45, 60))),
                new RoadState(0, 15, 1, -Math.PI / 12),
                platoon(0.2));
    }

    private static List<Start> platoon(double firstErrorS) {
        return List.of(new Start(firstErrorS, 0, 0), new Start(0, 0, 0), new Start(0, 0, 0));
    }

    private static Experiment laneChange(TestCourse course, double e2, double e3, double e4, double y4) {
        return new Experiment(
                course,
                180,
                settings(true, 20, List.of()),
                new RoadState(0, 18, 0, 0),
                List.of(new Start(e2, 0, 3.6), new Start(e3, 0, 0), new Start(e4, y4, 3.6)));
    }

    private static TestCourse longRoad() {
        return new TestCourse().arcFrom(0, 1.0 / 300).arcFrom(552, -1.0 / 300).arcFrom(1104, 1.0 / 200);
    }

    private static TestCourse shortRoad() {
        return new TestCourse().arcFrom(0, 1.0 / 300).arcFrom(76, -1.0 / 300).limitAt(0, 15);
    }

    private static TestCourse slowZone() {
        TestCourse course = new TestCourse().arcFrom(0, 1.0 / 300).arcFrom(400, -1.0 / 300);
        return course.limitAt(200, 15).limitAt(250, 10).limitAt(350, 10).limitAt(400, 15);
    }

    private static TestCourse slalom() {
        TestCourse course = new TestCourse()
                .limitAt(0, 14)
                .limitAt(180, 20)
                .limitAt(200, 20)
                .limitAt(240, 18);
        for (int arc = 0; arc < 6; arc++) {
            course.arcFrom(60 * arc, (arc % 2 == 0 ? 1 : -1) * Math.PI / 60);
        }
        return course;
    }

    private static TestCourse bend() {
        return new TestCourse().arcFrom(0, -Math.PI / 360).limitAt(0, 18);
    }
}
