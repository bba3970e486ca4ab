package v2x.core.driving;

import org.jspecify.annotations.Nullable;

/**
 * What a driver sees on a road with a merge. The <i>stream</i> is the main line with the ramp vehicles that have
 * decided to join it. Each part is null if there is none in range.
 *
 * @param ahead the next vehicle on the driver's own carriageway, or that came from it
 * @param streamAhead the nearest of the stream that is ahead or level
 * @param waiting the foremost ramp vehicle that has not decided, for a driver behind it
 * @param redLightM the stop line of a meter that holds this driver
 */
public record Surroundings(
        @Nullable Seen ahead,
        @Nullable Seen behind,
        @Nullable Seen streamAhead,
        @Nullable Seen streamBehind,
        @Nullable Seen waiting,
        @Nullable Double redLightM) {
    /** A vehicle, whether it is visibly an automated one, and whether it has decided to merge. */
    public record Seen(Reading reading, boolean connected, boolean merging) {}
}
