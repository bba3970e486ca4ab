package v2x.results.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.LaneLayout;
import v2x.core.road.Merge;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.results.plot.Axis;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Downsampler;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** The figures of how the listed vehicles moved. */
record MotionFigures(Scenario scenario, Summary summary, ThinnedTrajectories tracks) {
    private static final String TIME = "Time (s)";
    private static final String WAVE = "Size of the wave";
    private static final String LANE_CHANGE = "Places in the string";
    private static final String PLACE = "Place at the start, from the front";
    private static final int MOST_PLACES = 1000;
    private static final int MOST_IN_A_SMALL_LEGEND = 8;
    private static final double AFTER_COLLISION_S = 0.5;

    /** {@code companion} stands beside the first figure. */
    void addTo(HtmlPage page, @Nullable Figure companion) {
        List<Figure> figures = all();
        if (companion != null) {
            figures.add(Math.min(1, figures.size()), companion);
        }
        boolean paired = figures.size() > 1 && (companion != null || completesTheFirst(figures.get(1)));
        page.figures(figures, paired);
    }

    /** The road's shape, the gaps that open for a lane change and an enlargement are each half of the story. */
    private boolean completesTheFirst(Figure second) {
        return tracks.size() <= MOST_IN_A_SMALL_LEGEND
                && (second.toScale()
                        || List.of(LANE_CHANGE, LastSwingsFigure.TITLE).contains(second.title()));
    }

    /** The one that says most about this run comes first. */
    List<Figure> all() {
        var figures = new ArrayList<Figure>();
        if (tracks.size() == 0) {
            return figures;
        }
        boolean ring = scenario.road().closed();
        if (ring && tracks.size() > 1) {
            figures.add(wave());
        }
        figures.add(
                Figure.of("Speeds", TIME, "Speed (m/s)", tracks.overTime("speed_mps"))
                        .withCaption(
                                ring
                                        ? "A wave passes each vehicle once a lap. On a stable ring the swings shrink with time."
                                        : "Colours run from dark at the front to light at the back. In a string-stable platoon the swings shrink that way."));
        if (!ring) {
            LastSwingsFigure.of(figures.get(0)).ifPresent(figures::add);
        }
        if (summary.minGapM() != null && summary.minGapAt() != null) {
            figures.add(gaps(summary.minGapAt(), summary.minGapM()));
        }
        figures.add(timeSpace());
        Merge merge = Merge.of(scenario.road());
        if (merge != null && tracks.size() > 1 && SumoRoad.of(scenario.road()) == null) {
            figures.add(0, mergingPlaces(merge));
        }
        figures.add(Figure.of("Accelerations", TIME, "Acceleration (m/s²)", tracks.overTime("accel_mps2"))
                .withCaption("As applied, after guard, limits and lag."));
        if (LaneLayout.of(scenario.road()) != null
                || summary.vehicles().values().stream().anyMatch(vehicle -> vehicle.maxLateralErrorM() > 0)) {
            var road = new RoadFigures(scenario.road(), summary, tracks);
            figures.add(
                    0,
                    road.across()
                            .withCaption(
                                    "The road drawn straight, with each vehicle's centre. A vehicle must clear an obstacle by half its"
                                            + " width."));
            figures.add(1, road.map().withCaption("To scale."));
            if (merge == null
                    && !ring
                    && tracks.size() > 1
                    && SumoRoad.of(scenario.road()) == null
                    && summary.vehicles().values().stream().anyMatch(vehicle -> vehicle.laneChangeAtM() != null)) {
                figures.add(1, laneChangePlaces());
            }
        }
        if (!summary.firstCollisions().isEmpty()) {
            gapsUntil(summary.firstCollisions().get(0)).ifPresent(figure -> figures.add(0, figure));
        }
        if (scenario.vehicles().size() > 1 && !ring) {
            figures.add(stringStability());
        }
        if (scenario.vehicles().size() > 2 && summary.minGapM() != null) {
            figures.add(leastGaps());
        }
        return figures;
    }

    /** Of a figure from {@link #all}. */
    static boolean hasLinePerVehicle(Figure figure) {
        return !figure.x().label().equals(PLACE) && !figure.title().equals(WAVE);
    }

    private Figure mergingPlaces(Merge merge) {
        return behindTheFirst("Places in the merging string", "at the merge point", id -> merge.mergeAtM())
                .withCaption(
                        "Dashed vehicles come from the ramp. Lines that have spread out evenly by the dots make a smooth merge.");
    }

    private Figure laneChangePlaces() {
        return behindTheFirst(LANE_CHANGE, "crossing", id -> {
                    Summary.Vehicle vehicle = summary.vehicles().get(id);
                    return vehicle == null ? null : vehicle.laneChangeAtM();
                })
                .withCaption("Lines that spread before a dot are gaps that open for the change of lane.");
    }

    /**
     * Vehicles that join one string move a few metres against each other, which a time-space diagram is too coarse to
     * show. {@code joinsAtM} gives the position of a vehicle's dot.
     */
    private Figure behindTheFirst(String title, String dotName, Function<String, @Nullable Double> joinsAtM) {
        List<Series> positions = tracks.overTime("position_m");
        Curve first = positions.get(0).curve();
        var series = new ArrayList<Series>();
        var dots = new Curve();
        for (Series vehicle : positions) {
            Curve own = vehicle.curve();
            Double atM = joinsAtM.apply(vehicle.name());
            var behind = new Curve();
            for (int point = 0; point < own.size(); point++) {
                behind.add(own.x(point), own.y(point) - first.yAt(own.x(point)));
                if (atM != null && point > 0 && own.y(point - 1) < atM && own.y(point) >= atM) {
                    dots.add(behind.x(point), behind.y(point));
                }
            }
            series.add(new Series(vehicle.name(), vehicle.colour(), vehicle.style(), behind));
        }
        return Figure.of(
                title,
                TIME,
                "Position relative to " + positions.get(0).name() + " (m)",
                with(series, new Series(dotName, "#000000", Style.DOTS, dots)));
    }

    /** Vehicles drive on through each other, and the gaps that follow would dwarf those that matter. */
    private Optional<Figure> gapsUntil(Collision first) {
        var series = new ArrayList<Series>();
        for (Series vehicle : tracks.overTime("gap_m")) {
            Curve early = vehicle.curve().between(0, first.timeS() + AFTER_COLLISION_S);
            series.add(new Series(vehicle.name(), vehicle.colour(), vehicle.style(), early));
        }
        series.add(new Series("first collision", Colours.ALARM, Style.CROSSES, new Curve().add(first.timeS(), 0)));
        return summary.vehicles().containsKey(first.behind())
                ? Optional.of(Figure.of("Up to the first collision", TIME, "Gap (m)", series)
                        .withReferenceLine("contact", 0)
                        .withCaption("Bumper to bumper, to the vehicle physically ahead."))
                : Optional.empty();
    }

    private Figure timeSpace() {
        String position = scenario.road().closed()
                ? "Position on the ring (m)"
                : SumoRoad.of(scenario.road()) != null ? "Position on its route (m)" : "Position (m)";
        var collisions = new Series("collision", Colours.ALARM, Style.CROSSES, tracks.collisions());
        Figure figure =
                Figure.of("Time-space diagram", TIME, position, with(tracks.positions(scenario.road()), collisions));
        return RoadFigures.withMergePoint(figure, scenario.road())
                .withCaption("Colours run from dark at the front to light at the back."
                        + (scenario.road().lanes().size() > 1 ? " Dashed vehicles did not start in the main lane." : "")
                        + (tracks.size() < summary.vehicles().size()
                                ? " " + tracks.size() + " of the vehicles are drawn."
                                : ""));
    }

    private Figure gaps(Summary.Moment moment, double leastM) {
        var least = new Series("least gap", Colours.ALARM, Style.DOTS, new Curve().add(moment.timeS(), leastM));
        var hidden = new HashSet<>(Platoons.leadersOfSeveral(scenario));
        hidden.remove(moment.vehicle());
        var gaps = new ArrayList<>(tracks.overTime("gap_m"));
        gaps.removeIf(series -> hidden.contains(series.name()));
        return Figure.of("Gaps", TIME, "Gap (m)", with(gaps, least))
                .withReferenceLine("contact", 0)
                .withCaption(
                        "Bumper to bumper, to the vehicle physically ahead. A gap jumps when another vehicle comes in"
                                + " between."
                                + (hidden.isEmpty()
                                        ? ""
                                        : " The gaps between platoons are left out, unless one is the least."));
    }

    /** A ring has no front and back, so its stability shows over time. */
    private Figure wave() {
        return Figure.of(
                        WAVE,
                        Axis.of(TIME),
                        Axis.of("Fastest minus slowest (m/s)", List.of(0.0)),
                        List.of(new Series(
                                "spread of speeds", Colours.category(0), Style.LINE, tracks.speedSpreadMps())))
                .withCaption("It rises on an unstable ring, and falls on a stable one.");
    }

    private Figure stringStability() {
        var series = new ArrayList<Series>();
        series.addAll(alongTheString("whole run", Colours.category(1), Style.DASHED, MotionFigures::swingMps));
        series.addAll(alongTheString("last 25 s", Colours.category(0), Style.LINE, Summary.Vehicle::speedAmplitudeMps));
        Double ratio = summary.stringStabilityRatio();
        return Figure.of("String stability", PLACE, "Speed amplitude (m/s)", series)
                .withReferenceLine("steady", 0)
                .withCaption(
                        "Half the range of each vehicle's speed. Where it rises from front to back, a disturbance grows."
                                + (ratio == null
                                        ? ""
                                        : " In the last 25 s, the last vehicle's is " + RunReport.number(ratio, 2)
                                                + " times the first's"
                                                + (Platoons.leadersOfSeveral(scenario)
                                                                .isEmpty()
                                                        ? "."
                                                        : ", in the worst platoon.")));
    }

    static @Nullable Double swingMps(Summary.Vehicle vehicle) {
        return vehicle.minSpeedMps() == null || vehicle.maxSpeedMps() == null
                ? null
                : (vehicle.maxSpeedMps() - vehicle.minSpeedMps()) / 2;
    }

    private Figure leastGaps() {
        List<Series> series = alongTheString("least gap", Colours.category(0), Style.LINE, Summary.Vehicle::minGapM);
        return Figure.of("Least gaps", PLACE, "Least gap (m)", series)
                .withReferenceLine("contact", 0)
                .withCaption("Each vehicle's closest call, taken over every round and not only the recorded ones.");
    }

    /** A line, and a dot for each vehicle. */
    private List<Series> alongTheString(
            String name, String colour, Style style, Function<Summary.Vehicle, @Nullable Double> figure) {
        var downsampler = new Downsampler((double) scenario.vehicles().size() / MOST_PLACES);
        int place = 0;
        for (VehicleSpec spec : ThinnedTrajectories.frontFirst(scenario)) {
            Summary.Vehicle vehicle = summary.vehicles().get(spec.id());
            Double value = vehicle == null ? null : figure.apply(vehicle);
            downsampler.add(++place, value == null ? Double.NaN : value);
        }
        Curve curve = downsampler.curve();
        return curve.size() == 0
                ? List.of()
                : List.of(new Series(name, colour, style, curve), new Series("", colour, Style.DOTS, curve));
    }

    private static List<Series> with(List<Series> series, Series marks) {
        return marks.curve().size() == 0
                ? series
                : Stream.concat(series.stream(), Stream.of(marks)).toList();
    }
}
