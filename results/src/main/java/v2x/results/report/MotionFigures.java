package v2x.results.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.LaneLayout;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.monitor.metrics.Summary;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Downsampler;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;

/** The figures of how the listed vehicles moved. */
record MotionFigures(Scenario scenario, Summary summary, ThinnedTrajectories tracks) {
    private static final String TIME = "Time (s)";
    static final String PLACE = "Place at the start, from the front";
    private static final int MOST_PLACES = 1000;

    List<Figure> all() {
        var figures = new ArrayList<Figure>();
        if (tracks.size() == 0) {
            return figures;
        }
        figures.add(timeSpace());
        figures.add(Figure.of("Speeds", TIME, "Speed (m/s)", tracks.overTime("speed_mps"))
                .withCaption("In a string-stable platoon the swings shrink from dark to light."));
        if (summary.minGapM() != null && summary.minGapAt() != null) {
            figures.add(gaps(summary.minGapAt(), summary.minGapM()));
        }
        figures.add(Figure.of("Accelerations", TIME, "Acceleration (m/s²)", tracks.overTime("accel_mps2"))
                .withCaption("As applied, after guard, limits and lag."));
        if (LaneLayout.of(scenario.road()) != null
                || summary.vehicles().values().stream().anyMatch(vehicle -> vehicle.maxLateralErrorM() > 0)) {
            var road = new RoadFigures(scenario.road(), summary, tracks);
            figures.add(road.across()
                    .withCaption(
                            "The road drawn straight, with each vehicle's centre. A vehicle must clear an obstacle by half its"
                                    + " width."));
            figures.add(road.map().withCaption("To scale."));
        }
        if (scenario.vehicles().size() > 1) {
            figures.add(stringStability());
        }
        if (scenario.vehicles().size() > 2 && summary.minGapM() != null) {
            figures.add(leastGaps());
        }
        return figures;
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

    private static @Nullable Double swingMps(Summary.Vehicle vehicle) {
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
