package v2x.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a record as one option of a {@link Choice}, or as a kind of radio message. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TypeName {
    /** What a scenario writes after {@code type:}, such as {@code path-cacc}. */
    String value();

    /** One line for {@code v2x list}. */
    String doc();
}
