package v2x.control.spatial;

import java.util.List;

/** Where a vehicle has been and means to go, as samples in order of position. */
public record SampledTrajectory(List<Sample> samples) {
    /**
     * One place on a trajectory.
     *
     * @param timeS the time of arrival, on the clock that all vehicles share
     * @param headwayErrorS how much later that is than the vehicle ahead allows: negative is too close
     */
    public record Sample(double positionM, double timeS, double paceSPerM, double offsetM, double headwayErrorS) {
        public Sample {
            RangeChecks.finite("positionM", positionM);
            RangeChecks.finite("timeS", timeS);
            RangeChecks.positive("paceSPerM", paceSPerM);
            RangeChecks.finite("offsetM", offsetM);
            RangeChecks.finite("headwayErrorS", headwayErrorS);
        }

        Sample heldTo(double otherM) {
            return new Sample(otherM, timeS + paceSPerM * (otherM - positionM), paceSPerM, offsetM, headwayErrorS);
        }
    }

    public SampledTrajectory {
        samples = List.copyOf(samples);
        if (samples.isEmpty()) {
            throw new IllegalArgumentException("a trajectory needs at least one sample");
        }
        for (int i = 1; i < samples.size(); i++) {
            if (samples.get(i).positionM() <= samples.get(i - 1).positionM()) {
                throw new IllegalArgumentException("positions must increase, but sample " + i + " is at "
                        + samples.get(i).positionM() + " m");
            }
        }
    }

    public Sample first() {
        return samples.get(0);
    }

    public Sample last() {
        return samples.get(samples.size() - 1);
    }

    /** Interpolates between the samples, and goes on at a constant pace beyond them. */
    public Sample at(double positionM) {
        if (positionM <= first().positionM()) {
            return first().heldTo(positionM);
        }
        if (positionM >= last().positionM()) {
            return last().heldTo(positionM);
        }
        int next = firstIndexBeyond(positionM, false);
        Sample a = samples.get(next - 1);
        Sample b = samples.get(next);
        double share = (positionM - a.positionM()) / (b.positionM() - a.positionM());
        // Time is the integral of a linear pace, so it sags below the chord.
        double sagS = (b.paceSPerM() - a.paceSPerM()) * share * (b.positionM() - positionM) / 2;
        return new Sample(
                positionM,
                mix(a.timeS(), b.timeS(), share) - sagS,
                mix(a.paceSPerM(), b.paceSPerM(), share),
                mix(a.offsetM(), b.offsetM(), share),
                mix(a.headwayErrorS(), b.headwayErrorS(), share));
    }

    /** The place reached at a time: the inverse of {@link #at}, for finding a silent vehicle from its last plan. */
    public Sample atTime(double timeS) {
        if (timeS <= first().timeS() || timeS >= last().timeS()) {
            Sample end = timeS <= first().timeS() ? first() : last();
            return end.heldTo(end.positionM() + (timeS - end.timeS()) / end.paceSPerM());
        }
        int next = firstIndexBeyond(timeS, true);
        Sample a = samples.get(next - 1);
        Sample b = samples.get(next);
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
            Sample sample = samples.get(middle);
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
