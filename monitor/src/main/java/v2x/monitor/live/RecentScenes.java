package v2x.monitor.live;

import java.util.ArrayList;
import java.util.List;

/** The newest scenes of a run under way: enough to fill the charts of a browser that has just come. */
final class RecentScenes extends SceneStore {
    static final int MOST_BYTES = 8 << 20;
    private static final int MOST_SCENES = 320;

    private final List<Double> timesS = new ArrayList<>();
    private final List<byte[]> scenes = new ArrayList<>();
    private long bytes;

    synchronized void add(double timeS, byte[] scene) {
        timesS.add(timeS);
        scenes.add(scene);
        bytes += scene.length;
        while (scenes.size() > MOST_SCENES || (bytes > MOST_BYTES && scenes.size() > 1)) {
            timesS.remove(0);
            bytes -= scenes.remove(0).length;
        }
    }

    synchronized long bytes() {
        return bytes;
    }

    @Override
    int size() {
        return scenes.size();
    }

    @Override
    double timeS(int index) {
        return timesS.get(index);
    }

    @Override
    byte[] scene(int index) {
        return scenes.get(index);
    }
}
