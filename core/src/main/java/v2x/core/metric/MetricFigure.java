package v2x.core.metric;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public method of a {@link Metric} that returns a figure, as a double, long or int. One with no parameter
 * gives the run's figure, and one that takes an {@code int} slot gives a listed vehicle's. It is called at any time
 * between frames, so it must change nothing. NaN or an infinity means that there is no such figure.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface MetricFigure {
    /** In lower case with underscores, and ending in its unit, as in {@code hard_braking_s}. */
    String name();

    /** For axes and tables, as in "Time braking hard". */
    String label();

    /** As in "m/s". Empty for a count or a ratio. */
    String unit() default "";
}
