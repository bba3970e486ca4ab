package v2x.control.speed;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.PrescribedSpeed;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/** Straight lines between speed points, level before the first and after the last. */
@TypeName(value = "profile", doc = "follows straight lines between speed points")
public record SpeedProfile(
        @Key(value = "points", doc = "pairs of time and speed, as in [[0s, 20m/s], [5s, 10m/s]]")
        List<SpeedPoint> points)
        implements ControlLaw, PrescribedSpeed {
    public record SpeedPoint(
            @Key(value = "at", unit = Dimension.TIME, doc = "the time")
            double timeS,

            @Key(value = "speed", unit = Dimension.SPEED, min = 0, doc = "the speed then")
            double speedMps) {}

    public SpeedProfile {
        if (points.isEmpty()) {
            throw new InputException("a profile needs at least one point, as in points: [[0s, 20m/s]].");
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).timeS() <= points.get(i - 1).timeS()) {
                throw new InputException(
                        "point " + (i + 1) + " is no later than the one before it. Put the points in order of time.");
            }
        }
    }

    @Override
    public boolean usesSensors() {
        return false;
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return false;
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        double[] timesS = points.stream().mapToDouble(SpeedPoint::timeS).toArray();
        return new SpeedTracker(timeS -> speedMps(timesS, timeS), vehicle);
    }

    @Override
    public OptionalDouble startMps() {
        return OptionalDouble.of(points.get(0).speedMps());
    }

    @Override
    public Peaks peaks(double ownMps, double untilS) {
        return Peaks.ofLines(
                points.size(), i -> points.get(i).timeS(), i -> points.get(i).speedMps(), untilS);
    }

    private double speedMps(double[] timesS, double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        int next = found >= 0 ? found + 1 : -found - 1;
        if (next == 0 || next == points.size()) {
            return points.get(Math.max(0, next - 1)).speedMps();
        }
        SpeedPoint from = points.get(next - 1);
        SpeedPoint to = points.get(next);
        return from.speedMps()
                + (to.speedMps() - from.speedMps()) * (timeS - from.timeS()) / (to.timeS() - from.timeS());
    }
}
