package v2x.control.spatial;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.message.PlannedPath;
import v2x.core.message.PlannedPath.Waypoint;

/** Where a vehicle has been and means to go, as samples in order of position. Times are on the clock that all share. */
public record SampledTrajectory(List<Waypoint> samples) {
    public SampledTrajectory {
        samples = List.copyOf(samples);
        if (samples.isEmpty()) {
            throw new IllegalArgumentException("a trajectory needs at least one sample");
        }
        for (int i = 0; i < samples.size(); i++) {
            Waypoint sample = samples.get(i);
            RangeChecks.finite("positionM", sample.positionM());
            RangeChecks.finite("timeS", sample.timeS());
            RangeChecks.positive("paceSPerM", sample.paceSPerM());
            RangeChecks.finite("offsetM", sample.offsetM());
            RangeChecks.finite("headwayErrorS", sample.headwayErrorS());
            if (i > 0 && sample.positionM() <= samples.get(i - 1).positionM()) {
                throw new IllegalArgumentException(
                        "positions must increase, but sample " + i + " is at " + sample.positionM() + " m");
            }
        }
    }

    /** A message's history and plan as one trajectory, or null if the sender drove without a plan. */
    public static @Nullable SampledTrajectory of(PlannedPath path) {
        return path.plan().isEmpty()
                ? null
                : new SampledTrajectory(Stream.concat(path.history().stream(), path.plan().stream())
                        .toList());
    }

    /** Where going on from a sample at its pace and offset leads, forwards or backwards. */
    static Waypoint heldTo(Waypoint from, double positionM) {
        double timeS = from.timeS() + from.paceSPerM() * (positionM - from.positionM());
        return new Waypoint(positionM, timeS, from.paceSPerM(), from.offsetM(), from.headwayErrorS());
    }

    public Waypoint first() {
        return samples.get(0);
    }

    public Waypoint last() {
        return samples.get(samples.size() - 1);
    }

    /** Interpolates between the samples, and goes on at a constant pace beyond them. */
    public Waypoint at(double positionM) {
        if (positionM <= first().positionM()) {
            return heldTo(first(), positionM);
        }
        if (positionM >= last().positionM()) {
            return heldTo(last(), positionM);
        }
        int next = firstIndexBeyond(positionM, false);
        Waypoint a = samples.get(next - 1);
        Waypoint b = samples.get(next);
        double share = (positionM - a.positionM()) / (b.positionM() - a.positionM());
        // Time is the integral of a linear pace, so it sags below the chord.
        double sagS = (b.paceSPerM() - a.paceSPerM()) * share * (b.positionM() - positionM) / 2;
        return new Waypoint(
                positionM,
                mix(a.timeS(), b.timeS(), share) - sagS,
                mix(a.paceSPerM(), b.paceSPerM(), share),
                mix(a.offsetM(), b.offsetM(), share),
                mix(a.headwayErrorS(), b.headwayErrorS(), share));
    }

    /** The place reached at a time: the inverse of {@link #at}, for finding a silent vehicle from its last plan. */
    public Waypoint atTime(double timeS) {
        if (timeS <= first().timeS() || timeS >= last().timeS()) {
            Waypoint end = timeS <= first().timeS() ? first() : last();
            return heldTo(end, end.positionM() + (timeS - end.timeS()) / end.paceSPerM());
        }
        int next = firstIndexBeyond(timeS, true);
        Waypoint a = samples.get(next - 1);
        Waypoint b = samples.get(next);
        // The root of  t - t_a = slope h + bend h^2,  in the form that survives bend = 0.
        double spanM = b.positionM() - a.positionM();
        double bend = (b.paceSPerM() - a.paceSPerM()) / (2 * spanM);
        double slope = (b.timeS() - a.timeS()) / spanM - bend * spanM;
        double elapsedS = timeS - a.timeS();
        double root = Math.sqrt(Math.max(0, slope * slope + 4 * bend * elapsedS));
        return at(a.positionM() + (elapsedS == 0 ? 0 : 2 * elapsedS / (slope + root)));
    }

    /** The least speed at any sample from a position on, or the final speed if there is none. */
    double leastSpeedFromMps(double positionM) {
        double slowestSPerM = last().paceSPerM();
        for (int i = samples.size() - 1; i >= 0 && samples.get(i).positionM() >= positionM; i--) {
            slowestSPerM = Math.max(slowestSPerM, samples.get(i).paceSPerM());
        }
        return 1 / slowestSPerM;
    }

    /** The first sample beyond a position or time that lies strictly inside the trajectory. */
    private int firstIndexBeyond(double value, boolean byTime) {
        int low = 0;
        int high = samples.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            Waypoint sample = samples.get(middle);
            if ((byTime ? sample.timeS() : sample.positionM()) > value) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static double mix(double a, double b, double share) {
        return a + share * (b - a);
    }
}
