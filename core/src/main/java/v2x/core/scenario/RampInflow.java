package v2x.core.scenario;

import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** The flow that a ramp may add to the main line: what the capacity leaves, within bounds. */
public record RampInflow(
        @Key(
                value = "capacity",
                unit = Dimension.FLOW,
                fallback = "1800veh/h",
                positive = true,
                max = Demand.MOST_PER_S,
                doc = "what the road carries past the merge")
        double capacityPerS,

        @Key(
                value = "least",
                unit = Dimension.FLOW,
                fallback = "200veh/h",
                min = 1e-4,
                max = Demand.MOST_PER_S,
                doc = "what the ramp gets however full the main line is")
        double leastPerS,

        @Key(
                value = "most",
                unit = Dimension.FLOW,
                fallback = "900veh/h",
                positive = true,
                max = Demand.MOST_PER_S,
                doc = "what it gets however empty the main line is")
        double mostPerS) {
    public RampInflow {
        if (leastPerS > mostPerS) {
            throw new IllegalArgumentException("least is above most. Lower it, or raise most.");
        }
    }

    /** The vehicles a second that the ramp may add to this flow on the main line. */
    public double admittedPerS(double mainPerS) {
        return Math.max(leastPerS, Math.min(mostPerS, capacityPerS - mainPerS));
    }
}
