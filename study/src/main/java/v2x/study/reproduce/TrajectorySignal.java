package v2x.study.reproduce;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.results.plot.Curve;

/**
 * A curve for each of some vehicles, made from columns of their trajectories.
 *
 * @param vehicles empty for all
 * @param lane empty for any
 * @param relativeTo a vehicle, "previous" or empty
 * @param plus the multiple of each of its own columns that is added
 */
record TrajectorySignal(
        String column,
        String against,
        List<String> vehicles,
        String lane,
        String relativeTo,
        double scale,
        Map<String, Double> plus,
        double constant,
        boolean magnitude,
        ClosedRange time,
        ClosedRange position) {
    private static final String PREVIOUS = "previous";
    private static final String CONSTANT = "constant";

    /** {@code lane} is the one in which the vehicle started. */
    record VehicleCurve(String id, String lane, Curve curve) {}

    static TrajectorySignal read(PaperKeys keys, List<PaperPoint> points) {
        Set<String> columns = TrajectoryTable.columnNames();
        String relativeTo = keys.text("relative_to", "");
        for (PaperPoint point : points) {
            var unused = point.vehicles(keys);
            if (!relativeTo.isEmpty() && !relativeTo.equals(PREVIOUS)) {
                point.checkVehicle(keys, "relative_to", relativeTo);
            }
        }
        var plus = new LinkedHashMap<String, Double>();
        keys.entries("plus")
                .forEach((name, multiple) -> plus.put(
                        name.equals(CONSTANT) ? name : keys.among("plus", name, columns), PaperKeys.number(multiple)));
        double constant = requireNonNullElse(plus.remove(CONSTANT), 0.0);
        return new TrajectorySignal(
                keys.oneOf("column", columns),
                keys.has("against") ? keys.oneOf("against", columns) : TrajectoryTable.TIME,
                keys.texts("vehicles"),
                keys.text("lane", ""),
                relativeTo,
                keys.number("scale", 1),
                plus,
                constant,
                keys.flag("abs", false),
                ClosedRange.window(keys, "time"),
                ClosedRange.window(keys, "position"));
    }

    Stream<String> columns() {
        return Stream.concat(
                Stream.of(column, against, TrajectoryTable.TIME, TrajectoryTable.POSITION), plus.keySet().stream());
    }

    List<VehicleCurve> curves(TrajectoryTable table) {
        var curves = new ArrayList<VehicleCurve>();
        TrajectoryTable.VehicleColumns other = table.byVehicle().get(relativeTo);
        for (String id : vehicles.isEmpty() ? table.byVehicle().keySet() : vehicles) {
            TrajectoryTable.VehicleColumns own = table.byVehicle().get(id);
            if (own == null) {
                curves.add(new VehicleCurve(id, "", new Curve())); // it never arrived, so it has no value
                continue;
            }
            if (!lane.isEmpty() && !lane.equals(own.lane())) {
                continue;
            }
            if (relativeTo.isEmpty() || other != null) {
                curves.add(new VehicleCurve(id, own.lane(), curve(own, relativeTo.isEmpty() ? null : other)));
            }
            other = relativeTo.equals(PREVIOUS) ? own : other;
        }
        return curves;
    }

    private Curve curve(TrajectoryTable.VehicleColumns own, TrajectoryTable.@Nullable VehicleColumns other) {
        double[] xs = own.column(against);
        double[] ys = own.column(column);
        if (other != null) {
            var subtracted = new Curve();
            double[] otherXs = other.column(against);
            double[] otherYs = other.column(column);
            IntStream.range(0, otherXs.length).forEach(row -> subtracted.add(otherXs[row], otherYs[row]));
            Arrays.setAll(ys, row -> ys[row] - subtracted.yAt(xs[row]));
        }
        Arrays.setAll(ys, row -> scale * ys[row] + constant);
        plus.forEach((name, multiple) -> {
            double[] added = own.column(name);
            Arrays.setAll(ys, row -> ys[row] + multiple * added[row]);
        });
        double[] timesS = own.column(TrajectoryTable.TIME);
        double[] positionsM = own.column(TrajectoryTable.POSITION);
        var curve = new Curve();
        for (int row = 0; row < xs.length; row++) {
            if (time.holds(timesS[row]) && position.holds(positionsM[row]) && !Double.isNaN(xs[row])) {
                curve.add(xs[row], magnitude ? Math.abs(ys[row]) : ys[row]);
            }
        }
        return curve;
    }
}
