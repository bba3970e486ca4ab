package v2x.control.platoon;

import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;

/** Which of the two accelerations in a neighbour's state a law feeds forward. */
public enum FeedForward {
    /** What the neighbour asked of its engine, which announces braking one lag before it happens. */
    COMMAND,
    ACTUAL;

    /** Zero if there is no neighbour to hear. */
    double ofMps2(@Nullable Contact neighbour) {
        if (neighbour == null) {
            return 0;
        }
        return this == COMMAND ? neighbour.last().commandMps2() : neighbour.accelMps2();
    }
}
