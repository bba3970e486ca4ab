package v2x.monitor.live;

/** The newest scenes of a run under way: enough to fill the charts of a browser that has just come. */
final class RecentScenes extends SceneStore {
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_SCENES = 320;

    private long bytes;

    synchronized void add(double timeS, byte[] scene) {
        byTimeS.put(timeS, () -> scene);
        bytes += scene.length;
        while (byTimeS.size() > MOST_SCENES || (bytes > MOST_BYTES && byTimeS.size() > 1)) {
            bytes -= byTimeS.pollFirstEntry().getValue().get().length;
        }
    }

    synchronized long bytes() {
        return bytes;
    }
}
