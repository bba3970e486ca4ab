package v2x.gateway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.gateway.cam.Cam;

/** Finds the second copy of a CAM, which a platform or stack has relayed from one queue to another. */
final class RelayedCams {
    private static final int MOST_REMEMBERED = 4096;

    /** About a metre. Vanetza-NAP's examples show positions rounded to a 32-bit float. */
    private static final double CELL_DEG = 1e-5;

    /** Within this, a CAM under another id is a copy. Later it may be a follower whose counter stands still. */
    private static final long RELAY_MS = 500;

    /** A relay may add an envelope with a time of its own, and Vanetza-NAP may put its own id on what it sends. */
    private record CamContent(@Nullable Number deltaTimeMs, long latitudeCell, long longitudeCell) {}

    private record FirstCopy(String queue, long station, long arrivedMs) {}

    private final List<String> queues;
    private final Map<CamContent, FirstCopy> recent = new LinkedHashMap<>();

    RelayedCams(List<String> filters) {
        queues = filters.stream().map(filter -> filter.replace("/#", "")).toList();
    }

    boolean isCopy(String topic, Cam cam, long arrivedMs) {
        String queue = queues.stream().filter(topic::startsWith).findFirst().orElse(topic);
        long latitudeCell = cell(cam.latitudeDeg());
        long longitudeCell = cell(cam.longitudeDeg());
        for (int north = -1; north <= 1; north++) {
            for (int east = -1; east <= 1; east++) {
                FirstCopy first =
                        recent.get(new CamContent(cam.deltaTimeMs(), latitudeCell + north, longitudeCell + east));
                if (first != null
                        && !first.queue().equals(queue)
                        && (first.station() == cam.station() || arrivedMs - first.arrivedMs() <= RELAY_MS)) {
                    return true;
                }
            }
        }
        recent.put(
                new CamContent(cam.deltaTimeMs(), latitudeCell, longitudeCell),
                new FirstCopy(queue, cam.station(), arrivedMs));
        if (recent.size() > MOST_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return false;
    }

    private static long cell(@Nullable Double deg) {
        return deg == null ? Integer.MAX_VALUE : Math.round(deg / CELL_DEG);
    }
}
