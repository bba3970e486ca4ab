package v2x.results.metrics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Summary;

/** The number of handovers, in the run and for each listed vehicle. */
public final class HandoverCounts {
    public static final String NAME = "handovers";

    private final boolean possible;
    private final Map<String, @Nullable Double> byListed = new LinkedHashMap<>();
    private double all;

    HandoverCounts(Scenario scenario) {
        possible = Coverage.of(scenario).limited();
        if (possible) {
            scenario.vehicles().forEach(vehicle -> byListed.put(vehicle.id(), 0.0));
        }
    }

    void add(String vehicle, int handovers) {
        all += handovers;
        byListed.computeIfPresent(vehicle, (id, count) -> count + handovers);
    }

    /** Their part of the "metrics" of summary.json, which is empty if no unit has a range. */
    Map<String, Summary.FigureValues> values() {
        return possible
                ? Map.of(NAME, new Summary.FigureValues("Handovers", "", all, new LinkedHashMap<>(byListed)))
                : Map.of();
    }
}
