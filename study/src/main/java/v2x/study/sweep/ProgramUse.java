package v2x.study.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import v2x.emulator.ControllerOverrides;

/** Which points of a sweep use which {@code --controller}. Only a name that some point chooses may be idle at others. */
public final class ProgramUse {
    private final Set<String> chosen = new HashSet<>();
    private final Map<String, List<Integer>> idlePointsByName = new TreeMap<>();
    private final Map<String, Map<String, Integer>> refusalByName = new LinkedHashMap<>();

    /** Call it for the points in order. */
    public void add(int point, ControllerOverrides.Overridden overridden) {
        chosen.addAll(overridden.chosen());
        overridden.unmatched().forEach((name, refusal) -> {
            idlePointsByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(point);
            refusalByName.putIfAbsent(name, Map.of(refusal, point));
        });
    }

    /** The message for each name that is a mistake, and the first point at which it fits nobody. */
    public Map<String, Integer> pointByMistake() {
        var mistakes = new LinkedHashMap<String, Integer>();
        refusalByName.forEach((name, refusal) -> mistakes.putAll(chosen.contains(name) ? Map.of() : refusal));
        return mistakes;
    }

    /** For each name that some points do not use, those points in rising order. */
    Map<String, List<Integer>> idlePointsByName() {
        return idlePointsByName;
    }
}
