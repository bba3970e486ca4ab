package v2x.input.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;

/** The speeds along a GPS track: those that were recorded, checked against the positions, or else the positions'. */
final class TrackSpeeds {
    private static final String SPEED = "speed";
    private static final String POSITION = "position";
    private static final int PAUSE_IN_MEDIAN_STEPS = 10;

    /** Over a shorter way, the scatter of the fixes says more than the speeds. */
    private static final double MIN_CHECKED_WAY_M = 20;

    private static final double UNIT_TOLERANCE = 0.1;
    private static final double WAY_TOLERANCE = 0.25;
    private static final double MAX_ROAD_SPEED_MPS = 120;

    private final TraceFile source;
    private final List<TrackPoint> points = new ArrayList<>();
    private final List<BigDecimal> timesS = new ArrayList<>();
    private final List<Integer> segmentStarts = new ArrayList<>();

    private TrackSpeeds(TraceFile source) {
        this.source = source;
    }

    static SpeedTrace of(TraceFile source, List<List<TrackPoint>> segments) {
        var track = new TrackSpeeds(source);
        track.addTimed(segments);
        track.checkPauses();
        return track.usesRecordedSpeeds() ? track.recorded() : track.fromPositions();
    }

    private void addTimed(List<List<TrackPoint>> segments) {
        BigDecimal stepS = source.stepS();
        var untimed = new RowWarning();
        var repeated = new RowWarning();
        for (List<TrackPoint> segment : segments) {
            segmentStarts.add(points.size());
            for (TrackPoint point : segment) {
                BigDecimal timeS = stepS == null ? point.timeS() : stepS.multiply(BigDecimal.valueOf(points.size()));
                if (timeS == null) {
                    untimed.add(point.line());
                    continue;
                }
                int order = points.isEmpty() ? 1 : timeS.compareTo(timesS.get(points.size() - 1));
                if (order < 0) {
                    throw source.error(
                            point.line(),
                            "the time goes backwards. Remove the point, or choose one segment with "
                                    + RowSelection.usage(GpxReader.SEGMENT, "1") + ".");
                } else if (order == 0) {
                    repeated.add(point.line());
                } else {
                    points.add(point);
                    timesS.add(timeS);
                }
            }
        }
        if (points.size() < 2) {
            throw source.error("the track has no two points at different times. If its points are evenly spaced in"
                    + " time, give the step with " + TraceOption.STEP.usage() + ".");
        }
        untimed.report(source, "left out points without a time");
        repeated.report(source, "left out points that repeat the time before them");
    }

    /** Between segments the logger was off, and the file does not say whether the vehicle stood or drove. */
    private void checkPauses() {
        double[] stepsS = IntStream.range(1, points.size())
                .mapToDouble(this::stepS)
                .sorted()
                .toArray();
        var pauses = new RowWarning();
        for (int i = 1; i < points.size(); i++) {
            if (stepS(i) <= PAUSE_IN_MEDIAN_STEPS * stepsS[(stepsS.length - 1) / 2]) {
                continue;
            }
            if (source.options().where().isEmpty() && segmentStarts.contains(i)) {
                throw source.error(
                        points.get(i).line(),
                        "a new segment starts here after a pause of " + Math.round(stepS(i)) + " s. Choose one, from 1"
                                + " to " + segmentStarts.size() + ", with " + RowSelection.usage(GpxReader.SEGMENT, "1")
                                + ". To bridge the pauses, give '" + TraceOptions.ANY + "' for the number.");
            }
            pauses.add(points.get(i).line());
        }
        pauses.report(source, "interpolated over pauses in the track");
        if (segmentStarts.size() > 1) {
            source.note("joined the track's " + segmentStarts.size() + " segments.");
        }
    }

    private boolean usesRecordedSpeeds() {
        String column = source.option(TraceOption.COLUMN);
        long recorded =
                points.stream().filter(point -> !Double.isNaN(point.speed())).count();
        if (column == null) {
            return 2 * recorded > points.size();
        }
        if (!column.equalsIgnoreCase(POSITION) && !(column.equalsIgnoreCase(SPEED) && recorded > 0)) {
            throw source.error("this track has no " + TraceFile.quote(column) + ". Give "
                    + (recorded > 0 ? SPEED + " or " : "") + POSITION + " with " + TraceOption.COLUMN.usage() + ".");
        }
        return column.equalsIgnoreCase(SPEED);
    }

    private SpeedTrace recorded() {
        String option = source.option(TraceOption.UNIT);
        ColumnUnit unit =
                option == null ? ColumnUnit.METRES_PER_SECOND : TraceQuantity.SPEED.requestedUnit(source, option);
        var speedsMps = new TimeSeries.Builder();
        var gaps = new RowWarning();
        double wayM = 0;
        TrackPoint previous = null;
        for (int i = 0; i < points.size(); i++) {
            TrackPoint point = points.get(i);
            if (Double.isNaN(point.speed())) {
                gaps.add(point.line());
            } else {
                speedsMps.add(
                        timesS.get(i),
                        unit.toSi(BigDecimal.valueOf(point.speed())).doubleValue());
                wayM += previous == null ? 0 : previous.distanceM(point);
                previous = point;
            }
        }
        gaps.report(source, "left out points without a speed");
        TimeSeries series = speedsMps.build();
        compare(trace(series, SPEED, unit).distanceM(), wayM);
        return trace(series, SPEED, unit);
    }

    /** GPX has speeds in m/s, but some loggers write km/h or knots, and some write 0 throughout. */
    private void compare(double drivenM, double wayM) {
        if (wayM < MIN_CHECKED_WAY_M || Math.abs(drivenM / wayM - 1) < WAY_TOLERANCE) {
            return;
        }
        String doubt = String.format(
                Locale.ROOT,
                "the recorded speeds make %.0f m, but the positions %.0f m. Give the speeds' unit with %s. To go by"
                        + " the positions, use %s.",
                drivenM,
                wayM,
                TraceOption.UNIT.usage(),
                TraceOption.COLUMN.usage(POSITION));
        boolean fitsAnotherUnit = TraceQuantity.SPEED.units().stream()
                .anyMatch(unit ->
                        Math.abs(unit.toSi(BigDecimal.valueOf(drivenM / wayM)).doubleValue() - 1) < UNIT_TOLERANCE);
        boolean settled = source.option(TraceOption.UNIT) != null || source.option(TraceOption.COLUMN) != null;
        if (!settled && (fitsAnotherUnit || drivenM == 0)) {
            throw source.error(doubt);
        }
        source.note(doubt);
    }

    /** Each point has the mean speed over its two legs, so that the trapezoid rule gives back the track's length. */
    private SpeedTrace fromPositions() {
        if (source.option(TraceOption.UNIT) != null) {
            throw source.error("the speeds come from the positions. Leave out " + TraceOption.UNIT.usage() + ".");
        }
        var speedsMps = new TimeSeries.Builder();
        var jumps = new RowWarning();
        for (int i = 0; i < points.size(); i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(points.size() - 1, i + 1);
            TrackPoint point = points.get(i);
            double wayM = points.get(before).distanceM(point) + point.distanceM(points.get(after));
            double speedMps =
                    wayM / timesS.get(after).subtract(timesS.get(before)).doubleValue();
            if (speedMps > MAX_ROAD_SPEED_MPS) {
                jumps.add(point.line());
            }
            speedsMps.add(timesS.get(i), speedMps);
        }
        source.note("worked out the speeds from the positions, whose scatter they share.");
        jumps.report(source, "the position jumps faster than a road vehicle drives");
        return trace(speedsMps.build(), POSITION, ColumnUnit.METRES_PER_SECOND);
    }

    private double stepS(int toPoint) {
        return timesS.get(toPoint).subtract(timesS.get(toPoint - 1)).doubleValue();
    }

    private SpeedTrace trace(TimeSeries speedsMps, String column, ColumnUnit unit) {
        boolean stepped = source.stepS() != null;
        return new SpeedTrace(
                speedsMps,
                stepped ? "row" : "time",
                stepped ? "s" : "clock",
                column,
                unit.symbol,
                null,
                source.notes());
    }
}
