package v2x.monitor.live;

import java.util.List;
import java.util.stream.Collectors;

/** One figure for Prometheus. A name that ends in _total is a counter. */
record PrometheusMetric(String name, String help, double value) {

    /** The text exposition format, version 0.0.4. */
    static String exposition(List<PrometheusMetric> gauges) {
        return gauges.stream()
                .map(gauge -> "# HELP v2x_%1$s %2$s\n# TYPE v2x_%1$s %3$s\nv2x_%1$s %4$s\n"
                        .formatted(
                                gauge.name(),
                                gauge.help(),
                                gauge.name().endsWith("_total") ? "counter" : "gauge",
                                Double.toString(gauge.value())))
                .collect(Collectors.joining());
    }
}
