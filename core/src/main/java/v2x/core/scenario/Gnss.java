package v2x.core.scenario;

import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** A vehicle's error about its own position, as a first-order Gauss-Markov process. */
public record Gnss(
        @Key(value = "deviation", unit = Dimension.LENGTH, min = 0, max = 1000, doc = "of the error along the road")
        double deviationM,

        @Key(
                value = "correlation_time",
                unit = Dimension.TIME,
                fallback = "30s",
                min = 0,
                doc = "how slowly the error changes")
        double correlationTimeS,

        @Key(
                value = "lateral_deviation",
                unit = Dimension.LENGTH,
                fallback = "0m",
                min = 0,
                max = 100,
                doc = "of the error across the road")
        double lateralDeviationM) {}
