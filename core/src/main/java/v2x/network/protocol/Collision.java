package v2x.network.protocol;

import org.jspecify.annotations.Nullable;

/**
 * The first overlap of two vehicles. {@code behind} is the one that was behind as the round began.
 *
 * @param impactSpeedMps the difference of their speeds then. Null in the results of release 0.1.0
 */
public record Collision(
        double timeS,
        String behind,
        String ahead,
        double positionM,
        @Nullable Double impactSpeedMps) {
    /** At a speed that is not known. */
    public Collision(double timeS, String behind, String ahead, double positionM) {
        this(timeS, behind, ahead, positionM, null);
    }
}
