package v2x.control.chain;

import v2x.core.InputException;
import v2x.core.config.Key;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.units.Dimension;

/** A range policy: the desired speed rises from zero at one gap to the top speed at another. */
public record RangePolicy(
        @Key(
                value = "stop",
                unit = Dimension.LENGTH,
                fallback = "5m",
                min = 0,
                doc = "the gap at which it wants to stand")
        double stopM,

        @Key(
                value = "go",
                unit = Dimension.LENGTH,
                fallback = "55m",
                positive = true,
                doc = "the gap from which it wants its top speed")
        double goM,

        @Key(
                value = "speed",
                unit = Dimension.SPEED,
                fallback = "30m/s",
                positive = true,
                max = 1000,
                doc = "its top speed")
        double topMps) {

    public RangePolicy {
        if (goM <= stopM) {
            throw new InputException("go must be a longer gap than stop. Raise go, or lower stop.");
        }
    }

    /** How open the sensed gap is, from 0 at stop to 1 at go or with nobody in sight. */
    double openness(Situation now) {
        Reading seen = now.readings().ahead();
        if (seen == null) {
            return 1;
        }
        double gapM = seen.positionAfterM(now.readingsAgeS()) - seen.lengthM() - now.positionM();
        return Math.max(0, Math.min(1, (gapM - stopM) / (goM - stopM)));
    }

    double gapM(double openness) {
        return stopM + openness * (goM - stopM);
    }

    /** The slope of a straight line from stop to go. */
    public double slopePerS() {
        return topMps / (goM - stopM);
    }
}
