package v2x.study.reproduce;

import java.util.List;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.study.measure.MetricLabels;
import v2x.study.measure.SummaryValues;

/** One combination of the levels of an experiment. */
record PaperPoint(PaperExperiment of, int index) {
    private static final String ANY_VEHICLE = "vehicles.*.";
    private static final String LAST_VEHICLE = "vehicles.last.";

    List<String> levels() {
        return of.experiment.point(index).labels();
    }

    String label() {
        return String.join("/", levels());
    }

    private List<String> listed() {
        return of.first(index).vehicles().stream().map(VehicleSpec::id).toList();
    }

    /** Refuses an id that no vehicle has. Those of arriving vehicles are not known before the run. */
    void checkVehicle(PaperKeys keys, String key, String id) {
        Scenario scenario = of.first(index);
        if (scenario.demand() == null && SumoRoad.of(scenario.road()) == null) {
            var unused = keys.among(key, id, listed());
        }
    }

    /** Those that the key {@code vehicles} names, or else all that the scenario lists. */
    List<String> vehicles(PaperKeys keys) {
        List<String> named = keys.texts("vehicles");
        named.forEach(id -> checkVehicle(keys, "vehicles", id));
        return named.isEmpty() ? listed() : named;
    }

    static boolean isOfEachVehicle(String metric) {
        return metric.startsWith(ANY_VEHICLE);
    }

    static String ofVehicle(String metric, String id) {
        return "vehicles." + id + "." + metric.substring(ANY_VEHICLE.length());
    }

    /** The numbers of summary.json that a metric stands for here: one, or one for each vehicle. */
    List<String> metrics(PaperKeys keys, String metric, MetricLabels labels) {
        List<String> listed = listed();
        List<String> names = isOfEachVehicle(metric)
                ? vehicles(keys).stream().map(id -> ofVehicle(metric, id)).toList()
                : metric.startsWith(LAST_VEHICLE) && !listed.isEmpty() && !listed.contains("last")
                        ? List.of("vehicles." + listed.get(listed.size() - 1) + "."
                                + metric.substring(LAST_VEHICLE.length()))
                        : List.of(metric);
        for (String name : names) {
            if (SummaryValues.ofOneVehicle(name)
                    && listed.stream().noneMatch(id -> name.startsWith("vehicles." + id + "."))) {
                var unused = keys.among("metric", name.split("\\.", -1)[1], listed);
            }
            if (!DataNeed.isWallTime(name)) {
                var unused = keys.at("metric", () -> {
                    SummaryValues.check(name, "metric", labels, List.of());
                    return name;
                });
            }
        }
        return names;
    }
}
