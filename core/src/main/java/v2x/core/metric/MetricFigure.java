package v2x.core.metric;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A number that a {@link Metric} gives for the run, for each listed vehicle, or for both. It is read at any time
 * between frames, so reading must change nothing. NaN or an infinity means that there is no value.
 *
 * @param name in lower case with underscores, and ending in its unit, as in {@code hard_braking_s}
 * @param label for axes and tables, as in "Time braking hard"
 * @param unit as in "m/s". Empty for a count or a ratio
 * @param ofVehicle takes the vehicle's slot
 */
public record MetricFigure(
        String name,
        String label,
        String unit,
        @Nullable DoubleSupplier ofRun,
        @Nullable IntToDoubleFunction ofVehicle) {}
