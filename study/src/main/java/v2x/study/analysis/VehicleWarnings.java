package v2x.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warnings about single vehicles, of which those with the same words become one line. */
final class VehicleWarnings {
    private static final int MOST_NAMED = 5;
    private static final int MOST_LINES = 10;

    private final Map<String, List<String>> idsByWarning = new LinkedHashMap<>();

    void add(String id, String warning) {
        idsByWarning.computeIfAbsent(warning, unused -> new ArrayList<>()).add(id);
    }

    /** Each as "v2, v3: warning". */
    List<String> lines() {
        var lines = new ArrayList<String>();
        idsByWarning.entrySet().stream().limit(MOST_LINES).forEach(entry -> {
            List<String> ids = entry.getValue();
            lines.add(String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                    + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "")
                    + ": " + entry.getKey());
        });
        if (idsByWarning.size() > MOST_LINES) {
            lines.add("there are " + (idsByWarning.size() - MOST_LINES) + " more warnings like these.");
        }
        return lines;
    }
}
