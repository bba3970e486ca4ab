package v2x.study.reproduce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.study.measure.MetricLabels;

/**
 * A line for each vehicle at each point, from the first seed.
 *
 * @param firstNames what takes the first colours even without a line, so that a vehicle keeps its own between plots
 */
record TrajectoryPlot(
        List<PaperPoint> points,
        TrajectorySignal signal,
        LineColouring colouring,
        List<String> firstNames,
        MetricLabels labels)
        implements PaperPlot.PlotContent {
    private static final int MOST_LEGEND_ENTRIES = 12;

    enum LineColouring {
        VEHICLE,
        LANE,
        POINT
    }

    private record VehicleLine(String name, Curve curve) {}

    static TrajectoryPlot read(PaperKeys keys, PaperSources sources) {
        List<PaperPoint> points = sources.experiment(keys).points(keys, "at");
        LineColouring colouring =
                keys.has("colour") ? keys.choice("colour", List.of(LineColouring.values())) : LineColouring.VEHICLE;
        boolean byId = colouring == LineColouring.VEHICLE && points.size() == 1 && !keys.has("lane");
        return new TrajectoryPlot(
                points,
                TrajectorySignal.read(keys, points),
                colouring,
                byId ? points.get(0).vehicles(keys) : List.of(),
                sources.labels());
    }

    @Override
    public Stream<DataNeed> needs() {
        return points.stream().map(point -> new DataNeed.CurveNeed(point, signal));
    }

    @Override
    public Optional<Figure> draw(PaperData data, LossChannel channel) {
        var lines = new ArrayList<VehicleLine>();
        for (PaperPoint point : points) {
            data.runs(point, channel).stream()
                    .limit(1)
                    .flatMap(run -> run.curves().getOrDefault(signal, List.of()).stream())
                    .filter(vehicle -> vehicle.curve().size() > 0)
                    .forEach(vehicle -> lines.add(new VehicleLine(name(point, vehicle), vehicle.curve())));
        }
        List<String> names = Stream.concat(firstNames.stream(), lines.stream().map(VehicleLine::name))
                .distinct()
                .toList();
        if (colouring == LineColouring.LANE) {
            names = names.stream().sorted().toList(); // so that a lane has one colour in every plot
        }
        int every = (names.size() + MOST_LEGEND_ENTRIES - 1) / MOST_LEGEND_ENTRIES;
        var inLegend = new HashSet<String>();
        var series = new ArrayList<Series>();
        for (VehicleLine line : lines) {
            int index = names.indexOf(line.name());
            boolean named = names.size() > 1 && index % every == 0 && inLegend.add(line.name());
            series.add(new Series(
                    named ? line.name() : "", PaperPlot.colour(index, names.size()), Style.LINE, line.curve()));
        }
        Figure figure = Figure.of("", labels.axis(signal.against()), labels.axis(signal.column()), series);
        boolean isMap = signal.against().equals("x_m") && signal.column().equals("y_m");
        return series.isEmpty() ? Optional.empty() : Optional.of(isMap ? figure.drawnToScale() : figure);
    }

    private String name(PaperPoint point, TrajectorySignal.VehicleCurve vehicle) {
        String prefix = points.size() > 1 ? point.label() + ", " : "";
        return switch (colouring) {
            case POINT -> point.label();
            case LANE -> prefix + vehicle.lane();
            case VEHICLE -> points.size() > 1 && signal.vehicles().size() == 1 ? point.label() : prefix + vehicle.id();
        };
    }
}
