package v2x.monitor.live;

import java.util.ArrayList;
import java.util.List;

/** Scenes as JSON, in order of time. */
abstract class SceneStore {
    static final int MOST_ANSWER_BYTES = 2 << 20;

    abstract int size();

    abstract double timeS(int index);

    abstract byte[] scene(int index);

    /** The scenes after one time and up to another. Of too many for one answer, an even sample that ends with the last. */
    final synchronized List<byte[]> between(double afterS, double untilS) {
        int first = countUpTo(afterS);
        int last = countUpTo(untilS) - 1;
        var scenes = new ArrayList<byte[]>();
        long bytes = 0;
        for (int index = last, every = 1; index >= first && bytes < MOST_ANSWER_BYTES; index -= every) {
            byte[] scene = scene(index);
            if (index == last) {
                every += (int) ((long) (last - first) * scene.length / MOST_ANSWER_BYTES);
            }
            scenes.add(0, scene);
            bytes += scene.length;
        }
        return scenes;
    }

    /** The time of the last scene, or zero. */
    final synchronized double endS() {
        return size() == 0 ? 0 : timeS(size() - 1);
    }

    private int countUpTo(double limitS) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (timeS(middle) <= limitS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
