package v2x.results.metrics;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import v2x.core.metric.Metric;
import v2x.core.metric.MetricFigure;
import v2x.core.scenario.VehicleSpec;
import v2x.monitor.metrics.Summary;

/** The figures that a run's metrics declare, by name. One that the run does not have, or did not compute, is null. */
final class MetricReadings {
    private final Map<String, @Nullable Double> ofRun = new HashMap<>();
    private final Map<String, IntFunction<@Nullable Double>> ofVehicle = new HashMap<>();
    private final Map<String, MetricFigure> withoutField = new TreeMap<>();

    MetricReadings(Map<MetricType, Metric> metrics, boolean finished) {
        metrics.forEach((type, metric) -> type.figures().forEach(figure -> {
            if (figure.ofVehicle()) {
                ofVehicle.put(figure.name(), slot -> figure.read(metric, slot, finished));
            } else {
                ofRun.put(figure.name(), figure.read(metric, -1, finished));
            }
            if (!figure.hasOwnField()) {
                withoutField.put(figure.name(), figure.declared());
            }
        }));
    }

    @Nullable
    Double of(String name) {
        return ofRun.get(name);
    }

    @Nullable
    Double of(String name, int slot) {
        IntFunction<@Nullable Double> figure = ofVehicle.get(name);
        return figure == null ? null : figure.apply(slot);
    }

    Summary.@Nullable Planning planning(int slot) {
        long plans = (long) orZero("planning.plans", slot);
        return plans == 0
                ? null
                : new Summary.Planning(
                        plans,
                        (long) orZero("planning.infeasible", slot),
                        of("planning.max_headway_error_s", slot),
                        orZero("planning.mean_solve_ms", slot),
                        orZero("planning.max_solve_ms", slot));
    }

    private double orZero(String name, int slot) {
        return Objects.requireNonNullElse(of(name, slot), 0.0);
    }

    /** Those for which {@link Summary} has no field of their own. */
    Map<String, Summary.FigureValues> others(List<VehicleSpec> vehicles) {
        var figures = new LinkedHashMap<String, Summary.FigureValues>();
        withoutField.forEach((name, declared) -> {
            var byId = new LinkedHashMap<String, @Nullable Double>();
            if (ofVehicle.containsKey(name)) {
                vehicles.forEach(vehicle -> byId.put(vehicle.id(), of(name, byId.size())));
            }
            figures.put(name, new Summary.FigureValues(declared.label(), declared.unit(), of(name), byId));
        });
        return figures;
    }
}
