package v2x.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import v2x.core.units.Dimension;

/**
 * Declares a record component as a scenario key, which gives it parsing, range checks, a schema and a line in {@code
 * v2x list}. The component may be a number, a boolean, a string, an enum, a {@link java.time.Duration}, a {@link
 * DataFile}, a {@link Choice}, another such record, or a list or map of these.
 *
 * <p>A key that several records share can be put on an annotation of its own, which then stands for it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.ANNOTATION_TYPE})
public @interface Key {
    /** The fallback of a key that must be given. */
    String REQUIRED = "<required>";

    /** The fallback of a key whose component is null when the key is left out. */
    String ABSENT = "<absent>";

    /** In place of a name, for a {@link Choice} or a record whose keys stand among those of the enclosing record. */
    String INLINE = "<inline>";

    /** The key as users write it, such as {@code time_gap}. */
    String value();

    /** One line for {@code v2x list}. */
    String doc();

    /** The default, as a user would type it. An empty list is {@code []}, and a section of defaults {@code {}}. */
    String fallback() default REQUIRED;

    /** What a {@code double} measures. It is converted to SI from the unit that the user wrote. A {@code Duration} is a time, or with {@link Dimension#PERIOD} also a frequency. */
    Dimension unit() default Dimension.NUMBER;

    /** The least value allowed, in SI units. */
    double min() default -1e12;

    /** The greatest value allowed, in SI units. */
    double max() default 1e12;

    /** Refuses zero and below. */
    boolean positive() default false;

    /** Refuses a bare non-zero number, where people mean milliseconds but SI would give them seconds. */
    boolean needsUnit() default false;
}
