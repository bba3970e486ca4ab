package v2x.gateway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.gateway.cam.Cam;

/** Finds the second copy of a CAM, which a platform or stack has relayed from one queue to another. */
final class RelayedCams {
    private static final int MOST_REMEMBERED = 4096;

    /** A relay may add an envelope, with a time of its own and the station's id. */
    private record CamContent(
            @Nullable Number deltaTimeMs,
            @Nullable Double latitudeDeg,
            @Nullable Double longitudeDeg) {}

    private record FirstCopy(String queue, long station) {}

    private final List<String> queues;
    private final Map<CamContent, FirstCopy> recent = new LinkedHashMap<>();

    RelayedCams(List<String> filters) {
        queues = filters.stream().map(filter -> filter.replace("/#", "")).toList();
    }

    boolean isCopy(String topic, Cam cam) {
        String queue = queues.stream().filter(topic::startsWith).findFirst().orElse(topic);
        var content = new CamContent(cam.deltaTimeMs(), cam.latitudeDeg(), cam.longitudeDeg());
        FirstCopy first = recent.putIfAbsent(content, new FirstCopy(queue, cam.station()));
        if (recent.size() > MOST_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return first != null
                && !first.queue().equals(queue)
                && (first.station() == cam.station() || first.station() == 0 || cam.station() == 0);
    }
}
