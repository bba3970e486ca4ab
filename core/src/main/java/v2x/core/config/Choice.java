package v2x.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an interface whose implementations a scenario picks with {@code type:}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Choice {
    /** What one of them is called in messages, such as "controller". */
    String value();

    /** The type that a lone quantity stands for, as in {@code loss: 10%}. It goes to that type's first key. */
    String shorthand() default "";

    /** Whether {@code type} may be left out when the other keys tell it, as in {@code {ahead: 2}}. */
    boolean inferred() default false;
}
