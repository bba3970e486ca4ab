package v2x.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import v2x.control.merge.MltLinear;
import v2x.control.speed.CruiseControl;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;

/** Draws scenarios in which every vehicle is guarded, on each kind of road and with any kind of bad network. */
final class GuardedScenarios {
    enum RoadKind {
        STRAIGHT,
        RING,
        ON_RAMP,
        ACCELERATION_LANE,
        OBSTACLE,
        LANE_DROP
    }

    private static final List<String> LAWS = List.of(
            "{type: mlt-linear, speed: 22}",
            "mlt-linear",
            "path-cacc",
            "ploeg",
            "consensus",
            "flatbed",
            "bidirectional-linear",
            "acc",
            "{type: cruise, speed: 28}",
            "{type: idm-plus, speed: 25}",
            "gipps",
            "scheduled");

    private final SplittableRandom random;

    /** Whether vehicles have dead times and GNSS errors, and falsify their messages. */
    private boolean imperfect;

    private final RoadKind road;
    private final boolean planners;
    private final boolean twoLanes;
    private final List<String> laws = new ArrayList<>();

    GuardedScenarios(RoadKind road, SplittableRandom random) {
        this.random = random;
        this.road = road;
        planners = road == RoadKind.OBSTACLE || road == RoadKind.LANE_DROP;
        twoLanes = road == RoadKind.ON_RAMP || road == RoadKind.ACCELERATION_LANE || road == RoadKind.LANE_DROP;
        for (int count = between(1, 3); count > 0; count--) {
            laws.add(planners ? "{type: spatial-mpc, steps: 20}" : LAWS.get(random.nextInt(LAWS.size())));
        }
    }

    static boolean allWantASpeed(Scenario scenario) {
        return scenario.vehiclesAndTypes().stream()
                .map(VehicleSpec::controller)
                .allMatch(law -> law instanceof CruiseControl
                        || law.looksAround()
                        || law.plans()
                        || (law instanceof MltLinear mlt && mlt.freeSpeedMps() != null));
    }

    String draw(int durationS) {
        boolean demand = road != RoadKind.RING && random.nextInt(3) > 0;
        int periodMs = any(100, 100, 200);
        return String.join(
                "\n",
                "duration: " + durationS + "s",
                "seed: " + between(1, 1000),
                "tick: " + any(20, 50, 100) + "ms",
                "road: " + road(),
                "topology: " + any("mlt", "predecessor", "predecessor-leader", "bidirectional"),
                "sensors: {range: %d, period: %dms, latency: %dms, noise: %s, speed_noise: %s}"
                        .formatted(
                                between(130, 250),
                                periodMs,
                                any(0, 0, periodMs),
                                any(0.0, 0.0, 0.1, 0.5),
                                any(0.0, 0.0, 0.2)),
                "network: {loss: %s, delay: %dms, jitter: %dms}"
                        .formatted(loss(), any(0, 0, 100, 1000), any(0, 0, 200)),
                "defaults: {guard: true, stale: {policy: %s, timeout: %dms, fallback: %s}}"
                        .formatted(any("extrapolate", "hold", "plan"), any(500, 3000), any("none", "none", "acc")),
                demand ? demand(durationS) : listed(),
                "rsus: "
                        + (road != RoadKind.RING && random.nextInt(3) > 0
                                ? "[{id: rsu, type: sequencer, reorder: " + any(false, false, true) + "}]"
                                : "[]"),
                "events: [" + events(demand) + "]");
    }

    private String road() {
        int atM = between(80, 300);
        return switch (road) {
            case STRAIGHT -> "straight";
            case RING -> "{type: ring, length: " + between(520, 700) + "}";
            case ON_RAMP -> "{type: on-ramp, merge_at: " + atM + "}";
            case ACCELERATION_LANE ->
                "{type: on-ramp, merge_from: %d, merge_at: %d}".formatted(atM, atM + between(10, 200));
            case OBSTACLE ->
                "{type: path, segments: [{length: 150, radius: 300}], speed_limits: [{speed: 15}], obstacles: [{from: 80, to: 90, left: -0.4}], stop_lines: [{at: 140, until: %ds}], end: 180}"
                        .formatted(between(1, 25));
            case LANE_DROP ->
                "{type: path, speed_limits: [{speed: 18}], second_lane: {change_from: %d, taper_from: 126, ends_at: 146}, end: 180}"
                        .formatted(any(0, 30, 80));
        };
    }

    private String loss() {
        return random.nextBoolean()
                ? any(0, 100, between(1, 99), between(80, 99)) + "%"
                : "{type: burst, mean: %d%%, length: %d}".formatted(between(10, 90), between(10, 60));
    }

    private String demand(int durationS) {
        var types = new ArrayList<String>();
        for (String law : laws) {
            types.add("{id: t%d, %s}".formatted(types.size(), vehicle(law)));
        }
        // Planners are costly, so only a few of them arrive.
        String inflow =
                "{phases: [{duration: %ds, rate: %dveh/h}]}".formatted(planners ? 12 : durationS, between(400, 2000));
        String second = road == RoadKind.LANE_DROP ? "outer" : "ramp";
        return "demand: {types: %s, lanes: {main: %s%s}%s}"
                .formatted(
                        types,
                        inflow,
                        twoLanes ? ", " + second + ": " + inflow : "",
                        road == RoadKind.STRAIGHT ? ", exit: 400" : "");
    }

    GuardedScenarios imperfect(boolean on) {
        imperfect = on;
        return this;
    }

    private String listed() {
        var vehicles = new ArrayList<String>();
        int[] positionsM = {0, -between(0, 30)};
        for (int count = planners ? between(2, 4) : between(3, 8); count > 0; count--) {
            int lane = twoLanes ? random.nextInt(2) : 0;
            vehicles.add("{id: v%d, lane: %s, position: %d, %s}"
                    .formatted(
                            vehicles.size() + 1,
                            lane == 0 ? "main" : road == RoadKind.LANE_DROP ? "outer" : "ramp",
                            positionsM[lane],
                            vehicle(laws.get(random.nextInt(laws.size())))));
            positionsM[lane] -= between(20, 64);
        }
        return "vehicles: " + vehicles;
    }

    private String vehicle(String law) {
        return "controller: %s, speed: %d, length: %s, max_accel: %d, max_brake: %d, lag: %sms%s"
                .formatted(
                        law,
                        planners ? between(8, 15) : between(10, 25),
                        any(4.5, 4.5, 4.0, planners ? 6.0 : 12.0),
                        between(2, 4),
                        between(5, 8),
                        planners ? 0 : any(0, 0, 200, 500),
                        imperfect && !planners
                                ? ", dead_time: %sms, gnss: {deviation: %s, correlation_time: %ss}"
                                        .formatted(any(0, 100, 300, 500), any(0.5, 2.0, 10.0), any(1, 30))
                                : "");
    }

    private String events(boolean demand) {
        var events = new ArrayList<String>();
        if (imperfect) {
            events.add("{at: %ds, for: %ds, vehicle: '*', falsify: %s}"
                    .formatted(
                            between(0, 20),
                            between(5, 20),
                            any(
                                    "{offset: {speed: 5}}",
                                    "{offset: {position: 300}}",
                                    "{constant: {speed: 0, accel: 3}}",
                                    "{noise: {position: 20, speed: 5, accel: 2, lateral: 1}}",
                                    "{frozen: true}",
                                    "{replay: 4s}")));
        }
        if (random.nextBoolean()) {
            events.add("{at: %ds, %snetwork: {loss: 100%%}}".formatted(between(0, 30), any("", "for: 10s, ")));
        }
        if (random.nextBoolean()) {
            events.add("{at: %ds, for: %ds, vehicle: %s, brake: %d}"
                    .formatted(
                            between(2, 25),
                            between(2, 12),
                            demand ? "main-" + between(1, 4) : "v" + between(1, 2),
                            between(3, 9)));
        }
        return String.join(", ", events);
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    @SafeVarargs
    private <T> T any(T... options) {
        return options[random.nextInt(options.length)];
    }
}
