package v2x.monitor.live;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.road.OnRamp;
import v2x.core.road.PathRoad.StopLine;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Event;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.Timing;
import v2x.input.sumo.LaneCentreLine;
import v2x.input.sumo.SumoNetwork;
import v2x.results.files.DecimalWriter;
import v2x.results.plot.Curve;
import v2x.results.plot.NetworkShape;
import v2x.results.plot.RoadShape;

/** The static drawing of a stretch of road, or of a whole SUMO network. An outline lists x and y in turn. */
record RoadScenery(
        List<List<Double>> surfaces,
        List<List<Double>> markings,
        List<List<Double>> obstacles,
        List<Zone> zones,
        List<Sign> signs,
        List<SignalLine> signals) {
    static final RoadScenery NONE = new RoadScenery(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    private static final int MOST_POINTS = 2000;
    private static final int MOST_POSTS = 1000;
    private static final double POST_EVERY_M = 50;
    private static final double JAMMED_MARGIN_M = 6;

    /** A jammed stretch, a stop line or the edge of a roadside unit's range, and when it is there. */
    record Zone(String kind, List<Double> outline, double fromS, double untilS) {}

    /** Something on the right-hand edge of the road: a distance post, a speed limit, a ramp meter or a roadside unit. */
    record Sign(String kind, String text, double x, double y, double headingRad) {}

    /** The part of a stop line that shows one letter of a traffic light's state. */
    record SignalLine(String light, int index, List<Double> line) {}

    static RoadScenery of(Scenario scenario, double fromM, double toM) {
        SumoRoad network = SumoRoad.of(scenario.road());
        if (network != null) {
            return of(scenario, NetworkShape.of(network));
        }
        var shape = new RoadShape(scenario.road(), fromM, toM, false, MOST_POINTS);
        return new RoadScenery(
                flat(shape.surfaces()),
                flat(shape.markings()),
                flat(shape.obstacles()),
                zones(scenario, shape),
                signs(scenario, shape),
                List.of());
    }

    private static RoadScenery of(Scenario scenario, NetworkShape shape) {
        List<Sign> rsus = scenario.rsus().stream()
                .map(rsu -> sign("rsu", rsu.id(), rsu.place(scenario.road())))
                .toList();
        return new RoadScenery(
                flat(shape.surfaces()),
                flat(shape.markings()),
                List.of(),
                ranges(scenario),
                rsus,
                signals(shape.network()));
    }

    /** A lane's links share its width. */
    private static List<SignalLine> signals(SumoNetwork network) {
        var signals = new ArrayList<SignalLine>();
        for (SumoNetwork.SumoLane lane : network.lanes().values()) {
            List<SumoNetwork.SumoConnection> links = network.connectionsFrom(lane.id());
            for (int i = 0; i < links.size() && !lane.internal(); i++) {
                SumoNetwork.SumoConnection link = links.get(i);
                if (link.light() != null && link.linkIndex() >= 0) {
                    Pose end = new LaneCentreLine(lane).at(lane.lengthM());
                    Pose right = end.beside(lane.widthM() * ((double) i / links.size() - 0.5));
                    Pose left = right.beside(lane.widthM() / links.size());
                    signals.add(new SignalLine(
                            link.light(),
                            link.linkIndex(),
                            flat(new Curve().add(right.xM(), right.yM()).add(left.xM(), left.yM()))));
                }
            }
        }
        return signals;
    }

    private static List<Zone> zones(Scenario scenario, RoadShape shape) {
        Timing timing = Timing.of(scenario);
        double neverS = timing.seconds(timing.endTick() + 1);
        var zones = new ArrayList<Zone>();
        for (Event event : scenario.events()) {
            if (event.stretch() != null) {
                double startM = Math.max(shape.fromM(), event.stretch().fromM());
                double endM =
                        Math.max(startM, Math.min(shape.toM(), event.stretch().toM()));
                zones.add(new Zone(
                        "jammed",
                        flat(shape.across(startM, endM, JAMMED_MARGIN_M)),
                        timing.seconds(event.startTick(timing)),
                        event.lasting() == null ? neverS : timing.seconds(event.endTick(timing))));
            }
        }
        LaneLayout layout = LaneLayout.of(scenario.road());
        if (layout != null) {
            for (StopLine line : layout.stopLines()) {
                Curve outline = shape.across(line.atM(), line.atM() + 0.5, 0);
                zones.add(new Zone("stop", flat(outline), 0, line.untilS() == null ? neverS : line.untilS()));
            }
        }
        zones.addAll(ranges(scenario));
        return zones;
    }

    private static List<Zone> ranges(Scenario scenario) {
        Timing timing = Timing.of(scenario);
        double neverS = timing.seconds(timing.endTick() + 1);
        var zones = new ArrayList<Zone>();
        for (RsuSpec rsu : scenario.rsus()) {
            if (rsu.rangeM() != null) {
                zones.add(new Zone("range", circle(rsu.place(scenario.road()), rsu.rangeM()), 0, neverS));
            }
        }
        return zones;
    }

    private static List<Double> circle(Pose centre, double radiusM) {
        return IntStream.rangeClosed(0, 360)
                .mapToObj(Math::toRadians)
                .flatMap(angleRad -> Stream.of(
                        centre.xM() + radiusM * StrictMath.cos(angleRad),
                        centre.yM() + radiusM * StrictMath.sin(angleRad)))
                .map(Scene::round)
                .toList();
    }

    private static List<Sign> signs(Scenario scenario, RoadShape shape) {
        var signs = new ArrayList<Sign>();
        double everyM = POST_EVERY_M * Math.ceil((shape.toM() - shape.fromM()) / POST_EVERY_M / MOST_POSTS);
        for (double atM = Math.ceil(shape.fromM() / everyM) * everyM; atM < shape.toM(); atM += everyM) {
            signs.add(sign(shape, "post", DecimalWriter.format(atM, 0) + " m", atM));
        }
        LaneLayout layout = LaneLayout.of(scenario.road());
        if (layout != null) {
            layout.speedLimits()
                    .forEach(limit -> signs.add(
                            sign(shape, "limit", DecimalWriter.format(limit.speedMps(), 1) + " m/s", limit.fromM())));
        }
        Demand.Meter meter =
                scenario.demand() == null ? null : scenario.demand().meter();
        if (meter != null) {
            signs.add(sign("meter", "ramp meter", shape.place(OnRamp.RAMP, meter.positionM(), -shape.halfLaneM())));
        }
        scenario.rsus().forEach(rsu -> signs.add(sign(shape, "rsu", rsu.id(), rsu.positionM())));
        return signs;
    }

    private static Sign sign(RoadShape shape, String kind, String text, double atM) {
        Merge merge = Merge.of(shape.road());
        boolean rampBeside = merge != null && merge.mergeStartM() <= atM && atM < merge.mergeAtM();
        Pose pose = shape.place(Road.MAIN, atM, rampBeside ? -3 * shape.halfLaneM() : shape.edgeM(-1, atM));
        return sign(kind, text, pose);
    }

    private static Sign sign(String kind, String text, Pose pose) {
        return new Sign(kind, text, Scene.round(pose.xM()), Scene.round(pose.yM()), Scene.round(pose.headingRad()));
    }

    private static List<List<Double>> flat(List<Curve> curves) {
        return curves.stream().map(RoadScenery::flat).toList();
    }

    private static List<Double> flat(Curve curve) {
        return IntStream.range(0, 2 * curve.size())
                .mapToObj(i -> Scene.round(i % 2 == 0 ? curve.x(i / 2) : curve.y(i / 2)))
                .toList();
    }
}
