package v2x.monitor.live;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Scenes as JSON, in order of time. */
abstract class SceneStore {
    private static final int MOST_ANSWER_BYTES = 2 << 20;

    final NavigableMap<Double, Supplier<byte[]>> byTimeS = new TreeMap<>();

    /** The scenes after one time and up to another. Of too many for one answer, an even sample that ends with the last. */
    final synchronized List<byte[]> between(double afterS, double untilS) {
        List<Supplier<byte[]>> all = afterS < untilS
                ? List.copyOf(byTimeS.subMap(afterS, false, untilS, true).values())
                : List.of();
        int last = all.size() - 1;
        var scenes = new ArrayList<byte[]>();
        long bytes = 0;
        for (int index = last, every = 1; index >= 0 && bytes < MOST_ANSWER_BYTES; index -= every) {
            byte[] scene = all.get(index).get();
            if (index == last) {
                every += (int) ((long) last * scene.length / MOST_ANSWER_BYTES);
            }
            scenes.add(0, scene);
            bytes += scene.length;
        }
        return scenes;
    }

    /** The time of the last scene, or zero. */
    final synchronized double endS() {
        return byTimeS.isEmpty() ? 0 : byTimeS.lastKey();
    }
}
