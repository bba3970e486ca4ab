package v2x.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import v2x.core.units.Dimension;

/** Declares a record component as a scenario key. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** The fallback of a key that must be given. */
    String REQUIRED = "<required>";

    /** The fallback of a key whose component is null when the key is left out. */
    String ABSENT = "<absent>";

    /** The name of a component whose own keys stand among those of the enclosing record. */
    String INLINE = "<inline>";

    String value();

    /** One line for {@code v2x list}. */
    String doc();

    /** The default, as a user would type it. An empty list is {@code []}, and a section of defaults {@code {}}. */
    String fallback() default REQUIRED;

    Dimension unit() default Dimension.NUMBER;

    double min() default -1e12;

    double max() default 1e12;

    /** Refuses zero and below. */
    boolean positive() default false;

    /** Refuses a bare non-zero number, where people mean milliseconds but SI would give them seconds. */
    boolean needsUnit() default false;
}
