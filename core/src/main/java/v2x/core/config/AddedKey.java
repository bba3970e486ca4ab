package v2x.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an optional {@link Key} that a record gained after its release. While it is absent, it stays out of the
 * fingerprint of a sweep, so that sweeps which were begun before it existed can be resumed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AddedKey {}
