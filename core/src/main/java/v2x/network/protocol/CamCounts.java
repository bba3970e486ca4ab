package v2x.network.protocol;

/**
 * What became of a run's CAMs. Each one that came from outside is in exactly one count after {@code unsent}.
 *
 * @param unsent not published, because the broker was away or too slow
 * @param far off the road, against its direction, out of range, or too far from the station's last position
 * @param ignored sound, but from a station that no vehicle of the scenario stands for
 * @param dropped more than the run could take in
 */
public record CamCounts(
        long published,
        long unsent,
        long accepted,
        long malformed,
        long stale,
        long far,
        long noPosition,
        long ignored,
        long dropped) {}
