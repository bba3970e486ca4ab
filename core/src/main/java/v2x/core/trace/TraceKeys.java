package v2x.core.trace;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import v2x.core.config.Key;

/** The scenario keys that traces of speeds and of delays share. */
public final class TraceKeys {
    private TraceKeys() {}

    /** The key {@code where}. */
    @Key(value = "where", fallback = Key.ABSENT, doc = "only the rows with these cells, as in {column: value}")
    @Retention(RetentionPolicy.RUNTIME)
    public @interface WhereKey {}

    /** The key {@code time_column}. */
    @Key(value = "time_column", fallback = Key.ABSENT, doc = "the column of times, where there are several")
    @Retention(RetentionPolicy.RUNTIME)
    public @interface TimeColumnKey {}

    /** The key {@code time_unit}. */
    @Key(value = "time_unit", fallback = Key.ABSENT, doc = "the times' unit, where the file does not state it")
    @Retention(RetentionPolicy.RUNTIME)
    public @interface TimeUnitKey {}

    /** The key {@code step}. */
    @Key(
            value = "step",
            fallback = Key.ABSENT,
            positive = true,
            doc = "the time from one row to the next, where the file has no times")
    @Retention(RetentionPolicy.RUNTIME)
    public @interface StepKey {}

    /** The key {@code decimal_mark}. */
    @Key(
            value = "decimal_mark",
            fallback = Key.ABSENT,
            doc = "point or comma, where numbers such as 1,234 leave it open")
    @Retention(RetentionPolicy.RUNTIME)
    public @interface DecimalMarkKey {}
}
