package v2x.network.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What only the conductor knows about a run that is over. */
public record Ending(
        Status status,
        @Nullable String cause,
        @Nullable String digest,
        double wallS,
        double loopWallS,
        long junk,
        List<NodeProcess> nodes,
        @Nullable Timekeeping realtime,
        @Nullable CamCounts cam,
        @Nullable AppCounts apps) {

    /** Of a run with no endpoints for applications. */
    public Ending(
            Status status,
            @Nullable String cause,
            @Nullable String digest,
            double wallS,
            double loopWallS,
            long junk,
            List<NodeProcess> nodes,
            @Nullable Timekeeping realtime,
            @Nullable CamCounts cam) {
        this(status, cause, digest, wallS, loopWallS, junk, nodes, realtime, cam, null);
    }

    /**
     * Processes on different machines can share a pid, so {@code host} tells them apart.
     *
     * @param machine where the process ran; null if it never got ready, and in the results of release 0.1.0
     */
    public record NodeProcess(
            String id, long pid, String host, @Nullable String machine) {
        public NodeProcess(String id, long pid, String host) {
            this(id, pid, host, null);
        }
    }

    /** An ending that somebody other than the conductor has to declare. */
    public static Ending without(Status status, String cause) {
        return new Ending(status, cause, null, 0, 0, 0, List.of(), null, null);
    }

    public Ending withDigest(String hex) {
        return new Ending(status, cause, hex, wallS, loopWallS, junk, nodes, realtime, cam, apps);
    }

    /** The same run, which failed at the last moment. */
    public Ending failed(String lateCause) {
        return new Ending(Status.FAILED, lateCause, null, wallS, loopWallS, junk, nodes, realtime, cam, apps);
    }
}
