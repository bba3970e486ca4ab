package v2x.gateway.cam;

import org.jspecify.annotations.Nullable;

/**
 * What the emulator uses of a Cooperative Awareness Message. Null is "unavailable". The position is the middle of the
 * front bumper, and the speed is negative in reverse.
 *
 * @param unixMs when it held, if its envelope says so
 * @param deltaTimeMs when it held, on a counter that wraps at 65,536
 */
public record Cam(
        long station,
        int stationType,
        @Nullable Long unixMs,
        @Nullable Integer deltaTimeMs,
        @Nullable Double latitudeDeg,
        @Nullable Double longitudeDeg,
        @Nullable Double headingDeg,
        @Nullable Double speedMps,
        @Nullable Double accelMps2,
        @Nullable Double lengthM,
        @Nullable Double widthM) {
    public static final int PASSENGER_CAR = 5;
    public static final int ROADSIDE_UNIT = 15;

    /** ITS time counts from 2004 and includes leap seconds, of which there have been five since. */
    private static final long ITS_EPOCH_UNIX_MS = 1_072_915_200_000L - 5000;

    public static int deltaTimeAt(long unixMs) {
        return Math.floorMod(unixMs - ITS_EPOCH_UNIX_MS, 65_536);
    }
}
